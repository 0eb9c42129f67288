package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsCommandTest {
  private static final String POINT = "fields @case.toml --frequency 3THz --set period=8um ";
  private static final String SMALL = POINT + "--method auto --x 0um:8um:5 --z -1um:1um:3 ";

  private Workspace workspace;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
  }

  @Test
  void theMapGoesToStandardOutputWithXVaryingFastest() {
    Outcome outcome = workspace.hope(SMALL).expect(0);
    assertThat(outcome.out())
        .hasLineCount(16)
        .startsWith(
            "x_um,z_um,layer,Ex_re,Ex_im,Ey_re,Ey_im,Ez_re,Ez_im,"
                + "Hx_re,Hx_im,Hy_re,Hy_im,Hz_re,Hz_im,error\n");
    List<double[]> rows = numbers(outcome.out());
    assertThat(rows.get(1)).startsWith(2, -1, 3);
    assertThat(rows.get(5)).startsWith(0, 0, 1);
    assertThat(rows).allSatisfy(row -> assertThat(row[15]).isBetween(0.0, 1e-6));
    assertThat(outcome.err())
        .containsSubsequence("error is typically", "5 by 3 points (ok) at 3 THz by krylov", "A = ");
    assertThat(workspace.hope(SMALL + "-q")).isEqualTo(new Outcome(0, outcome.out(), ""));
  }

  /** Fresnel: from n = 1 into n = 2 the field is 2/3, and Z₀H_x = nE_y in a wave that goes down. */
  @Test
  void aBareInterfaceGivesFresnelsField() throws IOException {
    Files.writeString(
        workspace.file("bare.toml"),
        """
        light = { wavelength = "1 um", polarization = "TE" }
        layer = [{ permittivity = 1 }, { permittivity = 4 }]
        """);
    Outcome outcome = workspace.hope("fields @bare.toml --x 0um --z -500nm").expect(0);
    assertThat(numbers(outcome.out()).get(0))
        .containsExactly(
            new double[] {0, -0.5, 2, 0, 0, 2.0 / 3, 0, 0, 0, 4.0 / 3, 0, 0, 0, 0, 0, 0},
            within(1e-12));
    assertThat(workspace.hope("fields @bare.toml --current @j.csv").expect(2).err())
        .contains("needs a sheet");
  }

  @Test
  void filesHoldWhatStandardOutputWouldAndAreDescribed() throws IOException {
    Outcome outcome = workspace.hope(SMALL + "-o @map.npy --current @j.csv").expect(0);
    assertThat(outcome.out()).isEmpty();
    assertThat(workspace.files())
        .containsOnly("case.toml", "map.npy", "map.npy.json", "j.csv", "j.csv.json");
    byte[] bytes = Files.readAllBytes(workspace.file("map.npy"));
    assertThat(new String(bytes, ISO_8859_1)).contains("('layer', '<i4'), ('Ex_re', '<f8')");
    double[] last = numbers(workspace.hope(SMALL).out()).get(14);
    // A row ends with the twelve parts of E and H, and the error.
    assertThat(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getDouble(bytes.length - 104))
        .isEqualTo(last[3]);
    assertThat(workspace.file("j.csv"))
        .content()
        .hasLineCount(6)
        .startsWith("x_um,z_um,layer,Jx_re,Jx_im,Jy_re,Jy_im,error\n0.0,0.0,2,");
    assertThat(workspace.file("map.npy.json"))
        .content()
        .containsSubsequence("format_version", "\"frequency_THz\" : 3.0", "\"status\" : \"ok\"");
  }

  @Test
  void aFixedResolutionHasNoErrorsAndIsComparedWithAuto() {
    Outcome outcome = workspace.hope(POINT + "--order 1 --x 0um:8um:5 --z 1um").expect(0);
    assertThat(outcome.out().lines().skip(1)).allMatch(line -> line.endsWith(","));
    assertThat(outcome.err()).containsPattern("off by up to 0\\.\\d+ ").contains("(fixed)");
  }

  @Test
  void aMissedToleranceIsWrittenAndFlagged() throws IOException {
    Outcome outcome = workspace.hope(SMALL + "-q --tolerance 1e-15 -o @map.csv").expect(3);
    assertThat(outcome.err()).startsWith("hope: warning: unconverged");
    assertThat(Files.readAllLines(workspace.file("map.csv"))).hasSize(16);
  }

  @Test
  void theFrequencyMayBeGivenInAnyWay() {
    String sameLight = SMALL + "--frequency " + 299.792458 / 3 + "um";
    assertThat(numbers(workspace.hope(sameLight).expect(0).out()).get(7))
        .containsExactly(numbers(workspace.hope(SMALL).out()).get(7), within(1e-12));
  }

  @Test
  void aSweepIsRefusedWithTheOptionsThatWouldChooseAPoint() {
    assertThat(workspace.hope("fields @case.toml").expect(2).err())
        .containsSubsequence(
            "50 values of frequency and 2 values of period", "--frequency", "--set");
    assertThat(workspace.hope("fields @case.toml --frequency 3THz").expect(2).err())
        .contains("2 values of period")
        .doesNotContain("--frequency");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --frequency 3                      | needs a unit
          --x 0:8um                          | --x: 0 needs a unit
          --z 1um:1um                        | ends where it starts
          --z 0um:1um:1                      | from 2 to 100000
          --z 0um:1um:many                   | from 2 to 100000
          --z 0um:1um:2:3                    | too many colons
          --z 20m                            | past 10 m
          --x 0um:1um:9999 --z 0um:1um:9999  | at most 2000000 points
          --quantities E                     | needs --plot
          --plot @a.svg --quantities Ey      | TM has no field "Ey"
          --plot @a.svg --x 0um --z 0um      | more than one point
          --plot @a.gif                      | .png or .svg
          --current @j.txt                   | .csv or .npy
          --current @map.csv                 | two outputs
          --current @case.toml               | is an input
          -o - --current -                   | share standard output
          --method galerkin                  | auto or krylov
          """)
  void badInputGetsOneMessageAndLeavesNoFile(String options, String message) {
    Outcome outcome = workspace.hope(SMALL + "-o @map.csv " + options).expect(2);
    assertThat(outcome.err()).hasLineCount(1).contains(message);
    assertThat(workspace.files()).containsOnly("case.toml");
  }

  @Test
  void thePictureNamesItsQuantitiesAndLayers() throws IOException {
    workspace.hope(SMALL + "--plot @maps.svg --quantities e,Hy").expect(0);
    assertThat(workspace.file("maps.svg"))
        .content()
        .contains("|E| / E₀", "Re Z₀Hy / E₀", "Z₀J / E₀", "ε = 3", "ε = 4", "3 THz, TM");
    workspace.hope(SMALL + "--plot @cut.svg --x 1um").expect(0);
    assertThat(workspace.file("cut.svg")).content().contains("x = 1 µm", "interface");
  }

  /** By default the map spans a period, and holds the oxide but not a wafer's far side. */
  @Test
  void theDefaultWindowKeepsToTheLayersNearTheSheet() throws IOException {
    Files.writeString(
        workspace.file("wafer.toml"),
        """
        period = "8 um"
        light = { frequency = "3 THz" }
        layer = [
          { permittivity = 1 },
          { sheet = "constant", conductivity = "0.1+2i", envelope = "sinusoidal", depth = 0.2 },
          { permittivity = 3.9, thickness = "3 um" },
          { permittivity = 11.7, thickness = "500 um" },
          { mirror = true },
        ]
        """);
    List<double[]> column = numbers(workspace.hope("fields @wafer.toml --x 1um").expect(0).out());
    assertThat(column.get(0)).startsWith(1, -5.5, 4);
    assertThat(column.get(column.size() - 1)).startsWith(1, 2.5, 1);
    List<double[]> row = numbers(workspace.hope("fields @wafer.toml --z 1um").expect(0).out());
    assertThat(row.get(row.size() - 1)).startsWith(8, 1, 1);
  }

  /** At its resonance a ribbon's field is brightest at the edges, x = 0.5 and 1.5 µm. */
  @Test
  void theExampleShowsAResonance() throws IOException {
    String example = "fields examples/near-field.toml --x 0um:2um:40 ";
    Outcome outcome = workspace.hope(example + "-o - --plot @near-field.png").expect(0);
    double[] brightest = {0, 0, 0};
    for (double[] row : numbers(outcome.out())) {
      double size = Math.sqrt(Arrays.stream(row, 3, 9).map(part -> part * part).sum());
      brightest = size > brightest[2] ? new double[] {row[0], row[1], size} : brightest;
    }
    assertThat(Math.abs(brightest[0] - 1)).isCloseTo(0.5, within(0.05));
    assertThat(brightest[1]).isCloseTo(0, within(0.02));
    assertThat(brightest[2]).isGreaterThan(10);
    assertThat(ImageIO.read(workspace.file("near-field.png").toFile()).getWidth())
        .isGreaterThan(1000);
  }

  @Test
  void oneOfSeveralAzimuthsAndPolarizationsIsChosenAndDrawn() throws IOException {
    Files.writeString(
        workspace.file("conical.toml"),
        """
        period = "4 um"
        [light]
        frequency = "3 THz"
        angle = "30 deg"
        azimuth = ["0 deg", "40 deg"]
        polarization = ["RCP", "unpolarized"]
        [[layer]]
        permittivity = 1
        [[layer]]
        sheet = "drude"
        fermi_level = "0.4 eV"
        damping = "4 meV"
        magnetic_field = "2 T"
        shape = [{ kind = "ribbon", width = "2 um", x = "1 um" }, { kind = "ribbon", width = "1 um", x = "-1.2 um" }]
        [[layer]]
        permittivity = 4
        permittivity_z = 6
        """);
    String command = "fields @conical.toml --tolerance 1e-2 --x 0.15um:3um:2 --z -1um:1um:2 ";
    assertThat(workspace.hope(command).expect(2).err())
        .contains("--set light.azimuth=", "--set light.polarization=");
    command += "--set light.azimuth=40deg --set light.polarization=";
    assertThat(workspace.hope(command + "unpolarized").expect(2).err())
        .contains("choose a polarization");
    assertThat(workspace.hope(command + "RCP --method krylov").expect(2).err())
        .contains("auto or galerkin");
    Outcome outcome =
        workspace.hope(command + "RCP --current - --plot @map.svg --quantities Ey,Ez,H").expect(0);
    // The ribbons lie from 2 to 4 µm, and from 0.3 to 1.3 µm.
    List<double[]> currents = numbers(outcome.out());
    assertThat(currents.get(0)).containsExactly(0.15, 0, 2, 0, 0, 0, 0, 0);
    assertThat(Arrays.copyOfRange(currents.get(1), 3, 7)).doesNotContain(0);
    assertThat(workspace.file("map.svg"))
        .content()
        .contains("RCP, 30°, azimuth 40°", "Re Ey / E₀", "Re Jx", "Im Jy", "ε = 4, εz = 6");
    // Each of the three maps has a thick bar for each ribbon.
    assertThat(Files.readAllLines(workspace.file("map.svg")))
        .filteredOn(line -> line.contains("stroke-width=\"5\""))
        .hasSize(6);
  }

  private static List<double[]> numbers(String csv) {
    return csv.lines()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
