package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.NearFieldLawsTest.difference;
import static org.hopesolver.model.Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;

import java.util.List;
import org.hopesolver.NearField.Current;
import org.hopesolver.NearField.Fields;
import org.hopesolver.NearField.Vector;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The conventions, the singular cases, and whether the errors are honest. */
class NearFieldTest {
  /** A wavelength of 16 µm. */
  private static final double TERAHERTZ = LIGHT_SPEED_MICROMETRE_TERAHERTZ / 16;

  private static final SolverSettings DEFAULTS = SolverSettings.defaults();

  /** With nothing in its way, the wave is exp(ik·r) with |E| = 1 and Z₀H = n k̂ × E. */
  @ParameterizedTest
  @EnumSource(Polarization.class)
  void theIncidentWaveHasUnitAmplitudeAndNoPhaseAtTheOrigin(Polarization polarization) {
    Structure empty = Structure.planar(Medium.halfSpace(4), film(4, 0, 3), Medium.halfSpace(4));
    NearField field = solve(lit(empty, polarization, 30), TERAHERTZ, DEFAULTS);
    double cosine = Math.sqrt(0.75);
    for (double z : new double[] {5, 0, -1, -7}) {
      double phase = 2 * Math.PI / 8 * (0.5 * 1.7 - cosine * z);
      Complex wave = new Complex(Math.cos(phase), Math.sin(phase));
      Fields expected =
          polarization == Polarization.TM
              ? new Fields(vector(wave, cosine, 0, 0.5), vector(wave, 0, -2, 0), 0)
              : new Fields(vector(wave, 0, 1, 0), vector(wave, 2 * cosine, 0, 1), 0);
      assertThat(distance(field.at(1.7, z), expected)).isLessThan(1e-13);
    }
  }

  /** The closed form for a uniform sheet: E = 2n₁/(n₁ + n₂ + σ̂). */
  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodGivesTheUniformSheetsField(Method method) {
    Structure planar =
        Structure.planar(Medium.halfSpace(1), Sheet.of(GRAPHENE), Medium.halfSpace(4));
    NearField field = solve(Problem.of(planar), 3, by(method));
    Complex expected = new Complex(2, 0).dividedBy(GRAPHENE.at(3).plus(new Complex(3, 0)));
    assertThat(field.at(7, 0).electric().x().minus(expected).abs()).isLessThan(1e-13);
    Complex current = field.current(1, 7).get(0).density().x();
    assertThat(current.minus(expected.times(GRAPHENE.at(3))).abs()).isLessThan(1e-13);
    assertThat(Double.isNaN(field.at(7, 0).error())).isEqualTo(field.status() == Status.FIXED);
  }

  /** Ribbons in a node of the standing wave, E = -2i sin k₀z, leave it as it is. */
  @ParameterizedTest
  @EnumSource(Polarization.class)
  void ribbonsInANodeOrOnAMirrorAreDark(Polarization polarization) {
    Sheet wavy = graphene(Envelope.sinusoidal(0.5));
    Length period = Length.micrometres(4);
    for (Structure structure :
        List.of(
            Structure.periodic(period, Medium.halfSpace(1), wavy, film(1, 0, 8), new Mirror()),
            Structure.periodic(period, Medium.halfSpace(1), wavy, new Mirror()))) {
      NearField field = solve(lit(structure, polarization, 0), TERAHERTZ, DEFAULTS);
      assertThat(field.status()).isEqualTo(Status.OK);
      assertThat(field.at(1, 4).electric().abs()).isCloseTo(2, within(1e-12));
      assertThat(field.at(1, -4).electric().abs())
          .isCloseTo(structure.layers().size() == 4 ? 2 : 0, within(1e-12));
      assertThat(field.current(1, 1).get(0).density().abs()).isLessThan(1e-12);
    }
  }

  /** An anomaly is a square-root branch point, so a detuning of 1e-14 moves the fields by 1e-7. */
  @ParameterizedTest
  @CsvSource({"TM, 1", "TE, 1", "TM, 4", "TE, 4"})
  void theFieldsAreContinuousThroughARayleighAnomaly(Polarization polarization, double below) {
    Structure structure =
        Structure.periodic(
            Length.micrometres(16),
            Medium.halfSpace(1),
            graphene(Envelope.sinusoidal(0.5)),
            Medium.halfSpace(below));
    Problem problem = lit(structure, polarization, 0);
    for (SolverSettings settings : List.of(DEFAULTS, by(Method.COLLOCATION), by(Method.HOPE))) {
      NearField exact = solve(problem, TERAHERTZ, settings);
      NearField beside = solve(problem, TERAHERTZ * (1 + 1e-14), settings);
      for (double z : new double[] {3, -3}) {
        assertThat(distance(exact.at(1, z), beside.at(1, z))).isLessThan(1e-4);
      }
    }
  }

  /**
   * A slab of ε = 3 in vacuum guides a TE wave of α² = 2 where k₀h = π/2. With λ/d = √2 the first
   * orders are that wave, and the impedance at the sheet is infinite.
   */
  @Test
  void theFieldsAreContinuousThroughAGuidedMode() {
    Structure slab =
        Structure.periodic(
            Length.micrometres(16 / Math.sqrt(2)),
            Medium.halfSpace(1),
            graphene(Envelope.elliptical(0.5)),
            film(3, 0, 4),
            Medium.halfSpace(1));
    Problem problem = lit(slab, Polarization.TE, 0);
    Fields beside = solve(problem, TERAHERTZ * (1 + 1e-9), DEFAULTS).at(1, -2);
    assertThat(distance(solve(problem, TERAHERTZ, DEFAULTS).at(1, -2), beside)).isLessThan(1e-6);
    Fields grid = solve(problem, TERAHERTZ, by(Method.KRYLOV).withTolerance(1e-3)).at(1, -2);
    assertThat(distance(grid, beside)).isLessThan(1e-4);
  }

  /** Ribbons that lie on a uniform sheet are one sheet, with the sum of their envelopes. */
  @Test
  void sheetsThatTouchShareTheCurrentOfTheirSum() {
    Envelope wavy = Envelope.sinusoidal(0.5);
    Structure two =
        Structure.periodic(
            Length.micrometres(8),
            Medium.halfSpace(3),
            Sheet.of(GRAPHENE),
            graphene(wavy),
            Medium.halfSpace(4));
    NearField apart = solve(Problem.of(two), 4, DEFAULTS);
    NearField joined = solve(Problem.of(between(8, graphene(x -> 1 + wavy.at(x)))), 4, DEFAULTS);
    assertThat(distance(apart.at(1, 0), joined.at(1, 0))).isLessThan(1e-6);
    Complex sum =
        apart.current(1, 1).get(0).density().x().plus(apart.current(2, 1).get(0).density().x());
    assertThat(sum.minus(joined.current(1, 1).get(0).density().x()).abs()).isLessThan(1e-6);
  }

  /** In a lossy wafer a plane wave decays by exp(-k₀ Im n z), and evanescent orders underflow. */
  @Test
  void nothingOverflowsInAnOpaqueWafer() {
    Structure structure =
        Structure.periodic(
            Length.micrometres(1),
            Medium.halfSpace(1),
            graphene(Envelope.sinusoidal(0.5)),
            film(8, 6, 5000),
            Medium.halfSpace(1));
    NearField field = solve(Problem.of(structure), TERAHERTZ, DEFAULTS);
    // √(8 + 6i) = 3 + i.
    assertThat(field.at(0, -516).electric().abs() / field.at(0, -500).electric().abs())
        .isCloseTo(Math.exp(-2 * Math.PI), within(1e-12));
    assertThat(field.at(0, -4999).electric().abs()).isZero();
    assertThat(field.at(0, -6000).magnetic().abs()).isZero();
  }

  /** The two methods share no discretisation, and Galerkin's is by far the closer. */
  @ParameterizedTest
  @CsvSource({
    "TM, STEP, NONE, 30",
    "TM, ELLIPTICAL, NONE, 0",
    "TM, ELLIPTICAL, BGK, 0",
    "TE, STEP, NONE, 60",
  })
  void krylovAndGalerkinAgreeWithinTheirErrors(
      Polarization polarization,
      Envelope.Ribbon.Profile profile,
      Nonlocality.Model model,
      double degrees) {
    Sheet sheet =
        graphene(new Envelope.Ribbon(profile, 0.43))
            .withNonlocality(new Nonlocality(model, 1e6, 0.09));
    Problem problem = lit(between(2, sheet), polarization, degrees);
    NearField basis = solve(problem, 6, by(Method.GALERKIN));
    NearField grid = solve(problem, 6, by(Method.KRYLOV).withTolerance(0.05));
    assertThat(List.of(basis.status(), grid.status())).containsOnly(Status.OK);
    double[] x = {0.1, 0.5, 0.62, 0.9, 1.3, 1.47};
    for (double z : new double[] {0.3, 0, -0.01}) {
      List<Fields> fine = basis.along(x, z);
      List<Fields> coarse = grid.along(x, z);
      for (int i = 0; i < x.length; i++) {
        assertThat(distance(fine.get(i), coarse.get(i)))
            .as("at (%s, %s)", x[i], z)
            .isLessThan(fine.get(i).error() + coarse.get(i).error());
        assertThat(coarse.get(i).error()).isLessThan(0.05);
        assertThat(fine.get(i).error()).isLessThan(z == 0 ? 1e-4 : 1e-6);
      }
    }
    List<Current> fine = basis.current(1, x);
    List<Current> coarse = grid.current(1, x);
    for (int i = 0; i < x.length; i++) {
      assertThat(difference(fine.get(i).density(), coarse.get(i).density()).abs())
          .isLessThanOrEqualTo(fine.get(i).error() + coarse.get(i).error());
    }
  }

  /** Meixner's edge condition: beside a step's edge E grows as 1/√r, and J falls as √r. */
  @Test
  void aStepsEdgeIsSingularAndItsErrorSaysSo() {
    NearField field = solve(Problem.of(between(8, graphene(Envelope.step(0.5)))), 3, DEFAULTS);
    assertThat(field.at(2, 0.001).electric().abs() / field.at(2, 0.004).electric().abs())
        .isCloseTo(2, within(0.1));
    List<Current> current = field.current(1, 1.9, 2.004, 2.016);
    assertThat(current.get(0).density().abs()).isZero();
    assertThat(current.get(2).density().abs() / current.get(1).density().abs())
        .isCloseTo(2, within(0.05));
    Fields onTheEdge = field.at(2, 0);
    assertThat(onTheEdge.error()).isGreaterThan(0.3 * onTheEdge.electric().abs());
  }

  @Test
  void aToleranceBelowRoundingIsReportedAsMissed() {
    Problem problem = Problem.of(between(8, graphene(Envelope.sinusoidal(0.5))));
    NearField field = solve(problem, 3, DEFAULTS.withTolerance(1e-16));
    assertThat(field.status()).isEqualTo(Status.UNCONVERGED);
    assertThat(field.at(1, 0).error()).isBetween(1e-16, 1e-10);
  }

  @Test
  void badArgumentsAreRefused() {
    Problem problem = Problem.of(between(8, graphene(Envelope.sinusoidal(0.5))));
    NearField field = solve(problem, 3, DEFAULTS);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> field.at(Double.NaN, 0))
        .withMessageContaining("x must be finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> field.at(0, Double.NEGATIVE_INFINITY))
        .withMessageContaining("z must be finite");
    for (int layer : new int[] {-1, 0, 3}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> field.current(layer, 1))
          .withMessageContaining("is not a sheet");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(problem, 3, by(Method.GALERKIN)))
        .withMessageContaining("auto or krylov");
  }

  private static NearField solve(Problem problem, double terahertz, SolverSettings settings) {
    return NearField.of(problem, Frequency.terahertz(terahertz), settings);
  }

  private static Vector vector(Complex wave, double x, double y, double z) {
    return new Vector(wave.times(x), wave.times(y), wave.times(z));
  }

  private static double distance(Fields a, Fields b) {
    return Math.hypot(
        difference(a.electric(), b.electric()).abs(), difference(a.magnetic(), b.magnetic()).abs());
  }
}
