package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.solveTo;
import static org.hopesolver.model.Length.micrometres;
import static org.hopesolver.model.PolarizationState.RCP;
import static org.hopesolver.model.PolarizationState.TM;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns in two directions, held to laws that need no reference. Each side has its own error. */
class PlaneLawsTest {
  private static final Sheet SHEET = Sheet.of(GRAPHENE);
  private static final Shape DISC = Shape.disc(micrometres(4));
  private static final Shape ELLIPSE = Shape.ellipse(micrometres(4), micrometres(2.5));

  /** It has a reflex corner, and no symmetry. */
  private static final Shape ARROW =
      Shape.polygon(
          List.of(
              new Shape.Vertex(3, 0),
              new Shape.Vertex(-2, 2.5),
              new Shape.Vertex(-1, 0.3),
              new Shape.Vertex(-2, -2)));

  /**
   * The dipole modes' plasmon wavenumbers times the radius come from an independent NumPy
   * implementation. Here that wavenumber is 2k₀/|σ̂|, and the discs lie too far apart to feel one
   * another or the light's wavelength.
   */
  @ParameterizedTest
  @CsvSource({"1.09773, 1e-5", "4.9140, 1e-4", "8.134, 1e-3"})
  void anIsolatedDiscResonatesAtItsEigenvalues(double eigenvalue, double lastDigit) {
    double radius = 0.005;
    double conductance = 1e-4;
    Sheet sheet =
        Sheet.of(Conductivity.of(new Complex(3e-4 * conductance, conductance)))
            .withShapes(Shape.disc(micrometres(2 * radius)));
    Problem problem =
        Problem.of(
            Structure.periodic(micrometres(1), Medium.halfSpace(1), sheet, Medium.halfSpace(1)));
    double terahertzPerPhase =
        conductance / (2 * radius) * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / (2 * Math.PI);
    try (Plan plan = Plan.create(SolverSettings.defaults().withTolerance(1e-9))) {
      double peak = 1.01 * eigenvalue;
      for (double step = 1e-3 * eigenvalue; step > 1e-8; step /= 16) {
        Frequencies near =
            Frequencies.linear(
                Frequency.terahertz((peak - 20 * step) * terahertzPerPhase),
                Frequency.terahertz((peak + 20 * step) * terahertzPerPhase),
                41);
        double[] absorbed = plan.solve(problem, near).absorbance();
        peak =
            near.terahertzAt(
                    IntStream.range(0, 41)
                        .reduce((best, next) -> absorbed[next] > absorbed[best] ? next : best)
                        .orElseThrow())
                / terahertzPerPhase;
      }
      assertThat(peak).isCloseTo(eigenvalue, within(lastDigit));
    }
  }

  @Test
  void aHexagonalLatticeEqualsTheRectangleWithTwoShapes() {
    for (Shape shape : List.of(DISC, Shape.rectangle(micrometres(4), micrometres(3)))) {
      Structure hexagonal = between(8, SHEET.withShapes(shape)).withLattice(Lattice.HEXAGONAL);
      Structure rectangle =
          between(
                  8,
                  SHEET.withShapes(
                      shape, shape.withXMicrometres(4).withYMicrometres(4 * Math.sqrt(3))))
              .withPeriodY(micrometres(8 * Math.sqrt(3)));
      assertAgree(
          shape == DISC ? 1e-5 : 1e-2,
          conical(hexagonal, RCP, 25, 10),
          conical(rectangle, RCP, 25, 10),
          3);
    }
  }

  /** The shift carries the arrow across the cell's border, and moves it among the grid's cells. */
  @Test
  void shiftingAPatternOnTheGridChangesNoPower() {
    assertAgree(
        1e-2,
        conical(between(8, SHEET.withShapes(ARROW)), RCP, 0, 0),
        conical(
            between(8, SHEET.withShapes(ARROW.withXMicrometres(3.31).withYMicrometres(-20.7))),
            RCP,
            0,
            0),
        2,
        3);
  }

  /**
   * A quarter turn exchanges a rectangular lattice's periods, and a sixth leaves a hexagonal one as
   * it is.
   */
  @Test
  void turningPatternLatticeAndLightTogetherChangesNoPower() {
    for (Shape shape : List.of(ELLIPSE, Shape.cross(micrometres(1.5), micrometres(5)))) {
      Structure upright =
          between(8, SHEET.withShapes(shape.withRotationDegrees(20))).withPeriodY(micrometres(6.5));
      Structure turned =
          between(6.5, SHEET.withShapes(shape.withRotationDegrees(110)))
              .withPeriodY(micrometres(8));
      assertAgree(
          shape == ELLIPSE ? 1e-5 : 1e-2,
          conical(upright, TM, 30, 15),
          conical(turned, TM, 30, 105),
          3);
    }
    IntFunction<Problem> hexagonal =
        degrees ->
            conical(
                between(8, SHEET.withShapes(ELLIPSE.withRotationDegrees(degrees)))
                    .withLattice(Lattice.HEXAGONAL),
                TM,
                0,
                degrees + 35);
    assertAgree(1e-6, hexagonal.apply(0), hexagonal.apply(60), 3.5);
  }

  /**
   * Light at normal incidence stirs only some classes of currents, and at any other angle all of
   * them.
   */
  @Test
  void normalIncidenceIsTheLimitOfOblique() {
    for (Shape shape : List.of(ELLIPSE, Shape.ring(micrometres(6), micrometres(3)))) {
      Structure structure = between(8, SHEET.withShapes(shape));
      assertAgree(
          shape == ELLIPSE ? 1e-5 : 1e-2,
          conical(structure, RCP, 0, 20),
          conical(structure, RCP, 1e-6, 20),
          3);
    }
  }

  /**
   * Galerkin's method conserves energy in any basis, so this holds far within the tolerance. Some
   * orders are open.
   */
  @Test
  void aLosslessSheetAbsorbsNothingInAMagneticField() {
    Sheet lossless =
        Sheet.ofTensor(ConductivityTensor.drude(new Energy(40), new Energy(0), 1000, 1e6));
    for (Shape shape : List.of(ELLIPSE, Shape.rectangle(micrometres(4), micrometres(3)))) {
      Problem problem =
          conical(between(8, lossless.withShapes(shape)), RCP, shape == ELLIPSE ? 20 : 0, 30);
      Spectrum spectrum =
          Fixtures.solve(
              BackendChoice.VECTOR, SolverSettings.defaults().withTolerance(0.1), problem, 21);
      assertThat(spectrum.absorbance()[0]).isCloseTo(0, within(1e-9));
      assertThat(
              distance(
                  spectrum,
                  solveTo(
                      0.1,
                      conical(
                          between(8, Sheet.of(Conductivity.of(Complex.ZERO))),
                          RCP,
                          problem.angle().inDegrees(),
                          30),
                      21)))
          .isGreaterThan(1e-3);
    }
  }

  /** See {@link GeneralLawsTest} for the signs. */
  @Test
  void reversingTheLightAndTheMagneticFieldTransposesTheReflection() {
    DoubleFunction<Structure> inField =
        tesla ->
            Structure.periodic(
                micrometres(8),
                Medium.halfSpace(1),
                Sheet.ofTensor(
                        ConductivityTensor.drude(new Energy(0.4), new Energy(3.7e-3), tesla, 1e6))
                    .withShapes(Shape.disc(micrometres(2))),
                film(3.9, 0.1, 3),
                SHEET.withShapes(Shape.disc(micrometres(2))),
                Medium.halfSpace(4));
    Complex[][] ahead = GeneralLawsTest.reflection(inField.apply(5), 30, 20, 3);
    Complex[][] back = GeneralLawsTest.reflection(inField.apply(-5), 30, 200, 3);
    for (int entry = 0; entry < 4; entry++) {
      assertThat(ahead[entry / 2][entry % 2].minus(back[entry % 2][entry / 2]).abs())
          .isLessThan(1e-5);
    }
    assertThat(ahead[0][1].minus(back[0][1]).abs()).isGreaterThan(1e-3);
  }

  /** Across a film this thin the two discs feel one another in orders without end. */
  @Test
  void equalDiscsAcrossAVanishingFilmActAsOneOfTwiceTheConductivity() {
    Sheet discs = SHEET.withShapes(DISC);
    Structure apart =
        Structure.periodic(
            micrometres(8),
            Medium.halfSpace(3),
            discs,
            film(3, 0, 1e-7),
            discs,
            Medium.halfSpace(4));
    Sheet doubled =
        Sheet.of(Conductivity.drude(new Energy(0.8), new Energy(3.7e-3))).withShapes(DISC);
    // Their own error allows for a very short acoustic plasmon, which equal discs do not stir.
    assertThat(
            distance(
                solveTo(1e-2, Problem.of(apart), 3, 4.5),
                solveTo(1e-6, Problem.of(between(8, doubled)), 3, 4.5)))
        .isLessThan(1e-5);
  }

  /**
   * A slit of a thousandth of the period cuts the sheet into ribbons. Every grid would bridge it,
   * and all would agree.
   */
  @Test
  void aFeatureTooFineForTheLargestGridIsFlagged() {
    for (Shape fine :
        List.of(
            Shape.rectangle(micrometres(0.008), micrometres(9)).asHole(),
            Shape.rectangle(micrometres(0.008), micrometres(6)),
            Shape.disc(micrometres(8)))) {
      assertFlagged(between(8, SHEET.withShapes(fine)));
    }
  }

  /**
   * Each slit is short, but together they cut most of the current. Every grid would bridge them
   * all.
   */
  @Test
  void manyShortSlitsAreFlagged() {
    List<Shape> slits =
        IntStream.range(0, 16)
            .mapToObj(
                slit ->
                    Shape.rectangle(micrometres(0.01), micrometres(1.4))
                        .withXMicrometres(2 * (slit % 4))
                        .withYMicrometres(2 * (slit >> 2))
                        .asHole())
            .toList();
    assertFlagged(between(8, SHEET.withShapes(slits)));
  }

  @Test
  void soIsANarrowGapBetweenTwoSheetsPatterns() {
    Shape bar = Shape.rectangle(micrometres(2), micrometres(4));
    assertFlagged(
        Structure.periodic(
            micrometres(8),
            Medium.halfSpace(1),
            SHEET.withShapes(bar),
            SHEET.withShapes(bar.withXMicrometres(2.005)),
            Medium.halfSpace(4)));
  }

  @Test
  void aSharpCornerIsNoNarrowFeature() {
    Shape spike =
        Shape.polygon(
            List.of(new Shape.Vertex(3, 0), new Shape.Vertex(-3, 0.8), new Shape.Vertex(-3, -0.8)));
    assertThat(
            Fixtures.solve(
                    BackendChoice.VECTOR,
                    SolverSettings.defaults(),
                    Problem.of(between(8, SHEET.withShapes(spike))),
                    2)
                .status(0))
        .isEqualTo(Status.OK);
  }

  /** The modes that one point has found must not change what another gets. */
  @Test
  void aPointsBitsDoNotDependOnWhatThePlanSolvedBefore() {
    Structure structure =
        between(8, SHEET.withShapes(Shape.rectangle(micrometres(4), micrometres(3))));
    Frequencies one = Frequencies.terahertz(3);
    try (Plan fresh = Plan.create();
        Plan used = Plan.create()) {
      used.solve(conical(structure, TM, 40, 10), Frequencies.terahertz(6));
      assertThat(used.solve(Problem.of(structure), one).reflectance())
          .isEqualTo(fresh.solve(Problem.of(structure), one).reflectance());
    }
  }

  /** An unknown error is reported as 1, which no power can exceed. */
  private static void assertFlagged(Structure structure) {
    Spectrum spectrum =
        Fixtures.solve(BackendChoice.VECTOR, SolverSettings.defaults(), Problem.of(structure), 2);
    assertThat(spectrum.status(0)).isEqualTo(Status.UNCONVERGED);
    assertThat(spectrum.error()[0]).isEqualTo(1);
  }

  private static void assertAgree(
      double tolerance, Problem first, Problem second, double... terahertz) {
    Spectrum one = solveTo(tolerance, first, terahertz);
    Spectrum other = solveTo(tolerance, second, terahertz);
    for (int point = 0; point < terahertz.length; point++) {
      assertThat(distance(one, other, point)).isLessThan(one.error()[point] + other.error()[point]);
    }
  }
}
