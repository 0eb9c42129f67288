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

class PeaksCommandTest {
  private static final String RIBBONS = "peaks examples/ribbons.toml --backend scalar ";

  private Workspace workspace;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
  }

  /** From an independent NumPy implementation, to all of its digits. */
  @ParameterizedTest
  @CsvSource({"12, ''", "1000, ''", "40, --quantity T --dips"})
  void thePapersFourPeaksComeFromAnyGrid(int points, String options) {
    List<CsvRow> peaks =
        workspace.hope(RIBBONS + "--set light.frequency.points=" + points + " " + options).rows();
    assertThat(peaks)
        .extracting(peak -> Summary.rounded(peak.number("frequency_THz"), 5))
        .containsExactly("8.2723", "5.8464", "4.1298", "2.9142");
    assertThat(peaks)
        .extracting(peak -> peak.number("period_um"))
        .containsExactly(1.0, 2.0, 4.0, 8.0);
    for (CsvRow peak : peaks) {
      assertThat(peak.text("status")).isEqualTo("ok");
      // With the sheet's mean conductivity s, A = 4√3 s/(√3 + 2 + s)² and T = 2A/s.
      assertThat(peak.number("height"))
          .isCloseTo(options.isEmpty() ? 0.34740 : 0.5607, within(options.isEmpty() ? 5e-6 : 2e-4));
      assertThat(peak.number("Q"))
          .isEqualTo(peak.number("frequency_THz") / peak.number("width_THz"));
    }
  }

  /**
   * Airy's formula: a slab of index n passes everything at multiples of c/2nh, and between them
   * 1/(1 + F sin²δ) with F = ((n² - 1)/2n)², which is halfway down at sin²δ = 1/(F + 2).
   */
  @Test
  void aSlabsFringesHaveAirysWidthUpToTheEndsOfItsTable() throws IOException {
    Files.writeString(workspace.file("n.csv"), "wavelength_um,n\n20,4\n300,4\n");
    Files.writeString(
        workspace.file("slab.toml"),
        """
        [light]
        wavelength = { from = "20 um", to = "300 um", points = 300 }
        [[layer]]
        permittivity = 1
        [[layer]]
        index = { file = "n.csv" }
        thickness = "9 um"
        [[layer]]
        permittivity = 1
        """);
    List<CsvRow> peaks = workspace.hope("peaks @slab.toml --quantity T --backend scalar").rows();
    double spacing = 299.792458 / (2 * 4 * 9);
    double finesse = Math.pow(15.0 / 8, 2);
    double width = 2 * spacing / Math.PI * Math.asin(Math.sqrt(1 / (finesse + 2)));
    assertThat(peaks).hasSize(3);
    for (int order = 1; order <= 3; order++) {
      CsvRow peak = peaks.get(order - 1);
      assertThat(peak.number("frequency_THz")).isCloseTo(order * spacing, within(1e-6));
      assertThat(peak.number("height")).isCloseTo(1, within(1e-9));
      assertThat(peak.number("baseline")).isCloseTo(1 / (1 + finesse), within(1e-6));
      assertThat(peak.number("width_THz")).isCloseTo(width, within(1e-5));
    }
  }

  /** The first orders graze both media at c/(d√ε) = 299.792458/(40 × 2) THz. */
  @Test
  void aRayleighAnomalyIsACuspWithoutAQ() {
    String range = "--set light.frequency={from=\"3.5THz\",to=\"4THz\",points=20} ";
    List<CsvRow> peaks =
        workspace
            .hope(
                RIBBONS
                    + range
                    + "--set period=40um --set layer.1.permittivity=4 --set light.polarization=TE --quantity T")
            .rows();
    assertThat(peaks)
        .singleElement()
        .satisfies(
            cusp -> {
              assertThat(cusp.text("status")).isEqualTo("cusp");
              assertThat(cusp.number("frequency_THz")).isCloseTo(299.792458 / 80, within(1e-6));
              assertThat(cusp.text("Q")).isEmpty();
            });
  }

  @Test
  void aFixedResolutionClaimsNoErrorAndPadesNoiseIsNoPeak() {
    Outcome outcome =
        workspace.hope(RIBBONS + "--method hope --set period=1um --set light.frequency.points=300");
    assertThat(outcome.rows())
        .hasSizeBetween(1, 8)
        .allMatch(peak -> peak.text("frequency_error_THz").isEmpty())
        .noneMatch(peak -> peak.text("status").equals("ok"));
    assertThat(outcome.err()).contains("off by up to");
  }

  @Test
  void aMissedToleranceIsFlaggedAndExitsWithThree() {
    Outcome outcome =
        workspace.hope(
            RIBBONS + "--tolerance 1e-17 --set period=8um --set light.frequency.points=12");
    assertThat(CsvRow.parse(outcome.expect(3).out()))
        .extracting(peak -> peak.text("status"))
        .containsExactly("unconverged");
  }

  @Test
  void aSpectrumWithoutAPeakGivesAHeaderAndSaysWhy() {
    Outcome outcome = workspace.hope(RIBBONS + "--set light.frequency=[1THz,2THz,3THz]").expect(0);
    assertThat(outcome.out()).startsWith("period_um,polarization,angle_deg,frequency_THz,height,");
    assertThat(outcome.rows()).extracting(peak -> peak.text("status")).containsExactly("cut");
    assertThat(outcome.err()).contains("in 3 of 4 spectra, no peak", "may lie beyond");
  }

  @Test
  void aFileGetsItsJsonAndIsNoShard() throws IOException {
    String peaks = RIBBONS + "--set period=8um ";
    assertThat(workspace.hope(peaks + "-o @peaks.csv").expect(0).out()).isEmpty();
    assertThat(workspace.file("peaks.csv")).hasContent(workspace.hope(peaks).out());
    assertThat(Files.readString(workspace.file("peaks.csv.json")))
        .contains("\"contents\" : \"peaks\"", "\"backend\" : \"scalar\"", "period=8um");
    assertThat(workspace.hope("merge -o @all.csv @peaks.csv").expect(2).err())
        .contains("holds peaks");
  }
}
