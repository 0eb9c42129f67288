package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.hopesolver.model.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code hope fields} over x and y. {@code LatticeFieldTest} checks the numbers themselves. */
class LatticeFieldsCommandTest {
  private static final String DISCS = "fields @discs.toml --tolerance 1e-2 ";
  private static final String RIBBONS =
      "fields @case.toml --frequency 3THz --set period=8um --method auto --tolerance 1e-3 ";

  private Workspace workspace;

  /** The disc spans x from 2 to 6 µm, and y from 1 to 5 µm. */
  @BeforeEach
  void writeCases(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
    Files.writeString(
        workspace.file("discs.toml"),
        """
        period = "8 um"
        period_y = "6 um"
        light = { frequency = "3 THz" }
        layer = [
          { permittivity = 1 },
          { name = "discs", sheet = "constant", conductivity = "0.1+1i", shape = { kind = "disc", diameter = "4 um" } },
          { permittivity = 4, thickness = "2 um" },
          { name = "gate", sheet = "constant", conductivity = "2" },
          { permittivity = 4 },
        ]
        """);
  }

  @Test
  void aPatternIsMappedFromAboveAtItsClearance() throws IOException {
    Outcome outcome =
        workspace.hope(
            DISCS
                + "--x 0um:8um:5 --y 0um:6um:3 -o @map.csv --current @j.csv --charge - --plot @top.svg");
    assertThat(outcome.expect(0).out())
        .startsWith("x_um,y_um,z_um,layer,rho_re,rho_im,error\n")
        .hasLineCount(31);
    assertThat(outcome.err()).contains("5 by 3 by 1 points (ok)", "the current's", "the charge's");
    List<CsvRow> map = CsvRow.parse(Files.readString(workspace.file("map.csv")));
    // x varies fastest, and the clearance is a twentieth of the shorter period.
    assertThat(place(map.get(6))).containsExactly(new double[] {2, 3, 0.3, 1}, within(1e-12));
    assertThat(map).hasSize(15).allMatch(row -> row.number("error") <= 1e-2);
    assertThat(workspace.file("map.csv.json")).content().contains("\"y_points\" : 3");
    List<CsvRow> currents = CsvRow.parse(Files.readString(workspace.file("j.csv")));
    assertThat(currents.get(0).number("Jx_re")).isZero();
    assertThat(currents.get(7).number("Jx_re")).isNotZero();
    assertThat(place(currents.get(15))).containsExactly(0, 0, -2, 4);
    assertThat(workspace.file("top.svg"))
        .content()
        .contains(
            "Field at z = 300 nm",
            "Current in discs; arrows at ωt",
            "Charge in gate",
            "ρ / ε₀E₀",
            "y (µm)");
  }

  /** At 1.8 µm from its centre the disc's chord is 2√(2² - 1.8²) µm long. */
  @ParameterizedTest
  @CsvSource({"--y 4.8um --x 0um:8um:4, y = 4.8 µm, 8", "--x 5.8um --y 0um:6um:4, x = 5.8 µm, 6"})
  void aVerticalCutShowsASheetOnlyWhereItConducts(String cut, String heading, double width)
      throws IOException {
    workspace.hope(DISCS + cut + " --z -3um:1um:2 --sheet gate --plot @cut.svg").expect(0);
    String picture = Files.readString(workspace.file("cut.svg"));
    assertThat(picture).contains(heading, "z (µm)");
    double[] bars =
        Pattern.compile("stroke-width=\"5\" d=\"M([-\\d.]+) [-\\d.]+ ?L([-\\d.]+) ")
            .matcher(picture)
            .results()
            .mapToDouble(bar -> Double.parseDouble(bar.group(2)) - Double.parseDouble(bar.group(1)))
            .toArray();
    assertThat(bars).hasSize(2);
    assertThat(bars[0] / bars[1] * width).isCloseTo(2 * Math.sqrt(4 - 1.8 * 1.8), within(0.04));
  }

  @Test
  void theAxesThatAreNotGivenMakeAPlane() {
    List<CsvRow> cut = workspace.hope(DISCS + "--x 0um:8um:2 --z 1um:2um:2").rows();
    assertThat(cut).hasSize(4).allMatch(row -> row.number("y_um") == 3);
    List<CsvRow> onSheet = workspace.hope(DISCS + "--x 1um --sheet 4").rows();
    assertThat(onSheet).hasSize(240);
    assertThat(place(onSheet.get(239))).containsExactly(1, 6, -2, 3);
  }

  @Test
  void ribbonsTakeARangeOfYAndGiveTheirCharge() {
    List<CsvRow> line = workspace.hope(RIBBONS + "--x 0um:8um:5 --z 1um").rows();
    List<CsvRow> plane =
        workspace.hope(RIBBONS + "--x 0um:8um:5 --y 0um:4um:2 --z 1um -o - --plot @top.svg").rows();
    assertThat(plane).hasSize(10);
    assertThat(plane.get(6).text("Ez_re")).isEqualTo(line.get(1).text("Ez_re"));
    assertThat(workspace.file("top.svg"))
        .content()
        .contains("Current in layer 2", "Charge in layer 2");
    Outcome cut =
        workspace.hope(RIBBONS + "--z 1um --charge - --plot @cut.svg --quantities E,charge");
    assertThat(cut.expect(0).out()).startsWith("x_um,z_um,layer,rho_re,rho_im,error\n");
    assertThat(workspace.file("cut.svg")).content().contains("Re ρ", "Im ρ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --y 3                                                   | --y: 3 needs a unit
          --sheet 3                                               | 2 (discs) or 4 (gate)
          --sheet top                                             | names no sheet
          --x 0um:1um --y 0um:1um --z 0um:1um                     | 240 by 240 by 240
          --x 0um:1um:2 --y 0um:1um:2 --z 0um:1um:2 --plot @a.png | a plane or a line
          --x 1um --y 1um --quantities J --plot @a.png            | give --x or --y a range
          --charge - --current -                                  | share standard output
          --charge @a.txt                                         | .csv or .npy
          """)
  void aMistakeIsNamedBeforeAnythingIsWritten(String options, String message) {
    assertThat(workspace.hope(DISCS + options).expect(2).err()).contains(message);
    assertThat(workspace.files()).containsOnly("case.toml", "discs.toml");
  }

  @Test
  void aLongSearchForModesIsShownAndThenWiped() throws InterruptedException {
    ModeProgress modes = new ModeProgress();
    modes.report(new ModeProgress.Stage(256, 128, 3, 40));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ProgressDisplay progress = new ProgressDisplay(new PrintStream(err, true, UTF_8), 0, 1, modes);
    for (int look = 0; look < 600 && err.size() == 0; look++) {
      Thread.sleep(50);
    }
    progress.close();
    assertThat(err.toString(UTF_8))
        .startsWith("\rfinding modes, 256x128 grid: 3/40")
        .endsWith("  \r");
  }

  /**
   * In the lowest resonance the current runs one way all round the ring, and so it must charge the
   * two ends oppositely. The ring is centred on (4, 4) µm, with its gap toward +x.
   */
  @Test
  void theSplitRingsCurrentRunsRoundItAndChargesItsEnds() throws IOException {
    String example =
        "fields examples/split-ring.toml --tolerance 0.1 --x 0um:8um:33 --y 0um:8um:33 ";
    List<CsvRow> currents =
        workspace.hope(example + "--current - --charge @rho.csv --plot @ring.svg").rows();
    Complex left = value(currents, 1.75, 4, "Jy");
    assertThat(left.abs()).isGreaterThan(1);
    assertThat(value(currents, 4, 6.25, "Jx").dividedBy(left).real()).isBetween(0.5, 1.5);
    assertThat(value(currents, 4, 1.75, "Jx").dividedBy(left).real()).isBetween(-1.5, -0.5);
    assertThat(value(currents, 6.25, 4, "Jy").abs()).isZero();
    List<CsvRow> charges = CsvRow.parse(Files.readString(workspace.file("rho.csv")));
    Complex upper = value(charges, 6.25, 4.75, "rho");
    assertThat(upper.plus(value(charges, 6.25, 3.25, "rho")).abs()).isLessThan(1e-3 * upper.abs());
    // With exp(-iωt), the charge on the upper end is i/ω times the current that flows down to it.
    Complex lag = upper.dividedBy(value(currents, 6, 5, "Jy").times(-1));
    assertThat(lag.imaginary()).isGreaterThan(0.99 * lag.abs());
    assertThat(workspace.file("ring.svg"))
        .content()
        .contains("Current in graphene; arrows", "stroke-width=\"1.3\"");
  }

  private static double[] place(CsvRow row) {
    return Stream.of("x_um", "y_um", "z_um", "layer").mapToDouble(row::number).toArray();
  }

  private static Complex value(List<CsvRow> rows, double x, double y, String symbol) {
    CsvRow row =
        rows.stream()
            .filter(one -> one.number("x_um") == x && one.number("y_um") == y)
            .findFirst()
            .orElseThrow();
    return new Complex(row.number(symbol + "_re"), row.number(symbol + "_im"));
  }
}
