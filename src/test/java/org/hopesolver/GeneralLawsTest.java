package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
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
import static org.hopesolver.Fixtures.waves;
import static org.hopesolver.model.PolarizationState.RCP;
import static org.hopesolver.model.PolarizationState.TE;
import static org.hopesolver.model.PolarizationState.TM;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hopesolver.internal.solver.general.RandomPatterns;
import org.hopesolver.model.Complex;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded draws on the general path, held to laws that need no reference. Each side has its own
 * tolerance.
 */
class GeneralLawsTest {
  private static final double TOLERANCE = 1e-6;

  /** The fast path shares no stack, no kernel and no sum with it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void atAzimuthZeroARibbonGivesTheFastPathsAnswer(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double period = random.nextDouble(2, 60);
    double fill = random.nextDouble(0.1, 0.9);
    Sheet nonlocal =
        Sheet.of(GRAPHENE).withNonlocality(new Nonlocality(Nonlocality.Model.BGK, 1e6, 0.09));
    Function<Sheet, Structure> stack =
        sheet ->
            Structure.periodic(
                Length.micrometres(period),
                Medium.halfSpace(2),
                sheet,
                film(3.9, 0.1, period / 5),
                nonlocal,
                film(-5, 2, 0.3),
                seed % 3 == 0 ? new Mirror() : Medium.halfSpace(11.7));
    Polarization polarization = Polarization.values()[seed % 2];
    double degrees = random.nextDouble(-80, 80);
    double terahertz = random.nextDouble(5, 12) / Math.sqrt(period);
    Problem fast = lit(stack.apply(graphene(Envelope.step(fill))), polarization, degrees);
    Problem general =
        lit(
            stack.apply(Sheet.of(GRAPHENE).withShapes(ribbon(fill * period, 0))),
            polarization,
            degrees);

    List<ScatteredWave> expected = waves(fast, terahertz);
    List<ScatteredWave> actual = waves(general, terahertz);
    assertThat(actual).hasSameSizeAs(expected);
    for (int index = 0; index < expected.size(); index++) {
      assertThat(actual.get(index).orderX()).isEqualTo(expected.get(index).orderX());
      assertThat(actual.get(index).efficiency())
          .isCloseTo(expected.get(index).efficiency(), within(2 * TOLERANCE));
      assertThat(actual.get(index).tm().minus(expected.get(index).tm()).abs())
          .isLessThan(10 * TOLERANCE);
      assertThat(actual.get(index).te().minus(expected.get(index).te()).abs())
          .isLessThan(10 * TOLERANCE);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void twoEqualRibbonsHalfAPeriodApartHaveHalfThePeriod(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double period = random.nextDouble(4, 40);
    double width = period * random.nextDouble(0.1, 0.4);
    double x = period * random.nextDouble();
    Sheet sheet = magnetised(random.nextDouble(-8, 8));
    double degrees = random.nextDouble(-80, 80);
    double azimuth = random.nextDouble(360);
    Structure doubled =
        between(period, sheet.withShapes(ribbon(width, x), ribbon(width, x + period / 2)));
    Structure single = between(period / 2, sheet.withEnvelope(Envelope.step(2 * width / period)));
    assertAgree(
        conical(doubled, RCP, degrees, azimuth), conical(single, RCP, degrees, azimuth), 2, 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void shiftingOrTurningPatternAndLightTogetherChangesNoPower(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double degrees = random.nextDouble(-80, 80);
    double azimuth = random.nextDouble(360);
    PolarizationState light = PolarizationState.linearDegrees(random.nextDouble(180));
    Problem original = conical(twoSheets(4, 0, 1), light, degrees, azimuth);
    assertAgree(
        conical(twoSheets(4, random.nextDouble(-50, 50), 1), light, degrees, azimuth),
        original,
        2,
        6);
    // Half a turn is the only one that leaves ribbons along y.
    assertAgree(conical(twoSheets(4, 0, -1), light, degrees, azimuth + 180), original, 2, 6);
  }

  @Test
  void turningAWholeSheetsTensorWithTheLightChangesNoPower() {
    ConductivityTensor tensor =
        ConductivityTensor.electronGas(1e13, 0.15, 0.7, new Energy(4e-3), 3);
    Problem turned = conical(between(1, Sheet.ofTensor(tensor.rotatedDegrees(77))), RCP, 50, 97);
    Problem original = conical(between(1, Sheet.ofTensor(tensor)), RCP, 50, 20);
    assertThat(distance(solveTo(1e-12, turned, 1, 3), solveTo(1e-12, original, 1, 3)))
        .isLessThan(1e-14);
    Problem lightAlone = original.withAzimuthDegrees(97);
    assertThat(distance(solveTo(1e-12, lightAlone, 1, 3), solveTo(1e-12, original, 1, 3)))
        .isGreaterThan(1e-3);
  }

  /** Galerkin's method conserves energy in any basis, so this holds far within the tolerance. */
  @ParameterizedTest
  @ValueSource(ints = {8, 9, 10, 12, 13, 22, 24, 31})
  void aLosslessStackAbsorbsNothing(int seed) {
    RandomPatterns draw = RandomPatterns.lossless(seed, 2);
    assertThat(solveTo(1e-3, draw.problem(), draw.terahertz()).absorbance())
        .containsExactly(new double[2], within(1e-9));
  }

  /**
   * The reversed light has both its axes turned by half a turn. In reflection those two signs
   * cancel, and the amplitudes are those of unit waves, so the matrix is simply transposed.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void reversingTheLightAndTheMagneticFieldTransposesTheReflection(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double tesla = random.nextDouble(2, 8);
    double degrees = random.nextDouble(10, 80);
    double azimuth = random.nextDouble(360);
    double terahertz = random.nextDouble(2, 6);
    Complex[][] ahead = reflection(twoSheets(tesla, 0, 1), degrees, azimuth, terahertz);
    Complex[][] back = reflection(twoSheets(-tesla, 0, 1), degrees, azimuth + 180, terahertz);
    for (int entry = 0; entry < 4; entry++) {
      assertThat(ahead[entry / 2][entry % 2].minus(back[entry % 2][entry / 2]).abs())
          .isLessThan(10 * TOLERANCE);
    }
    Complex[][] unreversed = reflection(twoSheets(tesla, 0, 1), degrees, azimuth + 180, terahertz);
    assertThat(ahead[0][1].minus(unreversed[1][0]).abs()).isGreaterThan(1e-3);
  }

  @Test
  void ribbonsOfSheetsInOnePlaneActAsThoseOfOneSheet() {
    Sheet sheet = Sheet.of(GRAPHENE);
    Structure two =
        Structure.periodic(
            Length.micrometres(8),
            Medium.halfSpace(3),
            sheet.withShapes(ribbon(3, -1.5)),
            sheet.withShapes(ribbon(1.5, 2)),
            Medium.halfSpace(4));
    Structure one = between(8, sheet.withShapes(ribbon(3, -1.5), ribbon(1.5, 2)));
    assertAgree(conical(two, RCP, 30, 40), conical(one, RCP, 30, 40), 3, 5);
  }

  @Test
  void aUniaxialMediumWithEqualPermittivitiesIsIsotropic() {
    Permittivity metal = Permittivity.of(new Complex(-9, 1));
    Function<UnaryOperator<Medium>, Problem> problem =
        change ->
            conical(
                Structure.periodic(
                    Length.micrometres(8),
                    Medium.halfSpace(1),
                    graphene(Envelope.step(0.5)),
                    change.apply(film(3.9, 0.2, 1)),
                    change.apply(Medium.halfSpace(metal))),
                RCP,
                30,
                40);
    assertAgree(
        problem.apply(medium -> medium.withPermittivityZ(medium.permittivity())),
        problem.apply(medium -> medium),
        3,
        5);
  }

  /**
   * Fresnel's formula r = (Y₀ - Y)/(Y₀ + Y), with Y = ε/γ and γ² = ε(1 - k²/ε_z) in TM, and Y = γ
   * in TE.
   */
  @ParameterizedTest
  @CsvSource({"4, 9", "4, -3", "-4, 0.5"})
  void aLosslessUniaxialHalfSpaceReflectsAsFresnelSays(double along, double across) {
    Structure structure =
        Structure.planar(
            Medium.halfSpace(2),
            Medium.halfSpace(along).withPermittivityZ(Permittivity.of(across)));
    // At 45° in ε = 2, k = 1 and γ₀ = 1.
    double admittance = Math.abs(along) / Math.sqrt(along * (1 - 1 / across));
    Spectrum tm = solveTo(1e-12, conical(structure, TM, 45, 10), 3);
    assertThat(tm.reflectance()[0])
        .isCloseTo(Math.pow((2 - admittance) / (2 + admittance), 2), within(1e-14));
    assertThat(tm.absorbance()[0]).isCloseTo(0, within(1e-14));
    double normal = Math.sqrt(Math.max(0, along - 1));
    assertThat(solveTo(1e-12, conical(structure, TE, 45, 10), 3).reflectance()[0])
        .isCloseTo(Math.pow((1 - normal) / (1 + normal), 2), within(1e-14));
  }

  private static Sheet magnetised(double tesla) {
    return Sheet.ofTensor(
        ConductivityTensor.drude(new Energy(0.4), new Energy(3.7e-3), tesla, 1e6));
  }

  /**
   * Returns a stack with no symmetry, moved along x and perhaps turned by half a turn, for which
   * the sense is -1.
   */
  private static Structure twoSheets(double tesla, double shift, double sense) {
    ConductivityTensor gas =
        ConductivityTensor.electronGas(1e13, 0.15, 0.7, new Energy(4e-3), tesla).rotatedDegrees(30);
    return Structure.periodic(
        Length.micrometres(6),
        Medium.halfSpace(1),
        magnetised(tesla).withShapes(ribbon(2, shift + sense)),
        film(3.9, 0.1, 1.5).withPermittivityZ(Permittivity.of(6)),
        Sheet.of(GRAPHENE).withShapes(ribbon(3, shift - 0.5 * sense)),
        film(2, 0, 3),
        Sheet.ofTensor(gas),
        Medium.halfSpace(4));
  }

  private static void assertAgree(Problem actual, Problem expected, double... terahertz) {
    assertThat(
            distance(
                solveTo(TOLERANCE, actual, terahertz), solveTo(TOLERANCE, expected, terahertz)))
        .isLessThan(2 * TOLERANCE);
  }

  /** Returns the specular amplitudes, by incident and then by reflected polarization. */
  static Complex[][] reflection(
      Structure structure, double degrees, double azimuth, double terahertz) {
    return Stream.of(TM, TE)
        .flatMap(light -> waves(conical(structure, light, degrees, azimuth), terahertz).stream())
        .filter(wave -> wave.orderX() == 0 && !wave.transmitted())
        .map(wave -> new Complex[] {wave.tm(), wave.te()})
        .toArray(Complex[][]::new);
  }
}
