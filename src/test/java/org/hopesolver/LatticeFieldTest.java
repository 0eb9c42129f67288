package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.model.Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.NearField.Charge;
import org.hopesolver.NearField.Current;
import org.hopesolver.NearField.Fields;
import org.hopesolver.NearField.Vector;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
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
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The near fields of patterns in two directions obey the laws of the field, and agree with solves
 * that share no basis with them. Every expected number comes from such a law or such a solve.
 */
class LatticeFieldTest {
  private static final double PERIOD = 8;
  private static final double ROW = PERIOD * Math.sqrt(3) / 2;

  private static final double WAVELENGTH = 40;

  private static final double WAVENUMBER = 2 * Math.PI / WAVELENGTH;
  private static final double TERAHERTZ = LIGHT_SPEED_MICROMETRE_TERAHERTZ / WAVELENGTH;
  private static final double ANGLE = Math.toRadians(25);
  private static final double AZIMUTH = Math.toRadians(40);
  private static final double BLOCH_X = WAVENUMBER * Math.sin(ANGLE) * Math.cos(AZIMUTH);
  private static final double BLOCH_Y = WAVENUMBER * Math.sin(ANGLE) * Math.sin(AZIMUTH);
  private static final double SPACER = 1.5;

  /** A height this far below a sheet lies in the medium beneath it. */
  private static final double HAIR = 1e-12;

  /** The two sheets' conductivities, as xx, xy, yx and yy. The upper one has a Hall part. */
  private static final Complex[] UPPER = {
    new Complex(0.8, 1.2), new Complex(0.3, 0), new Complex(-0.3, 0), new Complex(0.6, 0.9)
  };

  private static final Complex[] LOWER = {
    new Complex(1, 0.7), Complex.ZERO, Complex.ZERO, new Complex(1, 0.7)
  };

  /** An ellipse over a disc, on a hexagonal lattice whose cell is centred on (6, ROW/2). */
  private static final Problem STACK =
      conical(
          Structure.periodic(
                  um(PERIOD),
                  Medium.halfSpace(1),
                  Sheet.ofTensor(
                          ConductivityTensor.of(
                              Conductivity.of(UPPER[0]),
                              Conductivity.of(UPPER[1]),
                              Conductivity.of(UPPER[2]),
                              Conductivity.of(UPPER[3])))
                      .withShapes(Shape.ellipse(um(4), um(3)).withRotationDegrees(20)),
                  film(2, 0, SPACER),
                  Sheet.of(Conductivity.of(LOWER[0])).withShapes(Shape.disc(um(3))),
                  Medium.halfSpace(3))
              .withLattice(Lattice.HEXAGONAL),
          PolarizationState.RCP,
          Math.toDegrees(ANGLE),
          Math.toDegrees(AZIMUTH));

  private static final NearField FIELD = solve(STACK, TERAHERTZ, 1e-2);

  /** Every pair of these lies well inside both shapes. */
  private static final double[] INSIDE_X = {5.3, 6.1, 6.6};

  private static final double[] INSIDE_Y = {ROW / 2 - 0.5, ROW / 2 + 0.3};

  @Test
  void theStackMeetsItsToleranceATwentiethOfThePeriodAway() {
    assertThat(FIELD.status()).isEqualTo(Status.OK);
    assertThat(FIELD.clearanceMicrometres()).isCloseTo(PERIOD / 20, within(1e-12));
    assertThat(FIELD.over(across(PERIOD, 7), across(ROW, 7), -PERIOD / 20))
        .allSatisfy(fields -> assertThat(fields.error()).isBetween(1e-12, 1e-2));
  }

  /** z × (H above - H below) = J, the jump in εE_z is the charge, and J = σE. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSheetsCurrentAndChargeMakeTheJumpsAndObeyOhmsLaw(int layer) {
    double z = layer == 1 ? 0 : -SPACER;
    double permittivityAbove = layer == 1 ? 1 : 2;
    Complex[] sigma = layer == 1 ? UPPER : LOWER;
    List<Fields> above = FIELD.over(INSIDE_X, INSIDE_Y, z);
    List<Fields> below = FIELD.over(INSIDE_X, INSIDE_Y, z - HAIR);
    List<Current> currents = FIELD.current(layer, INSIDE_X, INSIDE_Y);
    List<Charge> charges = FIELD.charge(layer, INSIDE_X, INSIDE_Y);
    for (int at = 0; at < currents.size(); at++) {
      Vector current = currents.get(at).density();
      assertThat(current.abs()).isGreaterThan(0.1);
      assertThat(distance(jumpOfH(above.get(at), below.get(at)), current)).isLessThan(1e-8);
      Vector field = above.get(at).electric();
      Complex jump =
          field
              .z()
              .times(permittivityAbove)
              .minus(below.get(at).electric().z().times(permittivityAbove + 1));
      assertThat(jump.minus(charges.get(at).density()).abs()).isLessThan(1e-8);
      assertThat(distance(times(sigma, field), current))
          .isLessThan(Math.min(0.02, currents.get(at).error() + 2 * above.get(at).error()));
    }
  }

  @Test
  void offThePatternThereIsNoCurrentAndNoJump() {
    double[] x = {2, 2.5};
    double[] y = {ROW / 2};
    List<Fields> above = FIELD.over(x, y, 0);
    List<Fields> below = FIELD.over(x, y, -HAIR);
    for (int at = 0; at < x.length; at++) {
      assertThat(jumpOfH(above.get(at), below.get(at)).abs()).isLessThan(1e-6);
    }
    assertThat(FIELD.current(1, x, y))
        .allMatch(one -> one.density().abs() == 0 && one.error() == 0);
    assertThat(FIELD.charge(1, x, y)).allMatch(one -> one.density().abs() == 0 && one.error() == 0);
  }

  /** By continuity an island has ∫ρ = 0, and the dipole moment ∫xρ/ε₀ = i∫Z₀J_x/k₀. */
  @Test
  void anIslandsChargeSumsToZeroAndHasTheMomentOfItsCurrent() {
    double[] x = Arrays.stream(across(5, 200)).map(place -> place + 3.5).toArray();
    double[] y = Arrays.stream(across(5, 200)).map(place -> place + ROW / 2 - 2.5).toArray();
    // The jump holds the whole of the charge that the fade has spread across the edge.
    List<Fields> above = FIELD.over(x, y, 0);
    List<Fields> below = FIELD.over(x, y, -HAIR);
    Complex total = Complex.ZERO;
    Complex moment = Complex.ZERO;
    Complex flow = Complex.ZERO;
    double size = 0;
    for (int at = 0; at < above.size(); at++) {
      Complex charge = above.get(at).electric().z().minus(below.get(at).electric().z().times(2));
      total = total.plus(charge);
      size += charge.abs();
      moment = moment.plus(charge.times(x[at % x.length]));
      flow = flow.plus(jumpOfH(above.get(at), below.get(at)).x());
    }
    assertThat(total.abs()).isLessThan(1e-5 * size);
    assertThat(moment.minus(flow.times(new Complex(0, 1 / WAVENUMBER))).abs())
        .isLessThan(1e-4 * moment.abs());
  }

  /**
   * The losses are Re J*·σ⁻¹J. The fade blurs the current at the edges, and costs a few per cent.
   */
  @Test
  void theOhmicLossesAreWhatIsNeitherReflectedNorTransmitted() {
    double losses = 0;
    for (int layer : new int[] {1, 3}) {
      Complex[] sigma = layer == 1 ? UPPER : LOWER;
      Complex determinant = sigma[0].times(sigma[3]).minus(sigma[1].times(sigma[2]));
      Complex[] rho =
          Stream.of(sigma[3], sigma[1].times(-1), sigma[2].times(-1), sigma[0])
              .map(entry -> entry.dividedBy(determinant))
              .toArray(Complex[]::new);
      for (Current current : FIELD.current(layer, across(PERIOD, 100), across(ROW, 100))) {
        Vector j = current.density();
        Vector field = times(rho, j);
        losses +=
            j.x().conjugate().times(field.x()).plus(j.y().conjugate().times(field.y())).real();
      }
    }
    double absorbance = Fixtures.solveTo(1e-3, STACK, TERAHERTZ).absorbance()[0];
    assertThat(losses / 1e4 / Math.cos(ANGLE)).isCloseTo(absorbance, withinPercentage(2));
  }

  @Test
  void farBelowTheFieldIsTheSumOfTheOutgoingOrders() {
    // The substrate is dense enough for several orders to leave through it.
    Structure offCentre =
        Structure.periodic(
                um(PERIOD),
                Medium.halfSpace(1),
                Sheet.of(Conductivity.of(LOWER[0]))
                    .withShapes(Shape.disc(um(2.5)).withXMicrometres(1).withYMicrometres(-0.5)),
                Medium.halfSpace(36))
            .withLattice(Lattice.HEXAGONAL);
    Problem problem =
        conical(offCentre, PolarizationState.RCP, Math.toDegrees(ANGLE), Math.toDegrees(AZIMUTH));
    List<ScatteredWave> waves = new ArrayList<>();
    try (Plan plan =
        Plan.create(
            SolverSettings.defaults().withTolerance(1e-3),
            Hardware.defaults().withBackend(BackendChoice.VECTOR).withThreads(1))) {
      plan.streamWithOrders(
          problem, Frequencies.terahertz(TERAHERTZ), point -> waves.addAll(point.waves()));
    }
    waves.removeIf(wave -> !wave.transmitted());
    assertThat(waves).hasSizeGreaterThan(2);
    double x = 1.3;
    double y = -2.1;
    double depth = 200;
    Complex alongX = Complex.ZERO;
    Complex alongY = Complex.ZERO;
    for (ScatteredWave wave : waves) {
      double kx = BLOCH_X + 2 * Math.PI * wave.orderX() / PERIOD;
      double ky = BLOCH_Y + 2 * Math.PI * (wave.orderY() - wave.orderX() / 2.0) / ROW;
      double kz = Math.sqrt(36 * WAVENUMBER * WAVENUMBER - kx * kx - ky * ky);
      double scale = Math.signum(kx * BLOCH_X + ky * BLOCH_Y) / Math.hypot(kx, ky);
      Complex phase = phase(kx * x + ky * y + kz * depth).times(scale);
      Complex tm = wave.tm().times(Math.cos(ANGLE)).times(phase);
      Complex te = wave.te().times(phase);
      alongX = alongX.plus(tm.times(kx)).minus(te.times(ky));
      alongY = alongY.plus(tm.times(ky)).plus(te.times(kx));
    }
    Vector field = solve(problem, TERAHERTZ, 1e-2).at(x, y, -depth).electric();
    assertThat(distance(field, new Vector(alongX, alongY, field.z()))).isLessThan(1e-3);
  }

  @Test
  void aStepOfTheLatticeOnlyTurnsThePhase() {
    Vector here = FIELD.at(5.1, 2.7, 0.3).electric();
    for (double[] step :
        new double[][] {{PERIOD, 0}, {PERIOD / 2, ROW}, {-1.5 * PERIOD, -3 * ROW}}) {
      Complex turn = phase(BLOCH_X * step[0] + BLOCH_Y * step[1]);
      Vector turned = new Vector(here.x().times(turn), here.y().times(turn), here.z().times(turn));
      assertThat(distance(FIELD.at(5.1 + step[0], 2.7 + step[1], 0.3).electric(), turned))
          .isLessThan(1e-11);
      assertThat(
              FIELD
                  .current(1, new double[] {5.1 + step[0]}, new double[] {2.7 + step[1]})
                  .get(0)
                  .density()
                  .abs())
          .isGreaterThan(0.1);
    }
  }

  /** The sum takes its lines along the axis with fewer positions, and those in batches. */
  @Test
  void aValueDoesNotDependOnThePlacesThatComeWithIt() {
    double[] many = across(PERIOD, 300);
    double[] more = across(PERIOD, 310);
    Vector alone = FIELD.at(many[290], more[280], 1).electric();
    assertThat(distance(FIELD.over(many, more, 1).get(280 * 300 + 290).electric(), alone))
        .isLessThan(1e-12);
    assertThat(
            distance(FIELD.over(many, new double[] {0, more[280]}, 1).get(590).electric(), alone))
        .isLessThan(1e-12);
    assertThat(FIELD.over(many, new double[0], 1)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FIELD.at(0, Double.NaN, 0))
        .withMessageContaining("y must be finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FIELD.charge(2, many, more))
        .withMessageContaining("not a sheet");
  }

  /** A second shape within the disc changes nothing, but sends it to the grid. */
  @Test
  void resonantDiscsOnTheGridEqualThoseWithEdgeFunctions() {
    Shape disc = Shape.disc(um(4));
    NearField exact = solve(Problem.of(square(disc)), 3.5, 1e-4);
    NearField grid = solve(Problem.of(square(disc, Shape.rectangle(um(1), um(1)))), 3.5, 5e-2);
    assertAgree(grid, exact, 1e-2, new double[] {3, 4.2, 5.1}, new double[] {3.5, 4.9});
  }

  @Test
  void aRectangleThatSpansTheCellGivesTheFieldOfRibbons() {
    Structure spanned =
        between(PERIOD, Sheet.of(GRAPHENE).withShapes(Shape.rectangle(um(4), um(5))))
            .withPeriodY(um(4));
    Structure ribbons = between(PERIOD, Fixtures.graphene(Envelope.step(0.5)));
    PolarizationState light = PolarizationState.linearDegrees(30);
    assertAgree(
        solve(conical(spanned, light, 40, 25), 2.5, 5e-2),
        solve(conical(ribbons, light, 40, 25), 2.5, 1e-4),
        1e-2,
        new double[] {3, 4.2, 5.1},
        new double[] {-7, 0.5, 3});
  }

  /** The charge is the jump in εE_z, on the fast path too. */
  @Test
  void ribbonsHaveACharge() {
    Problem problem =
        Fixtures.lit(between(PERIOD, Fixtures.graphene(Envelope.step(0.5))), Polarization.TM, 20);
    NearField field = solve(problem, 3, 1e-4);
    Complex jump =
        field.at(5, 0).electric().z().times(3).minus(field.at(5, -HAIR).electric().z().times(4));
    assertThat(jump.abs()).isGreaterThan(1);
    assertThat(field.charge(1, new double[] {5}, new double[] {0, 9}))
        .hasSize(2)
        .allSatisfy(charge -> assertThat(charge.density().minus(jump).abs()).isLessThan(1e-6));
  }

  /**
   * The orders that can be summed blur it away, so that two sums would agree on a wrong current.
   */
  @Test
  void aTinyDiscIsFlaggedAndItsCurrentHasNoEstimate() {
    NearField field = solve(Problem.of(square(Shape.disc(um(0.05)))), 3, 1e-2);
    assertThat(field.status()).isEqualTo(Status.UNCONVERGED);
    assertThat(field.current(1, new double[] {4}, new double[] {4}).get(0).error()).isInfinite();
  }

  /** Asserts that each value of a field lies within its own error of a far better one's. */
  private static void assertAgree(
      NearField field, NearField better, double bound, double[] insideX, double[] insideY) {
    assertThat(List.of(field.status(), better.status())).containsOnly(Status.OK);
    double[] places = across(PERIOD, 15);
    for (double z : new double[] {-0.4, 3}) {
      List<Fields> ours = field.over(places, places, z);
      List<Fields> theirs = better.over(places, places, z);
      for (int at = 0; at < ours.size(); at++) {
        Fields one = ours.get(at);
        Fields other = theirs.get(at);
        assertThat(
                Math.hypot(
                    distance(one.electric(), other.electric()),
                    distance(one.magnetic(), other.magnetic())))
            .isLessThan(Math.min(bound, one.error() + other.error()));
      }
    }
    List<Current> currents = field.current(1, insideX, insideY);
    List<Current> betterCurrents = better.current(1, insideX, insideY);
    List<Charge> charges = field.charge(1, insideX, insideY);
    List<Charge> betterCharges = better.charge(1, insideX, insideY);
    for (int at = 0; at < currents.size(); at++) {
      assertThat(distance(currents.get(at).density(), betterCurrents.get(at).density()))
          .isLessThan(Math.min(bound, currents.get(at).error() + betterCurrents.get(at).error()));
      assertThat(charges.get(at).density().minus(betterCharges.get(at).density()).abs())
          .isLessThan(charges.get(at).error() + betterCharges.get(at).error());
    }
  }

  private static NearField solve(Problem problem, double terahertz, double tolerance) {
    return NearField.of(
        problem,
        Frequency.terahertz(terahertz),
        SolverSettings.defaults().withTolerance(tolerance));
  }

  private static Structure square(Shape... shapes) {
    return between(PERIOD, Sheet.of(GRAPHENE).withShapes(shapes)).withPeriodY(um(PERIOD));
  }

  private static Length um(double micrometres) {
    return Length.micrometres(micrometres);
  }

  /** Returns the middles of equal steps from 0 to a length. */
  private static double[] across(double length, int steps) {
    return IntStream.range(0, steps).mapToDouble(step -> length * (step + 0.5) / steps).toArray();
  }

  private static Complex phase(double radians) {
    return new Complex(Math.cos(radians), Math.sin(radians));
  }

  private static Vector jumpOfH(Fields above, Fields below) {
    return new Vector(
        below.magnetic().y().minus(above.magnetic().y()),
        above.magnetic().x().minus(below.magnetic().x()),
        Complex.ZERO);
  }

  private static Vector times(Complex[] tensor, Vector vector) {
    return new Vector(
        tensor[0].times(vector.x()).plus(tensor[1].times(vector.y())),
        tensor[2].times(vector.x()).plus(tensor[3].times(vector.y())),
        Complex.ZERO);
  }

  private static double distance(Vector a, Vector b) {
    return new Vector(a.x().minus(b.x()), a.y().minus(b.y()), a.z().minus(b.z())).abs();
  }
}
