package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseReader;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A film of no thickness must give what the same stack gives without that layer. */
class AbsentFilmTest {
  private static final String HEAD =
      """
      period = "4 um"
      [light]
      frequency = ["3 THz", "7 THz"]
      angle = "20 deg"
      """;

  /** Returns a case whose layers are named by letters. 0 is a metal film of no thickness. */
  private static Case read(String stack, String... overrides) {
    StringBuilder text = new StringBuilder(HEAD);
    String sheet = "sheet = 'drude'; fermi_level = '0.4 eV'; damping = '4 meV'";
    for (char letter : stack.toCharArray()) {
      String keys =
          switch (letter) {
            case 'a' -> "permittivity = 1";
            case 'g' -> "permittivity = 4";
            case 'f' -> "permittivity = 2; thickness = '1 um'";
            case '0' -> "permittivity = '-30+2i'; thickness = '0 nm'";
            case 'w' -> "index = 3.4; thickness = '500 um'; coherent = false";
            case 's' -> sheet;
            case 'r' -> sheet + "; envelope = 'step'; fill = 0.5";
            case 'n' -> sheet + "; envelope = 'step'; fill = 0.3";
            case 'd' -> sheet + "; shape = { kind = 'disc', diameter = '2 um' }";
            default -> "mirror = true";
          };
      text.append("[[layer]]\n").append(keys.replace("; ", "\n")).append('\n');
    }
    return CaseReader.read(text.toString(), Path.of(""), List.of(overrides));
  }

  /** Returns R and T of each row, all of which must be ok. */
  private static double[] powers(Case read) {
    double[] powers = new double[2 * (int) read.sweep().size()];
    try (SweepRunner runner =
        SweepRunner.open(
            read.settings(),
            Hardware.defaults().withBackend(BackendChoice.SCALAR).withThreads(1))) {
      runner.visit(
          read.sweep(),
          0,
          read.sweep().size(),
          false,
          rows -> {
            for (int row = 0; row < rows.count(); row++) {
              assertThat(rows.status(row)).isEqualTo(Status.OK);
              int at = 2 * (int) (rows.firstPoint() + row);
              powers[at] = rows.reflectance(row);
              powers[at + 1] = rows.transmittance(row);
            }
          });
    }
    return powers;
  }

  @ParameterizedTest
  @CsvSource({
    "a0g, 0",
    "a0g, 30",
    "a0r00g, 0",
    "a0r0g, 30",
    "ar0fm, 0",
    "afr0m, 0",
    "afr0m, 30",
    "af0s0m, 0",
    "ar0sg, 0",
    "ar0sg, 30",
    "ar0rg, 0",
    "a0d0g, 0",
    "a0r0w0a, 0",
    "a0w0w0s0m, 0"
  })
  void thePowersAreThoseWithoutIt(String stack, int azimuth) {
    String[] overrides = {"light.azimuth=" + azimuth + " deg", "solver.tolerance=1e-4"};
    assertThat(powers(read(stack, overrides)))
        .containsExactly(powers(read(stack.replace("0", ""), overrides)), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"a0fsg, 0", "a0r0fg, 0", "a0r0fg, 30", "ar0rg, 0"})
  void theFieldsAreThoseWithoutIt(String stack, int azimuth) {
    String light = "light.azimuth=" + azimuth + " deg";
    assertThat(fields(read(stack, light)))
        .containsExactly(fields(read(stack.replace("0", ""), light)), within(1e-6));
  }

  /** Returns E_z above, on and below the first sheet, and the charge on that sheet. */
  private static double[] fields(Case read) {
    Problem problem = read.sweep().problem(0);
    NearField field =
        NearField.of(problem, Frequency.terahertz(3), read.settings().withTolerance(1e-3));
    List<Layer> layers = problem.structure().layers();
    int sheet =
        layers.indexOf(layers.stream().filter(Sheet.class::isInstance).findFirst().orElseThrow());
    return DoubleStream.concat(
            DoubleStream.of(1.5, 1, 0.3, 0, -0.3, -1.5)
                .map(z -> field.at(1.7, z).electric().z().real()),
            DoubleStream.of(
                field.charge(sheet, new double[] {1.7}, new double[] {0}).get(0).density().real()))
        .toArray();
  }

  @Test
  void aSweepFromZeroKeepsItsColumnAndItsLayers() {
    Case read =
        read(
            "afg",
            "layer.thickness={from=0 um, to=2 um, points=3}",
            "light.angle=0 deg",
            "layer.2.coherent=true");
    assertThat(read.sweep().axes().get(0).column()).isEqualTo("thickness_um");
    assertThat(read.sweep().problem(0).structure().layers()).hasSize(3);
    // Fresnel: ((2 - 1)/(2 + 1))².
    assertThat(powers(read)[0]).isCloseTo(1.0 / 9, within(1e-12));
  }

  @Test
  void pointsWithoutAPatternAreCountedApart() {
    Case read = read("a0rg", "layer.fill=[0.5, 1]");
    try (SweepRunner runner =
        SweepRunner.open(read.settings(), Hardware.defaults().withBackend(BackendChoice.SCALAR))) {
      assertThat(runner.visit(read.sweep(), 0, 4, false, rows -> {}).planar())
          .isEqualTo(Map.of(Method.GALERKIN, 0L, Method.KRYLOV, 2L));
    }
  }

  @Test
  void whatCannotTouchIsRefusedBeforeTheSweepGetsThere() {
    String falling = "layer.3.thickness=[1 um, 0 um, 2 um]";
    assertThatThrownBy(() -> read("arfng", falling))
        .hasMessageContainingAll("layer.3.thickness", "where this is 0", "touch");
    assertThatThrownBy(() -> read("arfsg", falling, "solver.method=galerkin"))
        .hasMessageContaining("no other sheet touches");
  }

  @Test
  void aWavelengthAndAPeriodMustHaveASize() {
    Length none = Length.nanometres(0);
    assertThatThrownBy(() -> Frequency.ofWavelength(none)).hasMessageContaining("positive");
    assertThatThrownBy(() -> Structure.periodic(none, Medium.halfSpace(1), Medium.halfSpace(2)))
        .hasMessageContaining("positive");
  }
}
