package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.ribbon;
import static org.hopesolver.Fixtures.solveTo;
import static org.hopesolver.model.PolarizationState.RCP;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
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
import org.junit.jupiter.params.provider.EnumSource;

/** The general path at singular points, at its limits, and on what it refuses. */
class GeneralExtremesTest {
  private static final Conductivity NONE = Conductivity.of(Complex.ZERO);

  /** With a period of this many µm in vacuum, the first orders graze at exactly 1 THz. */
  private static final double WAVELENGTH = Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;

  /** Z is infinite there in TE. The fast path treats that pole in another way. */
  @ParameterizedTest
  @EnumSource(Polarization.class)
  void onARayleighAnomalyItGivesTheFastPathsAnswer(Polarization polarization) {
    double[] terahertz = {Math.nextDown(1.0), 1, Math.nextUp(1.0), 1 + 1e-12};
    Problem fast = lit(freeStanding(graphene(Envelope.step(0.1))), polarization, 0);
    Problem general =
        lit(
            freeStanding(Sheet.of(GRAPHENE).withShapes(ribbon(0.1 * WAVELENGTH, 20))),
            polarization,
            0);
    assertThat(distance(solveTo(1e-9, general, terahertz), solveTo(1e-9, fast, terahertz)))
        .isLessThan(2e-9);
  }

  /** The powers go as the root of the detuning, so 1e-14 of it moves them by about 1e-7. */
  @Test
  void aConicalAnomalyOfTensorSheetsIsFiniteAndContinuous() {
    Sheet sheet =
        Sheet.ofTensor(ConductivityTensor.drude(new Energy(0.4), new Energy(3.7e-3), 3, 1e6));
    Structure structure =
        Structure.periodic(
            Length.micrometres(WAVELENGTH),
            Medium.halfSpace(1),
            sheet.withShapes(ribbon(30, 0)),
            film(1, 0, 60),
            sheet.withShapes(ribbon(20, 100)),
            Medium.halfSpace(1));
    // Order -1 grazes where (sin θ cos φ - λ/d)² + (sin θ sin φ)² = 1.
    double along = 0.5 * Math.sin(Math.toRadians(40));
    double anomaly = 1 / (0.5 * Math.cos(Math.toRadians(40)) + Math.sqrt(1 - along * along));
    double[] terahertz =
        IntStream.rangeClosed(-3, 3)
            .mapToDouble(step -> anomaly + step * Math.ulp(anomaly))
            .toArray();
    Problem problem = conical(structure, RCP, 30, 40);
    double nearby = solveTo(1e-8, problem, anomaly * (1 + 1e-14)).reflectance()[0];
    assertThat(Arrays.stream(solveTo(1e-8, problem, terahertz).reflectance()))
        .allMatch(value -> Math.abs(value - nearby) < 1e-6);
  }

  /** There the zeroth order itself is the pole. */
  @Test
  void grazingLightGivesTheFastPathsAnswer() {
    Structure shaped = freeStanding(Sheet.of(GRAPHENE).withShapes(ribbon(0.1 * WAVELENGTH, 0)));
    Problem fast = lit(freeStanding(graphene(Envelope.step(0.1))), Polarization.TE, 89.99999);
    assertThat(
            distance(
                solveTo(1e-10, lit(shaped, Polarization.TE, 89.99999), 0.3),
                solveTo(1e-10, fast, 0.3)))
        .isLessThan(2e-10);
  }

  /** At the azimuth 0, TM sees σ_xx alone and TE σ_yy alone. The fast path gives each. */
  @ParameterizedTest
  @CsvSource({"true, false", "false, true", "false, false"})
  void aSingularDiagonalTensorActsOnOnePolarization(boolean across, boolean along) {
    Conductivity xx = across ? GRAPHENE : NONE;
    Conductivity yy = along ? GRAPHENE : NONE;
    Envelope step = Envelope.step(0.5);
    Structure structure =
        between(8, Sheet.ofTensor(ConductivityTensor.diagonal(xx, yy)).withEnvelope(step));
    for (Polarization polarization : Polarization.values()) {
      Structure scalar =
          between(8, Sheet.of(polarization == Polarization.TM ? xx : yy).withEnvelope(step));
      assertThat(
              distance(
                  solveTo(1e-8, lit(structure, polarization, 30), 3),
                  solveTo(1e-8, lit(scalar, polarization, 30), 3)))
          .isLessThan(2e-8);
    }
  }

  @Test
  void aTurnedSingularTensorIsTheLimitOfRegularOnes() {
    DoubleFunction<Spectrum> withWeakAxis =
        weak -> {
          ConductivityTensor tensor =
              ConductivityTensor.diagonal(GRAPHENE, Conductivity.of(new Complex(weak, 0)))
                  .rotatedDegrees(30);
          return solveTo(
              1e-8,
              conical(
                  between(8, Sheet.ofTensor(tensor).withEnvelope(Envelope.step(0.5))), RCP, 30, 40),
              2,
              4);
        };
    assertThat(distance(withWeakAxis.apply(0), withWeakAxis.apply(1e-9))).isLessThan(3e-8);
  }

  /** With σ_xx = 0, the edge magnetoplasmon has no width that a basis could resolve. */
  @Test
  void aPureHallRibbonIsFiniteAndFlagged() {
    ConductivityTensor hall =
        ConductivityTensor.of(
            NONE, Conductivity.of(Complex.ONE), Conductivity.of(new Complex(-1, 0)), NONE);
    assertFlagged(
        conical(between(8, Sheet.ofTensor(hall).withEnvelope(Envelope.step(0.5))), RCP, 0, 0), 3);
  }

  /** Such a film guides orders without end, each with a pole of its own. */
  @Test
  void ribbonsOnALosslessHyperbolicFilmAreFlagged() {
    Medium film = film(-4, 0, 1).withPermittivityZ(Permittivity.of(3));
    assertFlagged(
        Problem.of(
            Structure.periodic(
                Length.micrometres(8),
                Medium.halfSpace(1),
                graphene(Envelope.step(0.5)),
                film,
                Medium.halfSpace(2))),
        3);
  }

  @Test
  void moreRibbonsThanAnyBasisCanHoldAreFlagged() {
    List<Shape> shapes =
        IntStream.range(0, Structure.MAX_SHAPES).mapToObj(index -> ribbon(0.5, index)).toList();
    assertFlagged(
        Problem.of(between(Structure.MAX_SHAPES, Sheet.of(GRAPHENE).withShapes(shapes))), 3);
  }

  /**
   * Far below its resonance a slit is a capacitor, whose charge crowds to its edges. A small basis
   * finds too little of it, and hardly changes as it grows. The fast path is the reference, far
   * more finely.
   */
  @ParameterizedTest
  @CsvSource({"0.999, 1e-2", "0.9999, 3e-2"})
  void aNarrowSlitIsWithinItsErrorAtALooseTolerance(double fill, double tolerance) {
    Sheet metal = Sheet.of(Conductivity.of(new Complex(300, 0)));
    double[] terahertz = {0.01, 0.1, 1};
    Spectrum general =
        Fixtures.solve(
            BackendChoice.VECTOR,
            SolverSettings.defaults().withTolerance(tolerance),
            Problem.of(between(8, metal.withShapes(ribbon(8 * fill, 0)))),
            terahertz);
    Spectrum fast =
        solveTo(1e-6, Problem.of(between(8, metal.withEnvelope(Envelope.step(fill)))), terahertz);
    for (int point = 0; point < terahertz.length; point++) {
      assertThat(distance(general, fast, point)).isLessThan(general.error()[point] + 1e-6);
    }
    assertThat(general.status(0)).isEqualTo(Status.OK);
  }

  /**
   * The Drude weights add, so the sum is the sheet with the sum of the Fermi levels. Each carries
   * its share.
   */
  @Test
  void equalRibbonsInOnePlaneAddTheirConductivities() {
    DoubleFunction<Sheet> ribbons =
        level ->
            Sheet.of(Conductivity.drude(new Energy(level), new Energy(3.7e-3)))
                .withEnvelope(Envelope.elliptical(0.5));
    Problem stacked =
        Problem.of(
            Structure.periodic(
                Length.micrometres(8),
                Medium.halfSpace(3),
                ribbons.apply(0.1),
                ribbons.apply(0.3),
                Medium.halfSpace(4)));
    Problem single = Problem.of(between(8, ribbons.apply(0.4)));
    assertThat(distance(solveTo(1e-8, stacked, 3, 5), solveTo(1e-8, single, 3, 5)))
        .isLessThan(2e-8);

    SolverSettings settings = SolverSettings.defaults().withTolerance(1e-3);
    NearField field = NearField.of(stacked, Frequency.terahertz(3), settings);
    Complex whole =
        NearField.of(single, Frequency.terahertz(3), settings).current(1, 4.5).get(0).density().x();
    assertThat(field.current(1, 4.5).get(0).density().x().minus(whole.times(0.25)).abs())
        .isLessThan(1e-3 * whole.abs());
    assertThat(field.current(2, 4.5).get(0).density().x().minus(whole.times(0.75)).abs())
        .isLessThan(1e-3 * whole.abs());
  }

  /**
   * The fast path takes this as one sheet with an envelope that steps from 1 to 2, on its grids.
   */
  @ParameterizedTest
  @EnumSource(Polarization.class)
  void ribbonsOnAWholeSheetAddToItsConductivity(Polarization polarization) {
    Structure stacked =
        Structure.periodic(
            Length.micrometres(8),
            Medium.halfSpace(3),
            Sheet.of(GRAPHENE).withShapes(ribbon(4, 0)),
            Sheet.of(GRAPHENE),
            Medium.halfSpace(4));
    Envelope steps =
        Envelope.sampled(new double[] {0.25, 0.25, 0.75, 0.75}, new double[] {1, 2, 2, 1});
    Spectrum onGrids = solveTo(1e-6, lit(between(8, graphene(steps)), polarization, 30), 3, 5);
    assertThat(distance(solveTo(1e-8, lit(stacked, polarization, 30), 3, 5), onGrids))
        .isLessThan(1.01e-6);
  }

  @Test
  void shapesAreAddedAndCutInOrderAcrossTheBorderOfTheCell() {
    Sheet sheet = Sheet.of(GRAPHENE);
    assertSame(sheet.withShapes(ribbon(2, 3), ribbon(3, -3.5)), sheet.withShapes(ribbon(4, 4)));
    assertSame(sheet.withShapes(ribbon(4, 0).asHole()), sheet.withShapes(ribbon(4, 4)));
    assertSame(
        sheet.withShapes(ribbon(6, 0), ribbon(4, 0).asHole(), ribbon(2, 1)),
        sheet.withShapes(ribbon(1, -2.5), ribbon(3, 1.5)));
    assertSame(sheet.withShapes(ribbon(4, -2), ribbon(4, 2)), sheet);
    assertSame(sheet.withShapes(ribbon(20, 1)), sheet);
    assertSame(sheet.withShapes(ribbon(2, 0), ribbon(3, 0).asHole()), Sheet.of(NONE));
  }

  @Test
  void whatItDoesNotTakeIsRefusedWithWhatToUse() {
    Sheet ribbons = graphene(Envelope.step(0.5));
    SolverSettings defaults = SolverSettings.defaults();
    for (Method method : List.of(Method.HOPE, Method.KRYLOV, Method.COLLOCATION)) {
      assertRefused(between(8, ribbons), Fixtures.by(method), "use the method auto or galerkin");
    }
    assertRefused(between(8, ribbons), defaults.withModes(64), "set a tolerance");
    assertRefused(between(8, graphene(x -> 1 + x * (1 - x))), defaults, "give its samples");
    assertRefused(
        between(8, ribbons.withNonlocality(new Nonlocality(Nonlocality.Model.BGK, 1e6, 0.09))),
        defaults,
        "make that sheet local");
    assertRefused(
        Structure.periodic(
            Length.micrometres(8),
            Medium.halfSpace(1),
            ribbons,
            graphene(Envelope.step(0.4)),
            Medium.halfSpace(1)),
        defaults,
        "layers 2 and 3 lie in one plane and touch");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ribbons.withShapes(ribbon(1, 0)))
        .withMessageContaining("not both");
  }

  /** Both diagonal entries lose, but the Hermitian part [[1, 2], [2, 1]] has the eigenvalue -1. */
  @Test
  void aTensorWithGainIsRefusedUnlessThatIsAllowed() {
    Conductivity one = Conductivity.of(Complex.ONE);
    Conductivity two = Conductivity.of(new Complex(2, 0));
    Structure structure =
        Structure.planar(
            Medium.halfSpace(1),
            Sheet.ofTensor(ConductivityTensor.of(one, two, two, one)),
            Medium.halfSpace(1));
    assertRefused(
        structure, SolverSettings.defaults(), "has the eigenvalue -1.00000, which is gain");
    // Along that axis t = 2/(2 + σ̂) = 2.
    Problem problem = conical(structure.allowingGain(), PolarizationState.linearDegrees(-45), 0, 0);
    assertThat(solveTo(1e-12, problem, 3).transmittance()[0]).isCloseTo(4, within(1e-14));
  }

  private static Structure freeStanding(Sheet sheet) {
    return Structure.periodic(
        Length.micrometres(WAVELENGTH), Medium.halfSpace(1), sheet, Medium.halfSpace(1));
  }

  private static void assertFlagged(Problem problem, double terahertz) {
    Spectrum spectrum =
        Fixtures.solve(BackendChoice.VECTOR, SolverSettings.defaults(), problem, terahertz);
    assertThat(spectrum.status(0)).isEqualTo(Status.UNCONVERGED);
    assertThat(spectrum.absorbance()[0]).isBetween(-1e-6, 1.0);
    assertThat(spectrum.error()[0]).isBetween(1e-6, 1.01);
  }

  private static void assertSame(Sheet drawn, Sheet plain) {
    assertThat(
            distance(
                solveTo(1e-6, conical(between(8, drawn), RCP, 30, 40), 3),
                solveTo(1e-6, conical(between(8, plain), RCP, 30, 40), 3)))
        .isLessThan(1e-9);
  }

  private static void assertRefused(Structure structure, SolverSettings settings, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fixtures.solve(settings, conical(structure, RCP, 30, 40), 3))
        .withMessageContaining(advice);
  }
}
