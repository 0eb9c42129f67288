package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.FreeMagnetisedSheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on cases that take the general path. */
class GeneralCasesTest {
  private static final String CONICAL =
      """
      period = "50 um"
      [light]
      frequency = { from = "0.5 THz", to = "5 THz", points = 12 }
      angle = "30 deg"
      azimuth = ["0 deg", "40 deg"]
      polarization = ["TM", "RCP", "30 deg", "unpolarized"]
      [[layer]]
      permittivity = 1
      [[layer]]
      sheet = "drude"
      fermi_level = "0.4 eV"
      damping = "1 meV"
      envelope = "step"
      fill = 0.5
      [[layer]]
      permittivity = 4
      """;

  private static final String SCALAR = " --backend scalar";

  private Workspace space;

  @BeforeEach
  void writeCases(@TempDir Path folder) throws IOException {
    space = new Workspace(folder);
    Files.writeString(space.file("conical.toml"), CONICAL);
    Files.writeString(
        space.file("sheet.toml"),
        "light.frequency = { from = '0.5 THz', to = '8 THz', points = 16 }\n"
            + FreeMagnetisedSheet.LAYERS);
  }

  @Test
  void aMagnetisedSheetTurnsLightAsTheClosedFormSays() {
    List<CsvRow> rows = space.hope("run @sheet.toml --with rotation").rows();
    assertThat(rows).hasSize(16);
    for (CsvRow row : rows) {
      double terahertz = row.number("frequency_THz");
      for (String effect : List.of("kerr", "faraday")) {
        boolean transmitted = effect.equals("faraday");
        assertThat(row.number(effect + "_deg"))
            .isCloseTo(FreeMagnetisedSheet.rotationDegrees(terahertz, transmitted), within(1e-6));
        assertThat(row.number(effect + "_ellipticity_deg"))
            .isCloseTo(
                FreeMagnetisedSheet.ellipticityDegrees(terahertz, transmitted), within(1e-6));
      }
    }
  }

  @Test
  void aTiltedSurfaceTurnsLinearLightAsFresnelSays() throws IOException {
    Files.writeString(
        space.file("surface.toml"),
        """
        light = { frequency = "3 THz", angle = "40 deg", azimuth = "70 deg", polarization = "45 deg" }
        layer = [{ index = 1 }, { index = 1.5 }]
        """);
    CsvRow row = space.hope("run @surface.toml --with rotation").rows().get(0);
    // Fresnel's formulas give t_s/t_p = cos(θ₁ - θ₂) and |r_s/r_p| = cos(θ₁ - θ₂)/cos(θ₁ + θ₂).
    double above = Math.toRadians(40);
    double below = Math.asin(Math.sin(above) / 1.5);
    double ratio = Math.cos(above - below);
    assertThat(row.number("faraday_deg"))
        .isCloseTo(Math.toDegrees(Math.atan(ratio)) - 45, within(1e-10));
    assertThat(row.number("kerr_deg"))
        .isCloseTo(Math.toDegrees(Math.atan(ratio / Math.cos(above + below))) - 45, within(1e-10));
  }

  @Test
  void theOrdersAddUpAndAgreeWithTheSpecularColumns() throws IOException {
    List<CsvRow> points =
        space
            .hope("run @conical.toml --with amplitudes,rotation --orders @orders.csv" + SCALAR)
            .rows();
    List<CsvRow> orders = CsvRow.parse(Files.readString(space.file("orders.csv")));
    assertThat(orders).anyMatch(order -> !order.text("order_x").equals("0"));
    for (CsvRow point : points) {
      List<CsvRow> transmitted =
          orders.stream()
              .filter(
                  order ->
                      Stream.of("azimuth_deg", "polarization", "frequency_THz")
                          .allMatch(key -> order.text(key).equals(point.text(key))))
              .filter(order -> order.text("side").equals("transmitted"))
              .toList();
      assertThat(
              transmitted.stream()
                  .mapToDouble(
                      order -> order.number("efficiency_tm") + order.number("efficiency_te"))
                  .sum())
          .isCloseTo(point.number("T"), within(1e-13));
      assertThat(transmitted)
          .filteredOn(order -> order.text("order_x").equals("0"))
          .extracting(order -> order.text("amplitude_te_im"))
          .containsExactly(point.text("t_te_im"));
      String light = point.text("polarization");
      assertThat(point.text("t_te_im").isEmpty()).isEqualTo(light.equals("unpolarized"));
      assertThat(point.text("kerr_ellipticity_deg").isEmpty())
          .isEqualTo(light.equals("unpolarized"));
      assertThat(point.text("kerr_deg").isEmpty())
          .isEqualTo(light.equals("unpolarized") || light.equals("RCP"));
    }
  }

  @Test
  void shardsMergeIntoTheBytesAndThePictureOfOneRun() throws IOException {
    String run = "run @conical.toml --with rotation" + SCALAR;
    String draw = " --quantities faraday_deg,A --plot @";
    assertThat(
            space
                .hope(run + " -o @all.npy --orders @orders.npy" + draw + "all.svg")
                .expect(0)
                .err())
        .contains("96 points (96 ok) by galerkin");
    for (int shard = 0; shard < 5; shard++) {
      space.hope(run + " -o @r.npy --orders @o.npy --shard " + shard + "/5").expect(0);
    }
    String parts =
        "merge @X.0-of-5.npy @X.1-of-5.npy @X.2-of-5.npy @X.3-of-5.npy @X.4-of-5.npy -o @X.npy";
    space.hope(parts.replace('X', 'r') + draw + "merged.svg").expect(0);
    space.hope(parts.replace('X', 'o')).expect(0);
    space.hope(run + " -o @all.npy --orders @orders.npy --resume" + draw + "resumed.svg").expect(0);
    space.assertSameBytes("r.npy", "all.npy");
    space.assertSameBytes("o.npy", "orders.npy");
    space.assertSameBytes("merged.svg", "all.svg");
    space.assertSameBytes("resumed.svg", "all.svg");
    assertThat(space.file("all.svg"))
        .content(UTF_8)
        .contains("linear at 30°", "unpolarized", "azimuth = 40°", "Faraday rotation (°)");
  }

  @Test
  void aRangeOfLinearPolarizationsRunsAlongThePicture() {
    String range =
        " --set light.polarization={from=0deg,to=180deg,points=13} --set light.frequency=4THz";
    space.hope("run @sheet.toml --plot @turn.svg" + range).expect(0);
    assertThat(space.file("turn.svg")).content(UTF_8).contains("Polarization (°)");
  }

  @Test
  void peaksFindsTheLargestFaradayAngle() {
    CsvRow peak = space.hope("peaks @sheet.toml --quantity faraday_deg").rows().get(0);
    // The closed form's largest value, on a grid with steps of 1e-5 THz.
    double best =
        IntStream.range(50_000, 800_000)
            .mapToDouble(step -> 1e-5 * step)
            .reduce((one, other) -> faraday(other) > faraday(one) ? other : one)
            .orElseThrow();
    assertThat(peak.number("frequency_THz"))
        .isCloseTo(best, within(1e-5 + peak.number("frequency_error_THz")));
    assertThat(peak.number("frequency_error_THz")).isLessThan(1e-2);
    assertThat(peak.number("height")).isCloseTo(faraday(best), within(1e-5));
  }

  @Test
  void aRotationThatWrapsAroundIsACuspAndNoResonance() throws IOException {
    // Over a mirror and without loss all light comes back linear, and its axis turns through 90°.
    Files.writeString(
        space.file("mirror.toml"),
        Files.readString(space.file("sheet.toml"))
            + "thickness = '20 um'\n[[layer]]\nmirror = true");
    List<CsvRow> peaks =
        space.hope("peaks @mirror.toml --quantity kerr_deg --set layer.2.damping=0meV").rows();
    assertThat(peaks).extracting(peak -> peak.text("status")).containsExactly("cusp");
    assertThat(peaks.get(0).number("height")).isCloseTo(90, within(1e-6));
  }

  @Test
  void peaksSaysWhereAQuantityIsUndefined() {
    Outcome outcome =
        space.hope("peaks @sheet.toml --quantity kerr_deg --set light.polarization=RCP");
    assertThat(outcome.rows()).isEmpty();
    assertThat(outcome.err()).contains("kerr_deg has no value").doesNotContain("stands out");
  }

  @Test
  void peaksTakesEveryLightAndAzimuth() {
    List<CsvRow> peaks =
        space.hope("peaks @conical.toml --prominence 0.02 --set period=8um" + SCALAR).rows();
    assertThat(
            peaks.stream()
                .map(peak -> peak.text("azimuth_deg") + peak.text("polarization"))
                .distinct())
        .hasSize(8);
  }

  @Test
  void compareNotesTheMethodsThatCannotTakeTheCase() {
    List<CsvRow> rows =
        space
            .hope(
                "compare @conical.toml --seconds 0 -o - --plot @methods.svg --set light.azimuth=40deg"
                    + SCALAR)
            .rows();
    assertThat(rows)
        .filteredOn(row -> row.text("note").contains("use the method auto or galerkin"))
        .extracting(row -> row.text("method"))
        .containsExactlyInAnyOrder("hope", "krylov", "collocation");
    assertThat(rows)
        .filteredOn(row -> row.number("points") > 0)
        .hasSize(2)
        .allMatch(row -> row.number("largest_error") < 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "run --backend tornado, use the back end opencl",
    "run --method krylov, galerkin",
    "peaks --backend tornado, use the back end opencl",
    "peaks --method hope, galerkin",
    "compare --backend tornado, use the back end opencl",
    "compare --methods collocation, galerkin"
  })
  void whatTheGeneralPathLacksIsRefusedBeforeAnyFileIsMade(String command, String advice) {
    assertThat(space.hope(command + " @conical.toml -o @out.csv").expect(2).err()).contains(advice);
    assertThat(space.files()).containsExactlyInAnyOrder("conical.toml", "sheet.toml");
  }

  private static double faraday(double terahertz) {
    return FreeMagnetisedSheet.rotationDegrees(terahertz, true);
  }
}
