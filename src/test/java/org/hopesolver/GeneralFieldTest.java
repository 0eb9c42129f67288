package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.hopesolver.Fixtures.AIR;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.GeneralFieldLawsTest.distance;
import static org.hopesolver.model.Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.NearField.Fields;
import org.hopesolver.NearField.Vector;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Near fields on the general path: against the fast path and finer solves, and at the limits. */
class GeneralFieldTest {
  /** The wavelength is 64 µm, so that anomalies and nodes fall on numbers that doubles hold. */
  private static final Frequency FREQUENCY =
      Frequency.terahertz(LIGHT_SPEED_MICROMETRE_TERAHERTZ / 64);

  private static final SolverSettings ROUGH = SolverSettings.defaults().withTolerance(1e-3);
  private static final Sheet RIBBONS = graphene(Envelope.step(0.5));

  static Stream<Arguments> stacks() {
    Sheet nonlocal =
        Sheet.of(GRAPHENE).withNonlocality(new Nonlocality(Nonlocality.Model.BGK, 1e7, 0.09));
    Sheet conductor =
        Sheet.of(Conductivity.of(new Complex(0.5, 3))).withEnvelope(Envelope.step(0.5));
    return Stream.of(
        Arguments.of(
            "buried, over a nonlocal sheet and a mirror",
            4,
            35,
            List.of(
                AIR,
                film(3, 0.4, 0.5),
                RIBBONS,
                film(4, 0, 1),
                nonlocal,
                film(2, 0, 3),
                new Mirror())),
        Arguments.of("at a Rayleigh anomaly", 64, 0, List.of(AIR, conductor, film(1, 0, 3), AIR)),
        Arguments.of(
            "beyond the first zone, past total reflection",
            48,
            -60,
            List.of(Medium.halfSpace(9), conductor, film(2, 0.1, 2), AIR)),
        Arguments.of(
            "at a node of E over a mirror",
            4,
            0,
            List.of(AIR, RIBBONS, film(4, 0, 16), new Mirror())),
        Arguments.of(
            "on an opaque metal",
            4,
            20,
            List.of(AIR, RIBBONS, film(4, 0, 1), film(-1e4, 1e4, 200), AIR)),
        Arguments.of(
            "with no sheet, in a film of ε = 0",
            4,
            0,
            List.of(AIR, film(0, 0, 2), film(11.7, 0, 500), AIR)));
  }

  /**
   * Linear light and a shape send a problem to the general path. The fast path has its own
   * recursion and its own solver.
   */
  @ParameterizedTest(name = "{0}")
  @MethodSource("stacks")
  void atAzimuthZeroItEqualsTheFastPath(
      String name, double period, double degrees, List<Layer> layers) {
    Structure structure = Structure.periodic(Length.micrometres(period), layers);
    List<Layer> shaped =
        layers.stream()
            .map(
                layer ->
                    layer instanceof Sheet sheet && sheet.isPatterned()
                        ? Sheet.of(sheet.conductivity())
                            .withShapes(Shape.ribbon(Length.micrometres(period / 2)))
                        : layer)
            .toList();
    Problem problem =
        lit(Structure.periodic(Length.micrometres(period), shaped), Polarization.TM, degrees)
            .withPolarization(PolarizationState.RCP);
    NearField general = NearField.of(problem, FREQUENCY, ROUGH);
    NearField tm = NearField.of(lit(structure, Polarization.TM, degrees), FREQUENCY, ROUGH);
    NearField te = NearField.of(lit(structure, Polarization.TE, degrees), FREQUENCY, ROUGH);
    assertThat(general.status()).isEqualTo(Status.OK);
    double[] x = {0.1 * period, 0.26 * period, 0.6 * period, -3.3 * period};
    for (double z : new double[] {70, 0.3, -0.3, -1.02, -2.5, -8, -150, -600}) {
      List<Fields> ours = general.along(x, z);
      List<Fields> first = tm.along(x, z);
      List<Fields> second = te.along(x, z);
      for (int i = 0; i < x.length; i++) {
        double error = ours.get(i).error() + first.get(i).error() + second.get(i).error() + 1e-11;
        assertThat(error).as("the error at z = %s", z).isLessThan(ROUGH.tolerance());
        assertThat(
                distance(
                    ours.get(i).electric(),
                    circular(first.get(i).electric(), second.get(i).electric())))
            .as("E at z = %s", z)
            .isLessThan(error);
        assertThat(
                distance(
                    ours.get(i).magnetic(),
                    circular(first.get(i).magnetic(), second.get(i).magnetic())))
            .as("H at z = %s", z)
            .isLessThan(error);
      }
    }
  }

  /** The reference is a solve at a tolerance a thousand times finer. */
  @Test
  void theErrorHoldsAgainstAFinerSolve() {
    Random random = new Random(12);
    for (int trial = 0; trial < 2; trial++) {
      double period = 2 + 8 * random.nextDouble();
      double width = period * (0.2 + 0.6 * random.nextDouble());
      double centre = period * random.nextDouble();
      ConductivityTensor tensor =
          ConductivityTensor.drude(
              Energy.electronvolts(0.2 + 0.4 * random.nextDouble()),
              Energy.electronvolts(0.001 + 0.005 * random.nextDouble()),
              6 * random.nextDouble(),
              1e6);
      Sheet sheet =
          Sheet.ofTensor(tensor)
              .withShapes(Shape.ribbon(Length.micrometres(width)).withXMicrometres(centre));
      Problem problem =
          lit(between(period, sheet), Polarization.TM, 70 * random.nextDouble())
              .withAzimuthDegrees(360 * random.nextDouble())
              .withPolarization(PolarizationState.linearDegrees(180 * random.nextDouble()));
      NearField rough =
          NearField.of(problem, FREQUENCY, SolverSettings.defaults().withTolerance(1e-2));
      NearField fine =
          NearField.of(problem, FREQUENCY, SolverSettings.defaults().withTolerance(1e-5));
      assertThat(rough.status()).isEqualTo(Status.OK);
      assertThat(fine.status()).isEqualTo(Status.OK);
      // From the ribbon's middle to past its edge.
      double[] x =
          IntStream.rangeClosed(0, 60)
              .mapToDouble(j -> period / 2 + centre + width * j / 100)
              .toArray();
      for (double z : new double[] {width / 100, -width / 100, width}) {
        List<Fields> ours = rough.along(x, z);
        List<Fields> better = fine.along(x, z);
        double largest = 0;
        double estimated = 0;
        for (int i = 0; i < x.length; i++) {
          largest =
              Math.max(
                  largest,
                  Math.hypot(
                      distance(ours.get(i).electric(), better.get(i).electric()),
                      distance(ours.get(i).magnetic(), better.get(i).magnetic())));
          estimated = Math.max(estimated, ours.get(i).error());
        }
        assertThat(largest).as("trial %s at z = %s", trial, z).isLessThan(estimated);
        assertThat(estimated).isLessThan(1e-2);
      }
    }
  }

  /** With nothing in its way, the field is the incident wave of docs/fields.md. */
  @Test
  void theIncidentWaveFollowsTheConventions() {
    Problem problem =
        lit(Structure.planar(AIR, AIR), Polarization.TM, 60)
            .withAzimuthDegrees(90)
            .withPolarization(PolarizationState.RCP);
    Vector tm = new Vector(Complex.ZERO, new Complex(0.5, 0), new Complex(Math.sqrt(0.75), 0));
    Vector te = new Vector(new Complex(-1, 0), Complex.ZERO, Complex.ZERO);
    assertThat(
            distance(NearField.of(problem, FREQUENCY, ROUGH).at(5, 0).electric(), circular(tm, te)))
        .isLessThan(1e-14);
  }

  @Test
  void shapesMayLeaveAWholeSheetOrNothing() {
    Shape whole = Shape.ribbon(Length.micrometres(4));
    Sheet sheet = Sheet.of(GRAPHENE);
    Vector expected = solve(between(4, sheet)).current(1, 1).get(0).density();
    assertThat(
            distance(
                solve(between(4, sheet.withShapes(whole))).current(1, 1).get(0).density(),
                expected))
        .isLessThan(1e-14);
    NearField empty = solve(between(4, sheet.withShapes(whole.asHole())));
    assertThat(empty.status()).isEqualTo(Status.OK);
    assertThat(empty.current(1, 1).get(0).density().abs()).isZero();
  }

  /** Each ribbon needs at least eight unknowns, and the limit is 800. */
  @Test
  void moreRibbonsThanAnyBasisTakesAreFlagged() {
    List<Shape> shapes =
        IntStream.range(0, 128)
            .mapToObj(j -> Shape.ribbon(Length.micrometres(0.5)).withXMicrometres(j - 64))
            .toList();
    NearField field = solve(between(128, Sheet.of(GRAPHENE).withShapes(shapes)));
    assertThat(field.status()).isEqualTo(Status.UNCONVERGED);
    assertThat(field.at(1, 1).error()).isInfinite();
    assertThat(field.at(1, 1).electric().abs()).isFinite();
  }

  @Test
  void whatHasNoFieldIsRefusedWithWhatToUseInstead() {
    Problem problem = Problem.of(between(4, RIBBONS)).withAzimuthDegrees(10);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                NearField.of(
                    problem.withPolarization(PolarizationState.UNPOLARIZED), FREQUENCY, ROUGH))
        .withMessageContaining("solve for TM and for TE");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NearField.of(problem, FREQUENCY, by(Method.KRYLOV)))
        .withMessageContaining("auto or galerkin");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Traces.of(problem, FREQUENCY, ROUGH))
        .withMessageContaining("use NearField");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EnvelopeSeries.of(problem, FREQUENCY, ROUGH))
        .withMessageContaining("use NearField");
  }

  private static NearField solve(Structure structure) {
    return NearField.of(Problem.of(structure), FREQUENCY, ROUGH);
  }

  /** Returns (TM + i TE)/√2. */
  private static Vector circular(Vector tm, Vector te) {
    double share = Math.sqrt(0.5);
    return new Vector(
        tm.x().plus(te.x().times(Complex.I)).times(share),
        tm.y().plus(te.y().times(Complex.I)).times(share),
        tm.z().plus(te.z().times(Complex.I)).times(share));
  }
}
