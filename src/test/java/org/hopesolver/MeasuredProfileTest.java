package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.solve;
import static org.hopesolver.Fixtures.solveTo;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sampled envelopes with edges, which take a basis of their own. */
class MeasuredProfileTest {
  private static final Envelope STEP = sampled(0.25, 0, 0.25, 1, 0.75, 1, 0.75, 0);
  private static final Envelope TRAPEZOID = sampled(0.2, 0, 0.3, 1, 0.6, 0.8, 0.65, 0);

  /**
   * Each has x/d and X in turn, the damping in meV, the angle and the frequency, and then R, T and
   * their uncertainty. Those come from a separate NumPy solver: hat functions on three graded
   * meshes, extrapolated.
   */
  static Stream<Arguments> references() {
    return Stream.of(
        Arguments.of(
            "a trapezoid",
            sampled(0.2, 0, 0.3, 1, 0.6, 0.8, 0.65, 0),
            10,
            0,
            8,
            new double[] {0.146114811, 0.756560503, 2e-07}),
        Arguments.of(
            "two ribbons",
            sampled(0.05, 0, 0.05, 1, 0.3, 0.4, 0.3, 0, 0.45, 0, 0.47, 0.6, 0.8, 1, 0.82, 0),
            3.7,
            25,
            7,
            new double[] {0.158257360, 0.710783342, 2e-06}),
        Arguments.of(
            "jumps between two levels",
            sampled(0.1, 0.2, 0.1, 1, 0.55, 1, 0.55, 0.2),
            1,
            40,
            6,
            new double[] {0.060806649, 0.918173498, 5e-07}),
        Arguments.of(
            "a zero at one point",
            sampled(0, 0, 0.3, 1, 0.7, 0.8),
            15,
            30,
            8,
            new double[] {0.097680685, 0.844973639, 6e-09}),
        Arguments.of(
            "a zero beside a jump",
            sampled(0.2, 0, 0.2, 1, 0.8, 0.6),
            15,
            0,
            8,
            new double[] {0.128950604, 0.817432902, 1e-08}),
        Arguments.of(
            "a sharp line across the border",
            sampled(0.1, 1, 0.11, 0, 0.6, 0, 0.6, 0.5, 0.8, 0.5, 0.8, 1),
            0.2,
            0,
            5,
            new double[] {0.117624640, 0.880149578, 5e-08}));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("references")
  void agreesWithHatFunctions(
      String kind,
      Envelope envelope,
      double damping,
      double degrees,
      double terahertz,
      double[] expected) {
    Spectrum spectrum =
        solveTo(
            1e-6,
            lit(onGlass(drude(damping).withEnvelope(envelope)), Polarization.TM, degrees),
            terahertz);
    assertThat(new double[] {spectrum.reflectance()[0], spectrum.transmittance()[0]})
        .containsExactly(Arrays.copyOf(expected, 2), within(spectrum.error()[0] + 3 * expected[2]));
  }

  @Test
  void aSampledStepIsTheStepInAnyLightAndStack() {
    Sheet magnetised =
        Sheet.ofTensor(
            ConductivityTensor.drude(
                Energy.electronvolts(0.4), Energy.millielectronvolts(3.7), 3, 1e6));
    Function<Envelope, Problem> problem =
        envelope ->
            lit(
                    Structure.periodic(
                        Length.micrometres(2),
                        Medium.halfSpace(1),
                        magnetised.withEnvelope(envelope),
                        Fixtures.film(3, 0.2, 0.08),
                        graphene(Envelope.step(0.3)),
                        Medium.halfSpace(4)),
                    Polarization.TM,
                    40)
                .withAzimuthDegrees(35)
                .withPolarization(PolarizationState.RCP);
    assertThat(
            distance(
                solveTo(1e-6, problem.apply(STEP), 5, 7),
                solveTo(1e-7, problem.apply(Envelope.step(0.5)), 5, 7)))
        .isLessThan(1.1e-6);
  }

  @Test
  void aNoisyMeasurementConvergesWhereverItLiesInTheCell() {
    Random random = new Random(14);
    double[] x = IntStream.range(0, 64).mapToDouble(sample -> sample / 64.0).toArray();
    double[] values =
        Arrays.stream(x)
            .map(
                place ->
                    Math.max(0, Math.min(1, (0.27 - Math.abs(place - 0.5)) / 0.06))
                        * (1 + 0.05 * random.nextGaussian()))
            .toArray();
    double[] moved =
        IntStream.range(0, 64).mapToDouble(sample -> values[(sample + 25) % 64]).toArray();
    Function<double[], Spectrum> spectrum =
        samples ->
            solveTo(
                1e-6,
                Problem.of(onGlass(drude(3.7).withEnvelope(Envelope.sampled(x, samples)))),
                6,
                7,
                8);
    assertThat(distance(spectrum.apply(values), spectrum.apply(moved))).isLessThan(2e-6);
  }

  @Test
  void aSinusoidOnTheGeneralPathHasKrylovsAnswer() {
    for (Polarization polarization : Polarization.values()) {
      Problem problem = lit(between(2, graphene(Envelope.sinusoidal(0.5))), polarization, 20);
      assertThat(
              distance(
                  solveTo(1e-7, problem.withAzimuthDegrees(360), 6),
                  solve(by(Method.KRYLOV).withTolerance(1e-9), problem, 6)))
          .isLessThan(1e-7);
    }
  }

  @Test
  void aSlopedEdgeAbsorbsAsTheDampingVanishes() {
    Function<Double, Spectrum> spectrum =
        damping -> solveTo(1e-5, Problem.of(onGlass(drude(damping).withEnvelope(TRAPEZOID))), 9);
    Spectrum lossless = spectrum.apply(0.0);
    assertThat(lossless.absorbance()[0]).isGreaterThan(0.01);
    assertThat(distance(lossless, spectrum.apply(1e-5))).isLessThan(2e-5);
  }

  @Test
  void theSheetAbsorbsWhatRunsIntoItsEdges() {
    try (Plan plan = Plan.create(SolverSettings.defaults().withTolerance(1e-4))) {
      Spectrum spectrum =
          plan.solve(
              lit(onGlass(drude(1).withEnvelope(TRAPEZOID)), Polarization.TM, 30),
              Frequencies.terahertz(9),
              Detail.LAYERS);
      assertThat(spectrum.absorbanceOf(1)[0]).isCloseTo(spectrum.absorbance()[0], within(1e-4));
    }
  }

  @Test
  void theNearFieldOfASampledStepIsTheSteps() {
    Function<Envelope, NearField> field =
        envelope ->
            NearField.of(
                lit(between(2, graphene(envelope)), Polarization.TM, 20),
                Frequency.terahertz(6),
                SolverSettings.defaults().withTolerance(1e-4));
    NearField sampled = field.apply(STEP);
    NearField step = field.apply(Envelope.step(0.5));
    assertThat(sampled.status()).isEqualTo(Status.OK);
    for (double x : new double[] {0.1, 0.5, 1.2}) {
      Complex expected = step.at(x, 0.02).electric().x();
      assertThat(sampled.at(x, 0.02).electric().x().minus(expected).abs()).isLessThan(2e-4);
    }
  }

  @Test
  void aPlasmonTooShortForTheModesIsLeftToKrylov() {
    Function<Envelope, Spectrum> spectrum =
        envelope -> solveTo(1e-6, Problem.of(onGlass(drude(3.7).withEnvelope(envelope))), 130);
    assertThat(distance(spectrum.apply(STEP), spectrum.apply(Envelope.step(0.5)))).isLessThan(2e-6);
  }

  @Test
  void onlyEnvelopesWithEdgesLeaveTheFastPath() {
    SolverSettings auto = SolverSettings.defaults();
    Problem edged = Problem.of(between(2, graphene(TRAPEZOID)));
    Problem gentle = Problem.of(between(2, graphene(sampled(0, 1, 0.5, 0.5))));
    assertThat(GeneralPath.isBetter(edged, auto)).isTrue();
    assertThat(GeneralPath.isBetter(edged, by(Method.KRYLOV))).isFalse();
    assertThat(GeneralPath.isBetter(edged, auto.withModes(64))).isFalse();
    assertThat(GeneralPath.isBetter(gentle, auto)).isFalse();
    assertThat(GeneralPath.isBetter(gentle, by(Method.GALERKIN))).isTrue();
  }

  @Test
  void aProfileThatAnotherSheetTouchesKeepsKrylov() {
    Problem touched =
        Problem.of(
            Structure.periodic(
                Length.micrometres(2),
                Medium.halfSpace(1),
                graphene(TRAPEZOID),
                drude(5),
                Medium.halfSpace(4)));
    assertThat(solveTo(1e-4, touched, 3).status(0)).isEqualTo(Status.OK);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solveTo(1e-4, touched.withAzimuthDegrees(30), 3))
        .withMessageContaining("layers 2 and 3 lie in one plane");
  }

  @Test
  void tooManyIslandsAreRefusedWhereNoGridCanTakeThem() {
    Envelope comb =
        Envelope.sampled(
            IntStream.range(0, 130).mapToDouble(sample -> sample / 130.0).toArray(),
            IntStream.range(0, 130).mapToDouble(sample -> sample % 2).toArray());
    Problem problem = Problem.of(onGlass(drude(3.7).withEnvelope(comb)));
    assertThat(GeneralPath.isBetter(problem, SolverSettings.defaults())).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solveTo(1e-4, problem.withAzimuthDegrees(30), 3))
        .withMessageContaining("layer 2's envelope has 65 islands");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(by(Method.GALERKIN), problem, 3))
        .withMessageContaining("layer 2's envelope has 65 islands");
  }

  /**
   * The numbers come from a separate NumPy solver: 24 Chebyshev functions across each ribbon and 24
   * Legendre polynomials along it, with 3,000 orders on each side.
   */
  @Test
  void unequalRibbonsInConicalLightAgreeWithPolynomials() {
    Envelope twins =
        sampled(0.05, 0, 0.05, 1, 0.4, 0.3, 0.4, 0, 0.5, 0, 0.5, 0.5, 0.9, 0.8, 0.9, 0);
    Spectrum spectrum =
        solveTo(
            1e-6,
            lit(onGlass(drude(3.7).withEnvelope(twins)), Polarization.TM, 40)
                .withAzimuthDegrees(35),
            7);
    assertThat(new double[] {spectrum.reflectance()[0], spectrum.transmittance()[0]})
        .containsExactly(new double[] {0.09111512, 0.82768114}, within(1e-6));
  }

  /**
   * A small basis misses this resonance altogether, and so looks converged. The numbers come from a
   * separate NumPy solver with 200 Chebyshev functions. With 100 they differ by 4e-3.
   */
  @Test
  void aFaintShelfShowsItsResonanceAtALooseTolerance() {
    Envelope shelf = sampled(0.1, 0, 0.1, 1, 0.5, 1, 0.5, 0.01, 0.6, 0.01, 0.6, 0);
    Spectrum spectrum =
        solveTo(1e-2, Problem.of(onGlass(drude(0.05).withEnvelope(shelf))), 3.8862876);
    assertThat(new double[] {spectrum.reflectance()[0], spectrum.transmittance()[0]})
        .containsExactly(new double[] {0.1176, 0.8534}, within(1e-2));
  }

  private static Sheet drude(double damping) {
    return Sheet.of(
        Conductivity.drude(Energy.electronvolts(0.4), Energy.millielectronvolts(damping)));
  }

  private static Structure onGlass(Sheet sheet) {
    return Structure.periodic(
        Length.micrometres(2), Medium.halfSpace(1), sheet, Medium.halfSpace(3.9));
  }

  private static Envelope sampled(double... pairs) {
    IntFunction<double[]> column =
        first ->
            IntStream.range(0, pairs.length / 2)
                .mapToDouble(row -> pairs[2 * row + first])
                .toArray();
    return Envelope.sampled(column.apply(0), column.apply(1));
  }
}
