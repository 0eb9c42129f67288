package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.ribbon;
import static org.hopesolver.Fixtures.solveTo;
import static org.hopesolver.Fixtures.solveWith;
import static org.hopesolver.Fixtures.wafer;
import static org.hopesolver.model.Length.micrometres;
import static org.hopesolver.model.Polarization.TE;
import static org.hopesolver.model.Polarization.TM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Permittivity;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds incoherent layers against closed forms, the mean over a fringe, and an independent solver.
 */
class IncoherentLayersTest {
  private static final Medium AIR = Medium.halfSpace(1);
  private static final Medium OXIDE = film(3.9, 0.5, 0.3);
  private static final Sheet RIBBONS = graphene(Envelope.step(0.5));
  private static final Sheet MAGNETISED =
      Sheet.ofTensor(ConductivityTensor.drude(new Energy(0.4), new Energy(5e-3), 3, 1e6));

  /**
   * Stokes's pile of m lossless plates transmits (1 - r)/(1 + (2m - 1)r), with r that of one face.
   */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 90", "4, 0", "4, 90"})
  void aPileOfPlatesFollowsStokes(int plates, double azimuth) {
    List<Layer> layers = new ArrayList<>(List.of(AIR, wafer(11.7, 0, 500)));
    for (int plate = 1; plate < plates; plate++) {
      layers.addAll(List.of(wafer(1, 0, 300), wafer(11.7, 0, 500)));
    }
    layers.add(AIR);
    double face = Math.pow((Math.sqrt(11.7) - 1) / (Math.sqrt(11.7) + 1), 2);
    Spectrum spectrum =
        solveTo(1e-10, conical(Structure.planar(layers), PolarizationState.TM, 0, azimuth), 3);
    assertThat(spectrum.transmittance()[0])
        .isCloseTo((1 - face) / (1 + (2 * plates - 1) * face), within(1e-10));
    assertThat(spectrum.absorbance()[0]).isCloseTo(0, within(1e-10));
  }

  static Stream<Problem> oneOrder() {
    Medium wafer = wafer(11.7, 0, 500);
    Sheet disc = Sheet.of(GRAPHENE).withShapes(Shape.disc(micrometres(2)));
    return Stream.of(
        lit(periodic(4, AIR, RIBBONS, OXIDE, wafer, AIR), TM, 0),
        lit(periodic(4, AIR, wafer, OXIDE, RIBBONS, film(2, 0, 3), new Mirror()), TM, 50),
        lit(
            periodic(
                4,
                Medium.halfSpace(3),
                graphene(Fixtures.UNEVEN),
                wafer,
                graphene(Envelope.uniform()),
                AIR),
            TE,
            50),
        conical(
            periodic(
                4,
                AIR,
                MAGNETISED.withEnvelope(Envelope.step(0.4)),
                wafer,
                MAGNETISED,
                RIBBONS,
                AIR),
            PolarizationState.linearDegrees(30),
            35,
            20),
        conical(
            periodic(4, AIR, OXIDE, wafer, disc, Medium.halfSpace(2)),
            PolarizationState.RCP,
            0,
            0));
  }

  /**
   * The powers are smooth and periodic in the layer's phase, so the trapezoidal rule converges
   * geometrically.
   */
  @ParameterizedTest
  @MethodSource("oneOrder")
  void oneOrderInALosslessLayerGivesTheMeanOverAFringe(Problem problem) {
    double terahertz = 5;
    double top = ((Medium) problem.structure().layers().get(0)).permittivity().at(terahertz).real();
    double normal =
        Math.sqrt(11.7 - top * Math.pow(Math.sin(Math.toRadians(problem.angle().inDegrees())), 2));
    double fringe = Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / terahertz / (2 * normal);
    int steps = 96;
    double reflectance = 0;
    double transmittance = 0;
    try (Plan plan = Plan.create()) {
      for (int step = 0; step < steps; step++) {
        Medium coherent = film(11.7, 0, 500 + fringe * step / steps);
        Spectrum one =
            plan.solve(
                problem.withLayers(
                    layer -> layer instanceof Medium film && !film.isCoherent() ? coherent : layer),
                Frequencies.terahertz(terahertz));
        reflectance += one.reflectance()[0] / steps;
        transmittance += one.transmittance()[0] / steps;
      }
    }
    Spectrum incoherent = solveTo(1e-6, problem, terahertz);
    assertThat(incoherent.reflectance()[0]).isCloseTo(reflectance, within(2e-6));
    assertThat(incoherent.transmittance()[0]).isCloseTo(transmittance, within(2e-6));
  }

  /**
   * The numbers come from an independent NumPy solver, with 53 Fourier orders in every medium,
   * which iterates the powers and integrates the losses by quadrature. At 20 THz five orders
   * propagate in the silicon, and three in the other wafer.
   */
  @ParameterizedTest
  @CsvSource({
    "TM, 4, 0.3233349752, 0.4883405468, 0.4883405468, 0.0320309948, 0.1358115756",
    "TE, 4, 0.4011504370, 0.5232527600, 0.5232527600, 0.0036847710, 0.0523311208",
    "TM, 20, 0.3457240285, 0.4758064319, 0.4833951560, 0.0200422022, 0.0462084901",
    "TE, 20, 0.4041398642, 0.4269620189, 0.4348924163, 0.0178787413, 0.0429634523"
  })
  void aGratingBetweenTwoWafersMatchesAnIndependentSolver(
      Polarization polarization,
      double terahertz,
      double reflectance,
      double transmittance,
      double flux,
      double inOxide,
      double inSheet) {

    Spectrum got =
        solveWith(
            Detail.LAYERS,
            SolverSettings.defaults().withTolerance(1e-8),
            lit(betweenWafers(), polarization, 25),
            terahertz);
    assertThat(got.status(0)).isEqualTo(Status.OK);
    assertThat(
            new double[] {
              got.reflectance()[0],
              got.transmittance()[0],
              got.flux()[0],
              got.absorbanceOf(1)[0],
              got.absorbanceOf(2)[0],
              got.absorbanceOf(3)[0],
              got.absorbanceOf(4)[0]
            })
        .containsExactly(
            new double[] {
              reflectance,
              transmittance,
              flux,
              1 - reflectance - flux - inOxide - inSheet,
              inOxide,
              inSheet,
              0
            },
            within(1e-8));
  }

  /**
   * From the same solver. Out of the plane, each order's TM and TE waves are coherent with each
   * other.
   */
  @Test
  void theSameGratingMatchesItInConicalLight() {
    Spectrum got =
        solveWith(
            Detail.LAYERS,
            SolverSettings.defaults().withTolerance(1e-4),
            conical(betweenWafers(), PolarizationState.RCP, 25, 40),
            20);
    assertThat(got.status(0)).isEqualTo(Status.OK);
    assertThat(
            new double[] {
              got.reflectance()[0],
              got.transmittance()[0],
              got.flux()[0],
              got.absorbanceOf(2)[0],
              got.absorbanceOf(3)[0]
            })
        .containsExactly(
            new double[] {0.3742595156, 0.4516321590, 0.4598981773, 0.0189276759, 0.0445647149},
            within(1e-4));
  }

  /**
   * From the same solver. The uniaxial wafer shifts TM against TE, which the second sheet then
   * sees.
   */
  @Test
  void tensorsOnTwoWafersTurnTheLightAsInThatSolver() {
    Sheet sheet =
        Sheet.ofTensor(
            ConductivityTensor.of(
                constant(0.2, 1), constant(0.5, 0), constant(-0.3, 0), constant(0.4, 0.6)));
    Medium uniaxial =
        wafer(11.7, 0.002, 500).withPermittivityZ(Permittivity.of(new Complex(9, 0.001)));
    Problem problem =
        conical(
            Structure.planar(AIR, sheet, uniaxial, OXIDE, sheet, wafer(4, 0, 200), AIR),
            PolarizationState.linearDegrees(30),
            40,
            20);
    List<ScatteredWave> waves = waves(problem, 4);
    assertThat(waves.stream().mapToDouble(ScatteredWave::efficiency).toArray())
        .containsExactly(new double[] {0.3606409575, 0.4406277066}, within(1e-9));
    assertThat(waves.get(1).rotationDegrees()).isCloseTo(25.5030492747 - 30, within(1e-8));
    assertThat(waves.get(1).tm().real()).isNaN();
  }

  /** So weak a nonlocality changes nothing, but only the fast path takes it. */
  @ParameterizedTest
  @CsvSource({"TM, 0", "TE, 30"})
  void bothPathsAgreeWhereRibbonsDiffractIntoTheWafer(Polarization polarization, double degrees) {
    Sheet ribbons = Sheet.of(constant(0.2, 1.5)).withEnvelope(Envelope.elliptical(0.6));
    Function<Sheet, Problem> stack =
        sheet ->
            lit(
                periodic(12, AIR, wafer(2, 0.001, 400), sheet, OXIDE, wafer(11.7, 0, 500), AIR),
                polarization,
                degrees);
    Spectrum fast =
        solveTo(
            1e-4,
            stack.apply(ribbons.withNonlocality(new Nonlocality(Nonlocality.Model.BGK, 1, 1))),
            9,
            21);
    assertThat(distance(fast, solveTo(1e-6, stack.apply(ribbons), 9, 21))).isLessThan(1e-4);
  }

  /**
   * Reciprocity: the zeroth order passes alike both ways, however it is scattered between. The
   * second stack is the first turned about y.
   */
  @Test
  void theSpecularTransmissionIsReciprocal() {
    Function<Double, Sheet> pair =
        sign -> Sheet.of(constant(0.1, 2)).withShapes(ribbon(5, 0), ribbon(2, 4.5 * sign));
    Medium silicon = wafer(11.7, 0.0005, 500);
    Structure forward = periodic(12, AIR, pair.apply(1.0), OXIDE, silicon, RIBBONS, AIR);
    Structure backward = periodic(12, AIR, RIBBONS, silicon, OXIDE, pair.apply(-1.0), AIR);
    Function<Problem, Double> specular =
        problem ->
            waves(problem, 19).stream()
                .filter(wave -> wave.transmitted() && wave.orderX() == 0)
                .findFirst()
                .orElseThrow()
                .efficiency();
    assertThat(specular.apply(conical(forward, PolarizationState.UNPOLARIZED, 30, 40)))
        .isCloseTo(
            specular.apply(conical(backward, PolarizationState.UNPOLARIZED, 30, -40)),
            within(2e-6));
  }

  /** The orders between those of the shorter period are trapped in the wafer, and never lit. */
  @Test
  void twoEqualRibbonsGiveHalfThePeriod() {
    Sheet sheet = Sheet.of(constant(0, 1.5));
    Problem half =
        conical(
            periodic(6, AIR, sheet.withShapes(ribbon(3, 0)), wafer(11.7, 0, 500), AIR),
            PolarizationState.LCP,
            10,
            25);
    Problem twice =
        conical(
            periodic(
                12, AIR, sheet.withShapes(ribbon(3, -3), ribbon(3, 3)), wafer(11.7, 0, 500), AIR),
            PolarizationState.LCP,
            10,
            25);
    Spectrum spectrum = solveTo(1e-6, twice, 9, 17);
    assertThat(distance(spectrum, solveTo(1e-6, half, 9, 17))).isLessThan(2e-6);
    assertThat(spectrum.absorbance()).containsExactly(new double[2], within(1e-6));
  }

  /**
   * Ribbons along the diagonal of a square cell are plain ones, whose orders are every other one of
   * its lattice.
   */
  @Test
  void theGridAgreesWithRibbonsWhereSeveralOrdersReturn() {
    Sheet sheet = Sheet.of(constant(0.5, 2));
    double period = 30 / Math.sqrt(2);
    Problem plain =
        conical(
            periodic(
                period, AIR, sheet.withShapes(ribbon(period / 2, 0)), wafer(11.7, 0, 500), AIR),
            PolarizationState.TM,
            0,
            45);
    Problem turned =
        conical(
            periodic(
                30,
                AIR,
                sheet.withShapes(ribbon(period / 2, 0).withRotationDegrees(-45)),
                wafer(11.7, 0, 500),
                AIR),
            PolarizationState.TM,
            0,
            0);
    assertThat(distance(solveTo(3e-2, turned, 4.4), solveTo(1e-6, plain, 4.4))).isLessThan(2e-3);
  }

  @Test
  void theOrdersAddUpToThePowers() {
    Problem problem =
        lit(periodic(12, AIR, RIBBONS, wafer(11.7, 0.001, 500), Medium.halfSpace(2)), TM, 20);
    Spectrum spectrum = solveTo(1e-6, problem, 22);
    List<ScatteredWave> waves = waves(problem, 22);
    assertThat(waves).extracting(ScatteredWave::orderX).containsExactly(-1, -1, 0, 0);
    assertThat(waves.get(0).efficiency() + waves.get(2).efficiency())
        .isCloseTo(spectrum.reflectance()[0], within(1e-14));
    assertThat(waves.get(1).efficiency() + waves.get(3).efficiency())
        .isCloseTo(spectrum.transmittance()[0], within(1e-14));
  }

  /** Nothing propagates in a metal, or past the critical angle, so the stack ends there. */
  @ParameterizedTest
  @CsvSource({"-50, 5, 0", "-50, 5, 30", "1, 0, 0", "1, 0, 30"})
  void aLayerThatCarriesNoOrderHidesTheRest(double real, double imaginary, double azimuth) {
    Medium prism = Medium.halfSpace(4);
    Problem hidden =
        conical(
            periodic(4, prism, OXIDE, wafer(real, imaginary, 1), RIBBONS, AIR),
            PolarizationState.TM,
            50,
            azimuth);
    Problem ended =
        conical(
            Structure.planar(
                prism, OXIDE, Medium.halfSpace(Permittivity.of(new Complex(real, imaginary)))),
            PolarizationState.TM,
            50,
            0);
    assertThat(distance(solveTo(1e-6, hidden, 5), solveTo(1e-6, ended, 5))).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({"0", "30"})
  void aWaferThatLasesIsFlagged(double azimuth) {
    Structure laser = Structure.planar(AIR, wafer(11.7, -0.2, 500), AIR).allowingGain();
    assertThat(
            Fixtures.solve(
                    SolverSettings.defaults(), conical(laser, PolarizationState.TM, 0, azimuth), 5)
                .status(0))
        .isNotEqualTo(Status.OK);
  }

  @Test
  void moreOrdersThanCanBeFollowedAreFlagged() {
    Problem problem = Problem.of(periodic(1000, AIR, RIBBONS, wafer(11.7, 0, 5000), AIR));
    assertThat(
            Fixtures.solve(
                    BackendChoice.VECTOR,
                    SolverSettings.defaults().withTolerance(1e-2),
                    problem.withLayers(
                        layer ->
                            layer.equals(RIBBONS)
                                ? Sheet.of(constant(1, 0)).withEnvelope(Envelope.step(0.5))
                                : layer),
                    12)
                .status(0))
        .isEqualTo(Status.UNCONVERGED);
  }

  /**
   * No order returns from so lossy a wafer, however many enter it. So it reflects as a half-space,
   * and absorbs the rest.
   */
  @Test
  void anOpaqueWaferFollowsNoOrder() {
    Sheet grating = Sheet.of(constant(1, 0)).withEnvelope(Envelope.step(0.5));
    SolverSettings settings = SolverSettings.defaults().withTolerance(1e-4);
    Spectrum wafer =
        solveWith(
            Detail.LAYERS,
            settings,
            Problem.of(periodic(100, AIR, grating, wafer(11.7, 1, 5000), AIR)),
            12);
    Spectrum deep =
        solveWith(
            Detail.FLUX,
            settings,
            Problem.of(
                periodic(
                    100, AIR, grating, Medium.halfSpace(Permittivity.of(new Complex(11.7, 1))))),
            12);
    assertThat(wafer.status(0)).isEqualTo(Status.OK);
    assertThat(wafer.reflectance()[0]).isCloseTo(deep.reflectance()[0], within(2e-4));
    assertThat(wafer.absorbanceOf(2)[0]).isCloseTo(deep.flux()[0], within(2e-4));
  }

  @ParameterizedTest
  @CsvSource({"0, UNCONVERGED", "0.5, OK"})
  void aHyperbolicWaferIsFlaggedUnlessItAbsorbsItsEndlessOrders(double loss, Status status) {
    Medium crystal = wafer(3, loss, 500).withPermittivityZ(Permittivity.of(new Complex(-2, loss)));
    assertThat(
            Fixtures.solve(
                    BackendChoice.VECTOR,
                    SolverSettings.defaults().withTolerance(1e-4),
                    Problem.of(periodic(4, AIR, RIBBONS, crystal, AIR)),
                    5)
                .status(0))
        .isEqualTo(status);
  }

  @Test
  void aHalfSpaceCannotBeIncoherentAndAWaferHasNoField() {
    assertThatIllegalArgumentException()
        .isThrownBy(AIR::incoherent)
        .withMessageContaining("only a film");
    Problem problem = Problem.of(periodic(4, AIR, RIBBONS, wafer(11.7, 0, 500), AIR));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NearField.of(problem, Frequency.terahertz(5), SolverSettings.defaults()))
        .withMessageContaining("incoherent");
  }

  private static Structure betweenWafers() {
    Sheet sheet = Sheet.of(constant(0.2, 1.5)).withEnvelope(Envelope.sinusoidal(0.8));
    return periodic(
        12,
        AIR,
        wafer(11.7, 0.002, 500),
        OXIDE,
        sheet,
        wafer(4, 0, 200),
        Medium.halfSpace(Permittivity.of(new Complex(2, 1))));
  }

  private static Conductivity constant(double real, double imaginary) {
    return Conductivity.of(new Complex(real, imaginary));
  }

  private static Structure periodic(double period, Layer... layers) {
    return Structure.periodic(micrometres(period), layers);
  }

  private static List<ScatteredWave> waves(Problem problem, double terahertz) {
    List<ScatteredWave> waves = new ArrayList<>();
    try (Plan plan = Plan.create()) {
      Report report =
          plan.streamWithOrders(
              problem, Frequencies.terahertz(terahertz), point -> waves.addAll(point.waves()));
      assertThat(report.count(Status.OK)).isOne();
    }
    return waves;
  }
}
