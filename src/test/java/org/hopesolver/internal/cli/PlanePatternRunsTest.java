package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Constants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on patterns in two directions: their tolerance, their orders and their peaks. */
class PlanePatternRunsTest {
  private static final String DISCS =
      """
      period = "8 um"
      light.frequency = ["2 THz", "3 THz"]

      [[layer]]
      permittivity = 1

      [[layer]]
      sheet = "drude"
      fermi_level = "0.4 eV"
      damping = "3.7 meV"
      shape = { kind = "disc", diameter = "4 um" }

      [[layer]]
      permittivity = 1
      """;

  /** A hole beside the discs, which cuts nothing but sends them to the grid. */
  private static final String ON_GRID =
      " --set layer.shape=[{kind=disc,diameter=4um},{kind=disc,diameter=1um,x=4um,y=4um,hole=true}]";

  /** Light of 7 µm at a slant, on a sheet that conducts well there. */
  private static final String DIFFRACTING =
      "run @discs.toml -o /dev/null --orders - --set light.wavelength=7um --set light.angle=20deg"
          + " --set light.azimuth=10deg --set layer.fermi_level=50eV --tolerance 0.01";

  private Workspace workspace;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    Files.writeString(workspace.file("discs.toml"), DISCS);
  }

  @Test
  void theClosingLineGivesTheGridsDefaultTolerance() {
    assertThat(workspace.hope("run @discs.toml").expect(0).err()).doesNotContain("tolerance");
    Outcome byDefault = workspace.hope("run @discs.toml" + ON_GRID).expect(0);
    assertThat(byDefault.err().strip())
        .endsWith("; the tolerance is 0.01, the default where a pattern needs the grid");
    Outcome given = workspace.hope("run @discs.toml --tolerance 0.01" + ON_GRID).expect(0);
    assertThat(given.err()).doesNotContain("tolerance");
    assertThat(given.out()).isEqualTo(byDefault.out());
  }

  @Test
  void discsThatGrowUntilTheyTouchHaveBothTolerances() throws IOException {
    String run = "run @discs.toml -o @out.csv --set layer.shape.diameter=[4um,9um]";
    assertThat(workspace.hope(run).expect(0).err())
        .contains("(4 ok)", "0.01 where a pattern needs the grid, and 1e-6 elsewhere");
    List<CsvRow> rows = CsvRow.parse(Files.readString(workspace.file("out.csv")));
    assertThat(rows.subList(0, 2)).allMatch(row -> row.number("error") <= 1e-6);
    assertThat(rows.subList(2, 4)).allMatch(row -> row.number("error") > 1e-6);

    assertThat(workspace.hope(run + " --resume").expect(0).err()).contains("already whole");
    assertThat(workspace.hope(run + " --resume --tolerance 1e-6").expect(2).err())
        .contains("solver.tolerance", "not unset");
  }

  @Test
  void aPatternThatIsNoneIsSolvedAsNoSheetOrAWholeOne() {
    String covering = "run @discs.toml --set layer.shape.diameter=12um";
    Outcome nothing = workspace.hope(covering + " --set layer.shape.hole=true");
    assertThat(nothing.err()).contains("leave nothing");
    assertThat(nothing.rows().get(0).number("T")).isCloseTo(1, within(1e-14));
    Outcome whole = workspace.hope(covering);
    assertThat(whole.err()).contains("cover everything");
    CsvRow uniform = workspace.hope("run @discs.toml --set layer.envelope=uniform").rows().get(0);
    assertThat(whole.rows().get(0).number("A")).isCloseTo(uniform.number("A"), within(1e-14));
  }

  private static String place(CsvRow order) {
    return order.text("order_x") + " " + order.text("order_y") + " " + order.text("side");
  }

  /** The order (p, q) is open where its wavevector in the plane is shorter than k₀. */
  @Test
  void aHexagonalLatticeListsItsOpenOrdersAscending() {
    Complex incident = Complex.unitAtDegrees(10).times(Math.sin(Math.toRadians(20)));
    List<String> open = new ArrayList<>();
    for (int p = -4; p <= 4; p++) {
      for (int q = -4; q <= 4; q++) {
        if (incident.plus(new Complex(p, (2 * q - p) / Math.sqrt(3)).times(7.0 / 8)).abs() < 1) {
          open.addAll(List.of(p + " " + q + " reflected", p + " " + q + " transmitted"));
        }
      }
    }
    List<CsvRow> orders = workspace.hope(DIFFRACTING + " --set lattice=hexagonal").rows();
    assertThat(orders.stream().map(PlanePatternRunsTest::place).toList())
        .hasSizeGreaterThan(4)
        .isEqualTo(open);
  }

  /** It is the rectangle of d by √3 d with two discs, whose order (p, 2q - p) is its (p, q). */
  @Test
  void aHexagonalLatticeDiffractsAsItsRectangleDoes() {
    double height = 8 * Math.sqrt(3);
    // The hexagonal cell's centre lies at (3d/4, √3 d/4) from the corner that both share.
    String disc = "{kind=disc,diameter=4um,x=%sum,y=%sum}";
    List<CsvRow> rectangle =
        workspace
            .hope(
                DIFFRACTING
                    + " --set period_y=%sum --set layer.shape=[%s,%s]"
                        .formatted(
                            height, disc.formatted(2, -height / 4), disc.formatted(-2, height / 4)))
            .rows();
    for (CsvRow order : workspace.hope(DIFFRACTING + " --set lattice=hexagonal").rows()) {
      int p = (int) order.number("order_x");
      String twin = p + " " + (2 * (int) order.number("order_y") - p) + " " + order.text("side");
      CsvRow same =
          rectangle.stream().filter(row -> place(row).equals(twin)).findAny().orElseThrow();
      for (String column : List.of("efficiency", "amplitude_tm_re", "amplitude_te_im")) {
        assertThat(order.number(column)).as(twin).isCloseTo(same.number(column), within(0.005));
      }
    }
  }

  /** Moving a pattern by r multiplies the amplitude of the order G by exp(-iG·r). */
  @Test
  void movingAPatternTurnsEachOrdersPhase() {
    String run = DIFFRACTING + " --set period_y=9um";
    List<CsvRow> centred = workspace.hope(run).rows();
    List<CsvRow> moved =
        workspace.hope(run + " --set layer.shape.x=1um --set layer.shape.y=1.5um").rows();
    assertThat(centred)
        .anyMatch(order -> order.number("order_y") != 0 && amplitude(order).abs() > 0.05)
        .hasSameSizeAs(moved);
    for (int row = 0; row < moved.size(); row++) {
      double turns = moved.get(row).number("order_x") / 8 + moved.get(row).number("order_y") / 6;
      Complex expected = amplitude(centred.get(row)).times(Complex.unitAtDegrees(-360 * turns));
      assertThat(amplitude(moved.get(row)).minus(expected).abs()).isLessThan(0.005);
    }
  }

  private static Complex amplitude(CsvRow order) {
    return new Complex(order.number("amplitude_te_re"), order.number("amplitude_te_im"));
  }

  /**
   * A lone small disc resonates where the plasmon's wavenumber, 2k₀/Im σ̂, times its radius is
   * 1.09773, by an independent NumPy solution. Neighbours at twice its diameter lower that a
   * little.
   */
  @Test
  void theGridFindsTheDiscsPeakAndNoOther() {
    String peaks = "peaks @discs.toml --set light.frequency={from=1THz,to=9THz,points=81}";
    CsvRow exact = workspace.hope(peaks).rows().get(0);
    double weight =
        4 * Constants.FINE_STRUCTURE * 0.4 / Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ;
    double lone =
        Math.sqrt(1.09773 * weight * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / (8 * Math.PI));
    assertThat(exact.number("frequency_THz") / lone).isBetween(0.95, 1.0);

    Outcome onGrid = workspace.hope(peaks + ON_GRID);
    assertThat(onGrid.err()).contains("the tolerance is 0.01");
    assertThat(onGrid.rows()).hasSize(1);
    CsvRow found = onGrid.rows().get(0);
    assertThat(found.text("status")).isEqualTo("ok");
    assertThat(found.number("height")).isCloseTo(exact.number("height"), within(0.01));
    assertThat(found.number("frequency_THz"))
        .isCloseTo(exact.number("frequency_THz"), within(found.number("frequency_error_THz")));
    assertThat(found.number("frequency_error_THz")).isLessThan(exact.number("width_THz") / 3);
  }

  @Test
  void aComparisonOnTheGridKeepsItsDefault() {
    List<CsvRow> rows =
        workspace.hope("compare @discs.toml --methods auto --seconds 0 -o -" + ON_GRID).rows();
    assertThat(rows.get(0).text("resolution")).isEqualTo("tolerance 0.01");
    assertThat(rows.get(0).number("largest_error")).isLessThan(0.01);
  }
}
