package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.AIR;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.solveTo;
import static org.hopesolver.Fixtures.solveWith;
import static org.hopesolver.Fixtures.wafer;
import static org.hopesolver.model.Length.micrometres;
import static org.hopesolver.model.Polarization.TE;
import static org.hopesolver.model.Polarization.TM;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hopesolver.internal.solver.general.RandomPatterns;
import org.hopesolver.model.Complex;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds each layer's absorption against the balance of power, a finer solve, and other ways to the
 * same structure.
 */
class LayerLossesTest {
  private static final int DRAWS = Integer.getInteger("hope.honesty.draws", 0);
  private static final Medium LOSSY = Medium.halfSpace(Permittivity.of(new Complex(3.9, 1)));
  private static final double[] TOLERANCES = {1e-3, 1e-6};

  /**
   * Every other draw lies on a wafer. The losses at 1e-9 are the reference, and must balance the
   * power.
   */
  @Test
  void theLossesOfRandomStacksAreHonest() throws IOException {
    HonestyScores scores = new HonestyScores(TOLERANCES);
    IntStream.range(0, DRAWS > 0 ? DRAWS : RandomPatterns.Below.values().length)
        .parallel()
        .forEach(
            seed -> {
              RandomPatterns draw = RandomPatterns.draw(seed, DRAWS > 0 ? 4 : 2);
              Problem problem =
                  (seed + seed / 8) % 2 == 0 ? draw.problem() : onAWafer(draw.problem());
              Spectrum finer = layers(1e-9, problem, draw.terahertz());
              for (double tolerance : TOLERANCES) {
                Spectrum spectrum = layers(tolerance, problem, draw.terahertz());
                for (int point = 0; point < spectrum.size(); point++) {
                  double distance =
                      Math.max(
                          apart(problem, spectrum, finer, point), imbalance(problem, finer, point));
                  scores.add(
                      tolerance,
                      spectrum.status(point),
                      distance,
                      finer.error()[point],
                      draw.description() + ", " + draw.terahertz()[point] + " THz");
                }
              }
            });
    scores.assertHonest(0.25);
  }

  @Test
  void askingForTheLossesChangesNoOtherNumber() {
    Problem problem = lit(stack(graphene(Envelope.step(0.5))), TM, 20);
    Spectrum plain = solveTo(1e-6, problem, 2, 4, 6);
    Spectrum detailed = layers(1e-6, problem, 2, 4, 6);
    assertThat(detailed.reflectance()).containsExactly(plain.reflectance());
    assertThat(detailed.transmittance()).containsExactly(plain.transmittance());
    assertThat(detailed.error()).containsExactly(plain.error());
  }

  /** Halving a film changes no field, so its halves lose what it did. The nearer one loses more. */
  @Test
  void theHalvesOfAFilmAddUp() {
    Sheet ribbons = graphene(Envelope.step(0.5));
    Spectrum whole = layers(1e-8, Problem.of(stack(ribbons)), 4);
    Spectrum halves =
        layers(
            1e-8,
            Problem.of(
                Structure.periodic(
                    micrometres(8), AIR, ribbons, film(2, 0.3, 0.25), film(2, 0.3, 0.25), LOSSY)),
            4);
    assertThat(halves.absorbanceOf(2)[0] + halves.absorbanceOf(3)[0])
        .isCloseTo(whole.absorbanceOf(2)[0], within(2e-8));
    assertThat(halves.absorbanceOf(2)[0]).isGreaterThan(halves.absorbanceOf(3)[0]);
  }

  /**
   * Sheets with one pattern feel one field, so where their tensors are in proportion their losses
   * are too.
   */
  @ParameterizedTest
  @CsvSource({"0", "4"})
  void sheetsThatShareAPatternShareItsLoss(double tesla) {
    Function<Double, Sheet> gas =
        density ->
            Sheet.ofTensor(
                    ConductivityTensor.electronGas(density, 0.1, 0.3, new Energy(5e-3), tesla)
                        .rotatedDegrees(20))
                .withEnvelope(Envelope.elliptical(0.6));
    Problem problem =
        conical(
            Structure.periodic(micrometres(4), AIR, gas.apply(1e13), gas.apply(3e13), LOSSY),
            PolarizationState.RCP,
            30,
            40);
    Spectrum spectrum = layers(1e-7, problem, 3);
    assertThat(spectrum.absorbanceOf(2)[0])
        .isCloseTo(3 * spectrum.absorbanceOf(1)[0], within(1e-12));
    assertThat(imbalance(problem, spectrum, 0)).isLessThan(1e-7);
  }

  /** The grid and the edge functions have no table in common. */
  @Test
  void discsLoseTheSameOnTheGrid() {
    Shape disc = Shape.disc(micrometres(4));
    Problem exact = Problem.of(stack(Sheet.of(GRAPHENE).withShapes(disc)));
    Problem drawn =
        Problem.of(
            stack(
                Sheet.of(GRAPHENE)
                    .withShapes(disc, Shape.rectangle(micrometres(1), micrometres(1)))));
    Spectrum edges = layers(1e-6, exact, 4);
    Spectrum grid = layers(1e-2, drawn, 4);
    assertThat(grid.error()[0]).as("the error of a grid").isGreaterThan(1e-5);
    assertThat(apart(exact, edges, grid, 0)).isLessThan(2e-3);
    assertThat(imbalance(exact, edges, 0)).isLessThan(1e-6);
    assertThat(imbalance(drawn, grid, 0)).isLessThan(2e-3);
  }

  @Test
  void aFixedResolutionBalancesItsOwnPowers() {
    Problem problem = lit(stack(graphene(Envelope.step(0.5))), TM, 20);
    Spectrum spectrum =
        solveWith(Detail.LAYERS, Fixtures.by(Method.COLLOCATION).withModes(32), problem, 4);
    assertThat(spectrum.status(0)).isEqualTo(Status.FIXED);
    assertThat(imbalance(problem, spectrum, 0)).isLessThan(1e-12);
  }

  /**
   * The expansion in k² gives a nonlocal ribbon's edge a field of infinite energy, so a lossy
   * medium that touches it has no finite loss of its own.
   */
  @Test
  void lossesThatDoNotConvergeAreFlagged() {
    Sheet ribbons =
        graphene(Envelope.step(0.5))
            .withNonlocality(new Nonlocality(Nonlocality.Model.BGK, 1e6, 0.1));
    Problem touching = Problem.of(stack(ribbons));
    Problem parted =
        Problem.of(Structure.periodic(micrometres(8), AIR, ribbons, film(2, 0, 0.5), LOSSY));
    assertThat(solveTo(1e-6, touching, 4).status(0)).isEqualTo(Status.OK);
    assertThat(layers(1e-6, touching, 4).status(0)).isEqualTo(Status.UNCONVERGED);
    assertThat(layers(1e-6, parted, 4).status(0)).isEqualTo(Status.OK);
  }

  @Test
  void theExtinctionLeavesOutOnlyThePatternedSheets() {
    Function<Layer, Problem> over =
        top ->
            lit(
                Structure.periodic(
                    micrometres(8),
                    AIR,
                    top,
                    film(2, 0.3, 0.5),
                    Sheet.of(GRAPHENE),
                    wafer(11.7, 0, 500),
                    AIR),
                TE,
                20);
    double bare = solveTo(1e-9, over.apply(film(1, 0, 1)), 4).transmittance()[0];
    for (double fill : new double[] {0.5, 1}) {
      Spectrum spectrum =
          solveWith(
              Detail.EXTINCTION,
              SolverSettings.defaults(),
              over.apply(graphene(Envelope.step(fill))),
              4);
      assertThat(spectrum.extinction()[0])
          .isCloseTo(1 - spectrum.transmittance()[0] / bare, within(1e-9))
          .isGreaterThan(0.01);
    }
  }

  /**
   * The rows of one polarization may serve another's block, but never those of a later call.
   * Without a pattern there is no extinction.
   */
  @Test
  void aPlanKeepsNoBareTransmittanceFromItsLastCall() {
    List<PolarizationState> lights =
        List.of(PolarizationState.TM, PolarizationState.UNPOLARIZED, PolarizationState.TE);
    Frequencies frequencies =
        Frequencies.terahertz(IntStream.rangeClosed(1, 20).asDoubleStream().toArray());
    try (Plan plan = Plan.create(SolverSettings.defaults(), Hardware.defaults().withThreads(2))) {
      for (int call = 0; call < 200; call++) {
        Problem bare = Problem.of(Structure.planar(AIR, Medium.halfSpace(call % 2 == 0 ? 2 : 12)));
        for (Spectrum spectrum : plan.solve(bare, lights, frequencies, Detail.EXTINCTION)) {
          assertThat(spectrum.extinction()).containsExactly(new double[20], within(1e-12));
        }
      }
    }
  }

  private static Structure stack(Sheet sheet) {
    return Structure.periodic(micrometres(8), AIR, sheet, film(2, 0.3, 0.5), LOSSY);
  }

  /** Puts a lossy wafer before the last layer. */
  private static Problem onAWafer(Problem problem) {
    List<Layer> layers = new ArrayList<>(problem.structure().layers());
    Length period = problem.structure().period().orElseThrow();
    layers.add(layers.size() - 1, wafer(11.7, 0.01, 100 * period.inMicrometres()));
    return conical(
        Structure.periodic(period, layers),
        problem.polarizationState(),
        problem.angle().inDegrees(),
        problem.azimuthDegrees());
  }

  private static Spectrum layers(double tolerance, Problem problem, double... terahertz) {
    return solveWith(
        Detail.LAYERS, SolverSettings.defaults().withTolerance(tolerance), problem, terahertz);
  }

  private static DoubleStream shares(Problem problem, Spectrum spectrum, int point) {
    return DoubleStream.concat(
        DoubleStream.of(spectrum.reflectance()[point], spectrum.flux()[point]),
        IntStream.range(1, problem.structure().layers().size() - 1)
            .mapToDouble(layer -> spectrum.absorbanceOf(layer)[point]));
  }

  private static double imbalance(Problem problem, Spectrum spectrum, int point) {
    return Math.abs(shares(problem, spectrum, point).sum() - 1);
  }

  private static double apart(Problem problem, Spectrum first, Spectrum second, int point) {
    double[] ours = shares(problem, first, point).toArray();
    double[] theirs = shares(problem, second, point).toArray();
    return IntStream.range(0, ours.length)
        .mapToDouble(share -> Math.abs(ours[share] - theirs[share]))
        .max()
        .orElseThrow();
  }
}
