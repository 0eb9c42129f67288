package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --with axis}, in the results and in the peaks. */
class SpectralAxisTest {
  private Workspace space;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    space = Workspace.in(folder);
  }

  /** Writes a slab that is a quarter of a wave thick at 300 µm. */
  private void writeSlab(String spectrum) throws IOException {
    Files.writeString(
        space.file("slab.toml"),
        "layer = [{ index = 1 }, { index = 2, thickness = '37.5 um' }, { index = 1 }]\nlight."
            + spectrum);
  }

  @ParameterizedTest
  @CsvSource({
    "wavelength,nm,wavelength_um,0.633,1.55",
    "wavenumber,cm^-1,wavenumber_per_cm,633.0,1550.0",
    "energy,meV,energy_eV,0.633,1.55"
  })
  void theColumnHoldsTheValuesAsTypedInEverySpectrumAndShard(
      String key, String unit, String column, String first, String second) throws IOException {
    writeSlab(
        "%s = ['633 %s', '1550 %2$s']\nlight.polarization = ['TM', 'TE']".formatted(key, unit));
    assertThat(space.hope("run @slab.toml --with axis").rows())
        .extracting(row -> row.text(column))
        .containsExactly(first, second, first, second);
    assertThat(space.hope("run @slab.toml --with axis --shard 3/4").rows())
        .extracting(row -> row.text(column))
        .containsExactly(second);
  }

  @Test
  void aCaseInFrequencyGainsNothing() {
    for (String command : List.of("run", "peaks")) {
      assertThat(space.hope(command + " @case.toml --with axis").expect(0).out())
          .isEqualTo(space.hope(command + " @case.toml").out());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "wavelength,um,um,120,1500",
    "wavenumber,cm^-1,per_cm,7,80",
    "energy,eV,eV,0.001,0.01"
  })
  void aPeakAndItsHalfHeightPointsAreAirys(
      String key, String typed, String unit, double from, double to) throws IOException {
    writeSlab(
        "%s = { from = '%s %s', to = '%s %3$s', points = 60 }".formatted(key, from, typed, to));
    CsvRow peak = space.hope("peaks @slab.toml --quantity R --with axis").rows().get(0);
    // Airy: R = F sin²δ/(1 + F sin²δ), with F = 9/16 and δ = 2πnh/λ. It is 0.36 at δ = π/2.
    double half = Math.asin(Math.sqrt(0.18 / 0.82 * 16 / 9));
    double top = valueAt(Math.PI / 2, key);
    double width = Math.abs(valueAt(half, key) - valueAt(Math.PI - half, key));
    double topError = peak.number(key + "_error_" + unit);
    double widthError = peak.number("width_error_" + unit);
    assertThat(peak.number(key + "_" + unit))
        .isCloseTo(top, within(Math.min(topError, 1e-5 * top)));
    assertThat(peak.number("width_" + unit))
        .isCloseTo(width, within(Math.min(widthError, 1e-4 * width)));
    // Small relative errors are the same in every unit.
    assertThat(topError / top / (peak.number("frequency_error_THz") / peak.number("frequency_THz")))
        .isCloseTo(1, within(1e-2));
  }

  @Test
  void aCutPeakHasTwiceTheWidthOfItsFreeSide() throws IOException {
    writeSlab(
        "wavelength = { from = '120 um', to = '400 um', points = 60 }\noutput.with = ['axis']");
    CsvRow peak = space.hope("peaks @slab.toml --quantity R").rows().get(0);
    double half = Math.asin(Math.sqrt(0.18 / 0.82 * 16 / 9));
    assertThat(peak.text("status")).isEqualTo("cut");
    assertThat(peak.number("width_um"))
        .isCloseTo(2 * (300 - valueAt(Math.PI - half, "wavelength")), within(1e-2));
    assertThat(peak.text("width_error_um")).isEmpty();
  }

  @Test
  void theAxisItselfHasNoPeaks() throws IOException {
    writeSlab("wavelength = { from = '120 um', to = '400 um', points = 60 }");
    assertThat(space.hope("peaks @slab.toml --quantity wavelength_um").expect(2).err())
        .contains("--with axis");
  }

  /** Returns the spectral value at which a wave gains some phase across the slab. */
  private static double valueAt(double phase, String key) {
    double micrometres = 2 * Math.PI * 75 / phase;
    return switch (key) {
      case "wavelength" -> micrometres;
      case "wavenumber" -> 1e4 / micrometres;
      // hc in eV µm, from the SI's exact h, c and e.
      default -> 1.239841984332 / micrometres;
    };
  }
}
