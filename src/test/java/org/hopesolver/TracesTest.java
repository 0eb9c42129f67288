package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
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
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.hopesolver.model.Summation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** U, W and their series against {@link PaperSystem}, the paper's equations solved literally. */
class TracesTest {
  private static final int MODES = 32;

  /** The paper's lifetime in ps. Its Fermi velocity is 1 µm/ps. */
  private static final double LIFETIME = 0.09;

  record Example(PaperSystem paper, Envelope envelope, Problem problem, Frequency frequency) {
    @Override
    public String toString() {
      return paper.toString();
    }
  }

  /** Near the ribbons' resonance, and at an angle where four or five orders propagate. */
  static List<Example> examples() {
    List<Example> examples = new ArrayList<>();
    for (Polarization polarization : Polarization.values()) {
      for (boolean nonlocal : new boolean[] {false, true}) {
        examples.add(example(polarization, nonlocal, Envelope.elliptical(0.5), 8, 3, 0));
        examples.add(example(polarization, nonlocal, Fixtures.UNEVEN, 60, 6, 25));
      }
    }
    return examples;
  }

  private static Example example(
      Polarization polarization,
      boolean nonlocal,
      Envelope envelope,
      double period,
      double terahertz,
      double degrees) {
    // The paper's Q = v_F² (3f + 2i/τ) / (4f (f + i/τ)²).
    Complex damped = new Complex(terahertz, 1 / LIFETIME);
    Complex q =
        new Complex(3 * terahertz, 2 / LIFETIME)
            .dividedBy(damped.times(damped).times(4 * terahertz));
    Nonlocality model =
        nonlocal ? new Nonlocality(Nonlocality.Model.BGK_PAPER, 1e6, LIFETIME) : Nonlocality.NONE;
    return new Example(
        new PaperSystem(
            MODES,
            period,
            terahertz,
            degrees,
            polarization,
            GRAPHENE.at(terahertz),
            nonlocal ? q : Complex.ZERO),
        envelope,
        lit(between(period, graphene(envelope).withNonlocality(model)), polarization, degrees),
        Frequency.terahertz(terahertz));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void collocationAndKrylovSolveThePapersSystem(Example example) {
    ZMatrixRMaj expected = example.paper.solve(example.envelope);
    for (Method method : List.of(Method.COLLOCATION, Method.KRYLOV)) {
      SolverSettings settings = by(method).withModes(MODES).withTolerance(1e-10);
      Traces traces = Traces.of(example.problem, example.frequency, settings);
      assertThat(traces.status()).isEqualTo(Status.FIXED);
      assertThat(traces.upper().firstOrder()).isEqualTo(-MODES / 2);
      assertThat(traces.lower().lastOrder()).isEqualTo(MODES / 2 - 1);
      assertEqual(example.paper, expected, traces.upper(), traces.lower());
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void thePapersSystemGivesCollocationsPowers(Example example) {
    ZMatrixRMaj solution = example.paper.solve(example.envelope);
    Spectrum spectrum =
        Fixtures.solve(
            by(Method.COLLOCATION).withModes(MODES), example.problem, example.paper.terahertz());
    assertThat(spectrum.reflectance()[0])
        .isCloseTo(example.paper.efficiency(solution, true), within(1e-12));
    assertThat(spectrum.transmittance()[0])
        .isCloseTo(example.paper.efficiency(solution, false), within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theSeriesFollowsThePapersRecursionWhateverDeltaAndMethod(Example example) {
    SolverSettings settings =
        by(Method.GALERKIN).withModes(MODES).withOrder(5).withX0(0.8).withDelta(0.3);
    EnvelopeSeries series = EnvelopeSeries.of(example.problem, example.frequency, settings);
    ZMatrixRMaj[] expected = example.paper.series(example.envelope, 0.8, 5);
    assertThat(series.order()).isEqualTo(5);
    for (int term = 0; term <= 5; term++) {
      assertEqual(example.paper, expected[term], series.upper(term), series.lower(term));
    }
    assertThatThrownBy(() -> series.upper(6)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void insideItsDiskHopeSumsToThePapersSolution(Example example) {
    double delta = 0.05;
    ZMatrixRMaj expected = example.paper.solve(x -> 1 + delta * (example.envelope.at(x) - 1));
    for (Summation summation : Summation.values()) {
      SolverSettings settings =
          by(Method.HOPE).withModes(MODES).withDelta(delta).withSummation(summation);
      Traces traces = Traces.of(example.problem, example.frequency, settings);
      assertEqual(example.paper, expected, traces.upper(), traces.lower());
    }
  }

  /** With one order open, R = |U₀|², and T = |W₀|² times the ratio of τγ on the two sides. */
  @ParameterizedTest
  @EnumSource(Polarization.class)
  void onAStackTheTracesAreTheOutgoingWaves(Polarization polarization) {
    Structure stack =
        Structure.periodic(
            Length.micrometres(4),
            Medium.halfSpace(1),
            film(2, 0.1, 3),
            graphene(Envelope.elliptical(0.5)),
            film(3.9, 0, 0.3),
            Medium.halfSpace(9));
    Problem problem = lit(stack, polarization, 0);
    Traces traces = Traces.of(problem, Frequency.terahertz(4), SolverSettings.defaults());
    Spectrum spectrum = Fixtures.solve(SolverSettings.defaults().withTolerance(1e-9), problem, 4);
    assertThat(traces.status()).isEqualTo(Status.OK);
    assertThat(traces.upper().coefficient(0).absSquared())
        .isCloseTo(spectrum.reflectance()[0], within(1e-8));
    double ratio = polarization == Polarization.TE ? 3 : 1.0 / 3;
    assertThat(ratio * traces.lower().coefficient(0).absSquared())
        .isCloseTo(spectrum.transmittance()[0], within(1e-8));
  }

  /** A perfect conductor doubles H_y and cancels E_y. */
  @Test
  void aMirrorReflectsAllAndTransmitsNothing() {
    for (Polarization polarization : Polarization.values()) {
      Problem problem = lit(Structure.planar(Medium.halfSpace(2), new Mirror()), polarization, 40);
      Traces traces = Traces.of(problem, Frequency.terahertz(4), SolverSettings.defaults());
      Complex expected = new Complex(polarization == Polarization.TM ? 1 : -1, 0);
      assertThat(traces.upper().coefficient(0).minus(expected).abs()).isLessThan(1e-14);
      assertThat(traces.upper().coefficient(1).abs()).isZero();
      assertThat(traces.lower().at(0.3).abs()).isZero();
    }
  }

  private static void assertEqual(
      PaperSystem paper, ZMatrixRMaj expected, Trace upper, Trace lower) {
    double largest = 1;
    for (int row = 0; row < 2 * MODES; row++) {
      largest = Math.max(largest, PaperSystem.entry(expected, row).abs());
    }
    for (int row = 0; row < 2 * MODES; row++) {
      Complex actual = (row < MODES ? upper : lower).at(paper.position(row % MODES));
      assertThat(actual.minus(PaperSystem.entry(expected, row)).abs())
          .as("%s at point %d", row < MODES ? "U" : "W", row % MODES)
          .isLessThan(1e-10 * largest);
    }
  }
}
