package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Energy conservation and reciprocity, with several orders propagating. */
class ConservationTest {
  private static final double[] TERAHERTZ = {1.3, 4.7, 9.1};

  static Stream<Arguments> solvers() {
    return Stream.of(Polarization.values())
        .flatMap(
            polarization ->
                Stream.of(
                    Arguments.of(by(Method.GALERKIN), Envelope.step(0.4), polarization),
                    Arguments.of(by(Method.GALERKIN), Envelope.elliptical(0.7), polarization),
                    Arguments.of(by(Method.KRYLOV), UNEVEN, polarization),
                    Arguments.of(by(Method.KRYLOV).withModes(64), Envelope.step(0.4), polarization),
                    Arguments.of(by(Method.COLLOCATION).withModes(64), UNEVEN, polarization)));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void losslessSheetAbsorbsNothing(
      SolverSettings settings, Envelope envelope, Polarization polarization) {
    Sheet sheet = Sheet.of(Conductivity.of(new Complex(0, 3))).withEnvelope(envelope);
    Structure stack =
        Structure.periodic(
            Length.micrometres(40),
            Medium.halfSpace(3),
            film(6, 0, 2),
            sheet,
            film(2, 0, 5),
            Medium.halfSpace(4));
    for (Structure structure : List.of(between(40, sheet), stack)) {
      Spectrum spectrum =
          solve(settings.withTolerance(1e-9), lit(structure, polarization, 25), TERAHERTZ);
      assertThat(spectrum.absorbance()).containsOnly(new double[] {0}, within(1e-9));
      assertThat(DoubleStream.of(spectrum.reflectance()))
          .allMatch(reflectance -> reflectance > 0.01);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void reversingTheAngleKeepsTheSpecularPower(
      SolverSettings settings, Envelope envelope, Polarization polarization) {
    Structure structure =
        between(40, Sheet.of(Conductivity.of(new Complex(1, 3))).withEnvelope(envelope));
    List<DiffractionOrder> forward = orders(settings, lit(structure, polarization, 25));
    List<DiffractionOrder> backward = orders(settings, lit(structure, polarization, -25));
    assertThat(forward).hasSizeGreaterThan(6);
    // A fixed grid's orders -N/2 to N/2 - 1 are not their own mirror image.
    double allowed = settings.modes().isPresent() && envelope != UNEVEN ? 1e-4 : 2e-9;
    assertThat(specular(backward)).isCloseTo(specular(forward), within(allowed));
  }

  private static List<DiffractionOrder> orders(SolverSettings settings, Problem problem) {
    List<DiffractionOrder> orders = new ArrayList<>();
    try (Plan plan =
        Plan.create(
            settings.withTolerance(1e-9), Hardware.defaults().withBackend(BackendChoice.SCALAR))) {
      plan.streamWithOrders(
          problem, Frequencies.terahertz(9.1), point -> orders.addAll(point.orders()));
    }
    return orders;
  }

  private static double specular(List<DiffractionOrder> orders) {
    return orders.stream()
        .filter(order -> order.order() == 0 && !order.transmitted())
        .findFirst()
        .orElseThrow()
        .efficiency();
  }
}
