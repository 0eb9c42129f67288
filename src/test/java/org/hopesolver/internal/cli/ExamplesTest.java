package org.hopesolver.internal.cli;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Constants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The case files of docs/examples.md. Each is drawn, and shows the physics that it claims. */
class ExamplesTest {
  private static final double TERAHERTZ_PER_WAVENUMBER = 0.0299792458;

  private Workspace workspace;

  @BeforeEach
  void open(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  /** Runs an example, and keeps its picture as picture.svg. */
  private List<CsvRow> run(String example) {
    return workspace.hope("run -q --plot @picture.svg examples/" + example).rows();
  }

  private static List<CsvRow> where(List<CsvRow> rows, String column, String value) {
    return rows.stream().filter(row -> row.text(column).equals(value)).toList();
  }

  private static CsvRow highest(List<CsvRow> rows) {
    return rows.stream().max(comparingDouble(row -> row.number("A"))).orElseThrow();
  }

  private static double peak(List<CsvRow> paper, String period, String model) {
    return highest(where(where(paper, "period_um", period), "nonlocal", model))
        .number("frequency_THz");
  }

  /**
   * In the quasi-static limit a ribbon resonates where the plasmon's wavenumber, (ε₁ + ε₂)k₀/Im σ̂,
   * times w/2 is an eigenvalue of the half-Laplacian on (-1, 1). This solves that for a Drude
   * sheet.
   */
  private static double resonance(
      double eigenvalue, double micrometres, double electronvolts, double permittivities) {
    double weight =
        4 * Constants.FINE_STRUCTURE * electronvolts / Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ;
    return Math.sqrt(
        eigenvalue
            * weight
            * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ
            / (Math.PI * micrometres * permittivities));
  }

  /** The peaks and their common height are from an independent NumPy implementation. */
  @Test
  void ribbonsAbsorbAsMuchAtEveryPeriod() {
    List<CsvRow> rows = run("ribbons.toml");
    for (String[] known : new String[][] {{"1.0", "8.2723"}, {"8.0", "2.9142"}}) {
      CsvRow top = highest(where(rows, "period_um", known[0]));
      assertThat(top.number("frequency_THz"))
          .isCloseTo(Double.parseDouble(known[1]), within(0.007));
      assertThat(top.number("A")).isCloseTo(0.34740, within(5e-5));
    }
  }

  /** The peaks are from an independent NumPy implementation of the paper's recursion. */
  @Test
  void thePapersFigureShowsItsBlueshift() throws IOException {
    List<CsvRow> rows = run("paper.toml");
    assertThat(peak(rows, "8.0", "none")).isCloseTo(2.90, within(0.021));
    assertThat(peak(rows, "1.0", "none")).isCloseTo(8.22, within(0.021));
    assertThat(peak(rows, "1.0", "bgk-paper")).isCloseTo(9.75, within(0.021));
    assertThat(Files.readString(workspace.file("picture.svg")))
        .contains("period = 8 µm", ">local<", "nonlocal (bgk-paper)", "stroke-dasharray");
  }

  /** The converged peak, from the same source, is at 10.4537 THz. */
  @Test
  void itsCompanionShowsTheWholeBlueshift() {
    String near =
        " --set period=[1um] --set light.frequency={from=\"10THz\",to=\"11THz\",points=51}";
    assertThat(peak(run("paper.toml --method collocation" + near), "1.0", "bgk-paper"))
        .isCloseTo(10.4537, within(0.021));
  }

  /** Salisbury's screen: σ̂ = 1 absorbs everything a quarter wave above a mirror. */
  @Test
  void theAbsorberTakesEverythingAtAQuarterWave() {
    CsvRow top = highest(run("absorber.toml"));
    assertThat(top.number("A")).isGreaterThan(0.9999);
    assertThat(top.number("frequency_THz"))
        .isCloseTo(299.792458 / (4 * 7.2 * Math.sqrt(2.35)), withinPercentage(1));
  }

  /**
   * A lone disc's dipole has the eigenvalue 1.09773, by an independent NumPy solution. A lattice
   * with sixfold symmetry cannot tell polarizations apart at normal incidence.
   */
  @Test
  void discsAbsorbEveryPolarizationBelowALoneDiscsResonance() {
    List<CsvRow> rows = run("disc-absorber.toml --set light.polarization=[TM,TE,RCP]");
    CsvRow top = highest(where(rows, "polarization", "TM"));
    assertThat(top.number("A")).isGreaterThan(0.9999);
    assertThat(top.number("frequency_THz") / resonance(1.09773, 2.5, 0.4, 3.35))
        .isBetween(0.93, 0.96);
    assertThat(where(rows, "frequency_THz", top.text("frequency_THz")))
        .hasSize(3)
        .allMatch(row -> Math.abs(row.number("A") - top.number("A")) < 2e-6);
  }

  /**
   * Maxwell's formula for round holes with the share f of the area is σ (1 - f)/(1 + f). On this
   * lattice the next term is of the order f⁶. A whole sheet has T = 4n/|1 + n + σ̂|².
   */
  @Test
  void holesLeaveMaxwellsConductivityAndLaunchAPlasmon() {
    List<CsvRow> rows = run("holes.toml --set light.frequency.points=69");
    double share = Math.PI * 2.5 * 2.5 / (8 * 8 * Math.sqrt(3) / 2);
    double photon = 0.2 * Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ;
    Complex sheet =
        new Complex(0.002, photon)
            .times(4 * Constants.FINE_STRUCTURE * 0.4 / (0.002 * 0.002 + photon * photon))
            .times((1 - share) / (1 + share));
    double index = Math.sqrt(3.9);
    double denominator = Math.hypot(1 + index + sheet.real(), sheet.imaginary());
    assertThat(rows.get(0).number("T"))
        .isCloseTo(4 * index / (denominator * denominator), within(0.01));

    CsvRow dip =
        rows.stream()
            .filter(row -> row.number("frequency_THz") > 2)
            .min(comparingDouble(row -> row.number("T")))
            .orElseThrow();
    // The frequency that the manual states.
    assertThat(dip.number("frequency_THz")).isCloseTo(4.7, within(0.11));
  }

  /** The first two bright modes have the eigenvalues 1.1577738 and 4.3168010. */
  @Test
  void theGateMovesBothModesAsTheRootOfTheFermiLevel() throws IOException {
    assertThat(run("gate-map.toml")).hasSize(111 * 301);
    assertThat(Files.readString(workspace.file("picture.svg")))
        .contains("<image", "Fermi level (eV)");
    String gates = "peaks examples/gate-map.toml --set layer.fermi_level=[0.15eV,0.3eV]";
    for (double level : new double[] {0.15, 0.3}) {
      List<CsvRow> peaks = where(workspace.hope(gates).rows(), "fermi_level_eV", "" + level);
      // Neighbouring ribbons lower the first mode a little.
      assertThat(peaks.get(0).number("frequency_THz"))
          .isCloseTo(resonance(1.1577738, 1, level, 4.9), withinPercentage(3));
      assertThat(peaks.get(1).number("frequency_THz"))
          .isCloseTo(resonance(4.3168010, 1, level, 4.9), withinPercentage(1.5));
    }
  }

  /**
   * The film's lines are at 1540 and 1660 cm⁻¹, and the second notch lies below its line. The dips
   * are from an independent NumPy solution of this case, by Galerkin's method with ten Chebyshev
   * functions and 4,000 orders. Each is on a row of protein.csv, where the curve has a corner. That
   * solution has silicon without end.
   */
  @Test
  void theFilmCutsTwoNotchesIntoTheSensorsPlasmon() {
    String band =
        "examples/sensor.toml --set beneath.permittivity=11.7 --set light.wavenumber.from=1400cm^-1";
    List<CsvRow> dips =
        workspace.hope("peaks --dips " + band + " --set light.wavenumber.to=1800cm^-1").rows();
    List<CsvRow> notches = where(dips, "film_permittivity", "protein.csv");
    assertThat(notches).hasSize(2);
    assertThat(where(dips, "film_permittivity", "1"))
        .allMatch(dip -> dip.number("frequency_THz") < 1500 * TERAHERTZ_PER_WAVENUMBER);
    double[][] known = {{1540, 0.054014}, {1640, 0.029222}};
    for (int i = 0; i < known.length; i++) {
      assertThat(notches.get(i).number("frequency_THz") / TERAHERTZ_PER_WAVENUMBER)
          .isCloseTo(known[i][0], within(0.5));
      assertThat(notches.get(i).number("height")).isCloseTo(known[i][1], within(3e-6));
    }
  }

  /** T₀ is by definition the T of the same case with ribbons of no width. */
  @Test
  void theSensorShowsItsExtinctionAgainstTheWavenumber() throws IOException {
    List<CsvRow> bare =
        workspace.hope("run -q examples/sensor.toml --set graphene.width=0nm").rows();
    List<CsvRow> rows = run("sensor.toml --quantities extinction");
    assertThat(Files.readString(workspace.file("picture.svg")))
        .contains("Extinction", "Wavenumber");
    assertThat(rows).hasSize(2 * 751);
    for (int row = 0; row < rows.size(); row++) {
      assertThat(rows.get(row).number("wavenumber_per_cm")).isEqualTo(700 + 2 * (row % 751));
      assertThat(rows.get(row).number("extinction"))
          .isCloseTo(1 - rows.get(row).number("T") / bare.get(row).number("T"), within(1e-9));
    }
  }

  /**
   * A plasmon of the frequency f₀ moves to √(f₀² + f_c²) in a magnetic field, as Kohn's theorem has
   * it for a parabolic well, with f_c = eBv_F²/2πE_F. Like any dispersion, the rotation changes its
   * sign near there.
   */
  @Test
  void ribbonsTurnTheLightAroundTheirMagnetoplasmon() throws IOException {
    List<CsvRow> rows =
        where(
            run("faraday.toml --with rotation --quantities faraday_deg"),
            "magnetic_field_T",
            "7.0");
    assertThat(Files.readString(workspace.file("picture.svg")))
        .contains("Faraday rotation", "magnetic field = 7 T");
    double unmagnetised =
        highest(run("faraday.toml --set layer.magnetic_field=0T")).number("frequency_THz");
    double magnetoplasmon = Math.hypot(unmagnetised, 7 / (2 * Math.PI * 0.4));
    assertThat(highest(rows).number("frequency_THz"))
        .isCloseTo(magnetoplasmon, withinPercentage(1));
    assertThat(rows)
        .filteredOn(row -> Math.abs(row.number("frequency_THz") / magnetoplasmon - 1) > 0.03)
        .allMatch(
            row -> row.number("faraday_deg") > 0 == row.number("frequency_THz") > magnetoplasmon);
  }

  /** The plasmon's frequency goes as √σ_xx, and σ_xx as cos²/m_x + sin²/m_y of the rotation. */
  @Test
  void turningPhosphoreneLowersItsPlasmon() {
    List<CsvRow> rows = run("phosphorene.toml");
    double armchair = highest(where(rows, "rotation_deg", "0.0")).number("frequency_THz");
    assertThat(highest(where(rows, "rotation_deg", "90.0")).number("frequency_THz") / armchair)
        .isCloseTo(Math.sqrt(0.15 / 0.7), withinPercentage(0.5));
    assertThat(highest(where(rows, "rotation_deg", "45.0")).number("frequency_THz") / armchair)
        .isCloseTo(Math.sqrt((1 + 0.15 / 0.7) / 2), withinPercentage(0.5));
  }

  /** To a short wave, a thick uniaxial film is a half-space with the permittivity √(ε ε_z). */
  @Test
  void thePlasmonOnBoronNitrideFeelsBothItsPermittivities() {
    List<CsvRow> betweenBands =
        run("hbn.toml --set layer.fermi_level=0.35eV --set light.wavenumber.points=301")
            .subList(50, 150);
    double terahertz = highest(betweenBands).number("frequency_THz");
    double squared = Math.pow(terahertz / TERAHERTZ_PER_WAVENUMBER, 2);
    double along = 4.87 + 1.856 / (1 - squared / (1370 * 1370));
    double across = 2.95 + 0.390 / (1 - squared / (780 * 780));
    // At this fill, neighbouring ribbons lower it by a twentieth.
    assertThat(terahertz / resonance(1.1577738, 0.04, 0.35, 1 + Math.sqrt(along * across)))
        .isBetween(0.93, 0.97);
  }

  /** Bare, it obeys the quasi-static condition with the oxide's permittivity at that frequency. */
  @Test
  void theSensorsPlasmonFeelsTheOxidesDispersion() {
    List<CsvRow> peaks =
        workspace.hope("peaks examples/sensor.toml --set film.permittivity=1").rows();
    double terahertz = peaks.get(peaks.size() - 1).number("frequency_THz");
    double squared = Math.pow(terahertz / TERAHERTZ_PER_WAVENUMBER, 2);
    double oxide = 2.1 + 0.67 / (1 - squared / (1070 * 1070)) + 0.92 / (1 - squared / (457 * 457));
    // At this fill, neighbouring ribbons lower it by a twentieth.
    assertThat(terahertz / resonance(1.1577738, 0.04, 0.4, 1 + oxide)).isBetween(0.93, 0.97);
  }
}
