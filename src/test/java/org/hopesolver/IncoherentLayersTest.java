package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.AIR;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.Fixtures.constant;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.periodic;
import static org.hopesolver.Fixtures.solveTo;
import static org.hopesolver.Fixtures.wafer;
import static org.hopesolver.Fixtures.waves;
import static org.hopesolver.model.Length.micrometres;
import static org.hopesolver.model.Polarization.TE;
import static org.hopesolver.model.Polarization.TM;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.model.Complex;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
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
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds incoherent layers in which one order propagates against closed forms, the mean over a
 * fringe, and an independent solver.
 */
class IncoherentLayersTest {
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
   * From the independent NumPy solver of {@link IncoherentOrdersTest}. The uniaxial wafer shifts TM
   * against TE, which the second sheet then sees.
   */
  @Test
  void tensorsOnTwoWafersTurnTheLightAsInAnIndependentSolver() {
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
  void aHalfSpaceCannotBeIncoherentAndAWaferHasNoField() {
    assertThatIllegalArgumentException()
        .isThrownBy(AIR::incoherent)
        .withMessageContaining("only a film");
    Problem problem = Problem.of(periodic(4, AIR, RIBBONS, wafer(11.7, 0, 500), AIR));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NearField.of(problem, Frequency.terahertz(5), SolverSettings.defaults()))
        .withMessageContaining("incoherent");
  }
}
