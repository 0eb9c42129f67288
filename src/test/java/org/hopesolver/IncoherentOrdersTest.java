package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.AIR;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.Fixtures.constant;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.periodic;
import static org.hopesolver.Fixtures.ribbon;
import static org.hopesolver.Fixtures.solveTo;
import static org.hopesolver.Fixtures.solveWith;
import static org.hopesolver.Fixtures.wafer;
import static org.hopesolver.Fixtures.waves;
import static org.hopesolver.model.Polarization.TM;

import java.util.List;
import java.util.function.Function;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds patterns that diffract into incoherent layers against an independent solver and laws. */
class IncoherentOrdersTest {
  private static final Medium OXIDE = film(3.9, 0.5, 0.3);
  private static final Sheet RIBBONS = graphene(Envelope.step(0.5));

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
}
