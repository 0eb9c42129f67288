package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.hopesolver.model.Summation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Methods that share no algebra give the same answers, on half-spaces and on stacks. */
class MethodsAgreeTest {
  private static final double[] TERAHERTZ = {0.8, 2.9, 5.5};

  static Stream<Problem> smoothProblems() {
    List<Problem> problems = new ArrayList<>();
    for (Envelope envelope : List.of(Envelope.sinusoidal(0.3), x -> 0.7 + 0.3 * UNEVEN.at(x))) {
      Sheet sheet = Sheet.of(Conductivity.of(new Complex(1, 2))).withEnvelope(envelope);
      for (Polarization polarization : Polarization.values()) {
        for (double degrees : new double[] {0, 40}) {
          problems.add(lit(between(50, sheet), polarization, degrees));
          problems.add(lit(stackAround(50, sheet), polarization, degrees));
        }
      }
    }
    return problems.stream();
  }

  /** The grids cover each way to start a transform, with and without folding. */
  @ParameterizedTest
  @MethodSource("smoothProblems")
  void hopeAndKrylovGiveTheDenseSolution(Problem problem) {
    for (int modes : new int[] {8, 16, 32, 64, 128}) {
      Spectrum dense = solve(by(Method.COLLOCATION).withModes(modes), problem, TERAHERTZ);
      for (SolverSettings settings :
          List.of(
              by(Method.HOPE),
              by(Method.HOPE).withOrder(15),
              by(Method.HOPE).withOrder(40).withSummation(Summation.TAYLOR),
              by(Method.KRYLOV).withTolerance(1e-11))) {
        assertThat(distance(dense, solve(settings.withModes(modes), problem, TERAHERTZ)))
            .isLessThan(1e-9);
      }
    }
  }

  /** A sweep takes half of the steps by symmetry, where the traces take them all. */
  @ParameterizedTest
  @CsvSource({"VECTOR, 0", "VECTOR, 40", "SCALAR, 0", "SCALAR, 40"})
  void halfOfTheStepsGiveEveryTerm(BackendChoice backend, double degrees) {
    Problem problem = lit(between(8, graphene(Envelope.sinusoidal(0.8))), Polarization.TM, degrees);
    for (int order = 0; order <= 7; order++) {
      SolverSettings settings = by(Method.HOPE).withOrder(order).withSummation(Summation.TAYLOR);
      Complex reflection =
          Traces.of(problem, Frequency.terahertz(2), settings).upper().coefficient(0);
      assertThat(solve(backend, settings, problem, 2).reflectance()[0])
          .isCloseTo(reflection.absSquared(), withinPercentage(1e-10));
    }
  }

  @Test
  void hopeAtAnotherDeltaSolvesTheScaledEnvelope() {
    Problem deep = Problem.of(between(8, graphene(Envelope.sinusoidal(0.8))));
    Problem shallow = Problem.of(between(8, graphene(Envelope.sinusoidal(0.2))));
    assertThat(
            distance(
                solve(by(Method.HOPE).withDelta(0.25), deep, TERAHERTZ),
                solve(by(Method.COLLOCATION), shallow, TERAHERTZ)))
        .isLessThan(1e-9);
  }

  /** Extrapolated grids and the edge basis share no discretisation. */
  @ParameterizedTest
  @CsvSource({
    "STEP, 0.5, TM, 0, NONE, false",
    "STEP, 0.37, TM, 30, NONE, true",
    "STEP, 0.5, TM, 0, BGK, false",
    "STEP, 0.61, TE, 20, NONE, true",
    "STEP, 0.5, TE, 0, BGK_PAPER, false",
    "ELLIPTICAL, 0.5, TM, 0, NONE, true",
    "ELLIPTICAL, 0.83, TM, 50, BGK, false",
    "ELLIPTICAL, 0.3, TE, 60, NONE, false"
  })
  void krylovAndGalerkinAgree(
      Envelope.Ribbon.Profile profile,
      double fill,
      Polarization polarization,
      double degrees,
      Nonlocality.Model model,
      boolean stack) {
    Sheet sheet =
        graphene(new Envelope.Ribbon(profile, fill))
            .withNonlocality(new Nonlocality(model, 1e6, 0.09));
    Problem problem = lit(stack ? stackAround(8, sheet) : between(8, sheet), polarization, degrees);
    Spectrum basis = solve(by(Method.GALERKIN).withTolerance(1e-8), problem, TERAHERTZ);
    Spectrum grid = solve(by(Method.KRYLOV).withTolerance(1e-4), problem, TERAHERTZ);
    for (int index = 0; index < TERAHERTZ.length; index++) {
      assertThat(grid.status(index)).isEqualTo(Status.OK);
      assertThat(distance(basis, grid, index))
          .isLessThanOrEqualTo(grid.error()[index] + basis.error()[index]);
    }
  }

  @Test
  void galerkinRefusesAnEnvelopeWithoutRibbons() {
    assertThatThrownBy(
            () -> solve(by(Method.GALERKIN), Problem.of(between(8, graphene(UNEVEN))), 3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("krylov");
  }

  @Test
  void anUnreachableToleranceIsFlagged() {
    for (Envelope envelope : List.of(Envelope.step(0.5), Envelope.sinusoidal(0.5))) {
      Spectrum spectrum =
          solve(
              by(Method.AUTO).withTolerance(1e-17), Problem.of(between(8, graphene(envelope))), 3);
      assertThat(spectrum.status(0)).isEqualTo(Status.UNCONVERGED);
      assertThat(spectrum.error()[0]).isBetween(1e-17, 1e-10);
    }
  }

  @Test
  void aDivergentSeriesIsFlagged() {
    Problem ribbons = Problem.of(between(8, graphene(Envelope.elliptical(0.5))));
    assertThat(solve(by(Method.HOPE).withSummation(Summation.TAYLOR), ribbons, 3).status(0))
        .isEqualTo(Status.UNPHYSICAL);
  }

  static Structure stackAround(double period, Sheet sheet) {
    return Structure.periodic(
        Length.micrometres(period),
        Medium.halfSpace(1),
        film(2, 0.1, 0.4),
        sheet,
        film(3.9, 0.05, 1),
        Sheet.of(GRAPHENE),
        film(11.7, 0, 30),
        Medium.halfSpace(2));
  }
}
