package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Method;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The vector back end gives the scalar one's answers, and a point's bits ignore its neighbours. */
class LanesTest {
  static Stream<Arguments> solves() {
    Sheet ribbons = graphene(Envelope.step(0.45));
    Sheet smooth =
        Sheet.of(Conductivity.of(new Complex(1, 2))).withEnvelope(Envelope.sinusoidal(0.3));
    return Stream.of(0.0, 33.0)
        .flatMap(
            degrees ->
                Stream.of(
                    Arguments.of(
                        by(Method.HOPE).withModes(32),
                        lit(between(30, smooth), Polarization.TM, degrees)),
                    Arguments.of(
                        by(Method.HOPE).withModes(256),
                        lit(MethodsAgreeTest.stackAround(30, smooth), Polarization.TE, degrees)),
                    Arguments.of(
                        by(Method.KRYLOV).withModes(128),
                        lit(between(30, smooth.withEnvelope(UNEVEN)), Polarization.TM, degrees)),
                    Arguments.of(
                        by(Method.KRYLOV), lit(between(30, smooth), Polarization.TM, degrees)),
                    Arguments.of(
                        by(Method.COLLOCATION).withModes(16),
                        lit(between(30, ribbons), Polarization.TE, degrees)),
                    Arguments.of(
                        by(Method.GALERKIN),
                        lit(MethodsAgreeTest.stackAround(8, ribbons), Polarization.TM, degrees))));
  }

  @ParameterizedTest
  @MethodSource("solves")
  void batchesThatDoNotFillTheLanes(SolverSettings method, Problem problem) {
    SolverSettings settings = method.withTolerance(1e-10);
    double[] terahertz = IntStream.range(0, 19).mapToDouble(index -> 0.5 + 0.61 * index).toArray();
    Spectrum all = solve(BackendChoice.VECTOR, settings, problem, terahertz);
    assertThat(distance(all, solve(BackendChoice.SCALAR, settings, problem, terahertz)))
        .isLessThan(2e-10);
    for (int count : new int[] {1, 3, 9}) {
      int first = terahertz.length - count;
      Spectrum some =
          solve(
              BackendChoice.VECTOR,
              settings,
              problem,
              Arrays.copyOfRange(terahertz, first, first + count));
      assertThat(some.absorbance())
          .containsExactly(Arrays.copyOfRange(all.absorbance(), first, first + count));
    }
  }
}
