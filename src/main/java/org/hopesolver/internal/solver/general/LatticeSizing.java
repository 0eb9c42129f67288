package org.hopesolver.internal.solver.general;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.plane.LatticeSum;
import org.hopesolver.internal.basis.plane.PlaneBasis;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.general.GreenFunction;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.pattern.Symmetry;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a point of a pattern in two directions sums its orders. See "The sum over a lattice"
 * in docs/mathematics.md. For one thread.
 *
 * <p>Among dielectrics Z is smooth beyond the light cones. A metal or a whole sheet adds poles,
 * whose places no cheap formula gives. So there the interpolant of Z is checked between its nodes,
 * and more orders are made exact until it holds.
 */
final class LatticeSizing {
  /**
   * How the orders are summed.
   *
   * @param open the orders that may propagate
   * @param digits those of the matrix that are still right, where too few orders could be exact
   */
  record Orders(PlaneSampling sampling, List<Order> open, int digits) {}

  private static final List<Order> SPECULAR = List.of(Order.SPECULAR);

  /** Where within each panel the interpolant is checked, as powers of the panels' ratio. */
  private static final double[] CHECKS = {0.02, 0.27, 0.53, 0.79};

  private final PatternedStack stack;
  private final MaterialTable points;
  private final UnitCell cell;
  private final GreenFunction green;
  private final Symmetry symmetry;
  private final boolean whole;
  private final boolean loose;
  private final double firstOrder;
  private final Matrix2 scratch = new Matrix2();

  /**
   * Makes the sizing for patterns with some symmetries.
   *
   * @param whole whether to keep each point in one system
   * @param loose whether the tables may be a step less accurate, beside a loose tolerance or the
   *     error of a grid
   */
  LatticeSizing(
      PatternedStack stack, MaterialTable points, Symmetry symmetry, boolean whole, boolean loose) {
    this.loose = loose;
    this.stack = stack;
    this.points = points;
    this.symmetry = symmetry;
    this.whole = whole;
    cell = stack.cell();
    green = new GreenFunction(stack, points);
    firstOrder = PlaneSampling.firstBeyond(cell, 0);
  }

  /**
   * Returns the settings of a point's systems. At normal incidence the light stirs only some
   * classes of currents, and each has a system of its own. A tensor keeps the inversion alone.
   */
  List<PlaneBasis.Setting> settings(PlaneSampling sampling, Choice.Effort effort) {
    boolean split = !stack.hasTensors() && !whole && effort != Choice.Effort.PIVOTED;
    Symmetry used = split ? symmetry : symmetry.and(new Symmetry(false, false, true));
    return (stack.across() ? List.of(SymmetryClass.ANY) : SymmetryClass.stirred(used))
        .stream()
            .map(
                held ->
                    new PlaneBasis.Setting(
                        sampling, held, symmetry.inversion(), stack.hasTensors()))
            .toList();
  }

  /** Returns the accuracy of the tables for an effort. */
  TableAccuracy accuracyOf(Choice.Effort effort) {
    if (loose) {
      return effort == Choice.Effort.ROUGH ? TableAccuracy.LOOSE : TableAccuracy.ROUGH;
    }
    return effort.accuracy();
  }

  /** Returns the scheme of one of a point's systems. */
  SystemScheme scheme(Orders orders, SystemTables tables) {
    return new SystemScheme(tables, Order.SPECULAR, orders.open(), stack.sides());
  }

  /**
   * Returns how a point sums its orders, or null if it cannot afford those that propagate.
   *
   * @param furthest the |G| beyond which no order can be exact
   */
  @Nullable Orders choose(
      int point, SheetSurvey survey, TableAccuracy accuracy, int unknowns, double furthest) {
    double step = points.orderStep[point];
    double bloch = Math.abs(points.tangential[point]) / step;
    double span =
        bloch > 0 ? Math.max(PlaneTuning.LEAST_SPAN, Math.scalb(2.0, Math.getExponent(bloch))) : 0;
    // The slack keeps an order that only rounding opens.
    double cone = Math.sqrt(points.widestCone(stack, point)) * (1 + 1e-14) / step;
    double most =
        Math.min(
            furthest, Math.sqrt(mostOrders(unknowns, span, accuracy) / (Math.PI * cell.height())));
    double least = Math.max(cone + span, 3 * span);
    // Each order that leaves adds four rows to the matrix.
    double probeCells = 4 * Math.PI * cone * cone * cell.height() * unknowns;
    if (!(least <= most)
        || probeCells > GeneralTuning.MOST_UNKNOWNS * GeneralTuning.MOST_UNKNOWNS) {
      return null;
    }
    List<Order> open =
        cone + bloch < firstOrder
            ? SPECULAR
            : PlaneSampling.ordersWithin(
                cell, -points.blochX(point) / step, -points.blochY(point) / step, cone);
    double opaque = Math.max(survey.opaqueBeyond, survey.aloneBeyond);
    least =
        loose ? Math.max(least, Math.min(most, PlaneTuning.LEAST_LOOSE_REACH * firstOrder)) : least;
    double wanted = Math.max(least, survey.smoothBeyond + span);
    if (Math.PI * cell.height() * (Math.pow(opaque + span, 2) - wanted * wanted)
        < PlaneTuning.ORDERS_FOR_A_PANEL) {
      wanted = Math.max(wanted, opaque + span);
    }
    boolean tensors = stack.kinds().contains(PatternedStack.Kind.TENSOR_SHEET);
    if (!survey.guides && wanted <= most) {
      return new Orders(
          sampling(point, wanted, most, span, opaque, 0, false, accuracy), open, Choice.ALL_DIGITS);
    }
    double enough = Math.max(PlaneTuning.PROBE_SLACK * accuracy.relativeError(), 1e-13);
    double reach =
        Math.max(
            least,
            Math.min(
                wanted,
                Tuning.Waves.SINGULARITY_CLEARANCE
                        * Math.sqrt(Math.abs(points.topPermittivity(point)))
                        / step
                    + span));
    Orders best = null;
    double leastError = Double.POSITIVE_INFINITY;
    for (; ; reach *= 1.5) {
      for (int directions = tensors ? 1 : 0;
          directions <= PlaneTuning.MOST_DIRECTIONS;
          directions = Math.max(3, 2 * directions - 1)) {
        PlaneSampling sampling =
            sampling(
                point,
                Math.min(reach, most),
                most,
                span,
                opaque,
                directions,
                survey.contacts != 0,
                accuracy);
        double radial = miss(point, sampling, 0);
        double error = tensors ? Math.max(radial, miss(point, sampling, 1)) : radial;
        if (error <= enough) {
          return new Orders(sampling, open, Choice.ALL_DIGITS);
        }
        // More orders cost every point, so they must gain a digit.
        if (best == null || error < leastError / 10) {
          best = new Orders(sampling, open, Choice.digitsOf(PlaneTuning.PROBE_MARGIN * error));
          leastError = error;
        }
        if (error <= 2 * radial) {
          break;
        }
      }
      if (reach >= Math.min(most, 4 * wanted)) {
        return best;
      }
    }
  }

  /** Returns how many orders a point can afford to sum, in memory and in time. */
  private double mostOrders(double unknowns, double span, TableAccuracy accuracy) {
    double transforms = 4 * unknowns * (span == 0 ? 1 : accuracy.angleTerms + 8 * span);
    double weights = 2.0 * Matrix2.LENGTH * Math.pow(stack.patterns().size(), 2);
    double most =
        Math.min(
            0.5 * Tuning.Galerkin.LARGEST_TABLES / transforms,
            GeneralTuning.MOST_WEIGHTS / weights);
    return Math.min(
        Math.min(most, 2 * GeneralTuning.MOST_ORDERS),
        GeneralTuning.MOST_PRODUCTS / (2 * unknowns * unknowns));
  }

  /**
   * Rounds the exact orders' reach, so that many points share their tables. The first few shells
   * are each a step.
   */
  private PlaneSampling sampling(
      int point,
      double wanted,
      double most,
      double span,
      double opaque,
      int directions,
      boolean contact,
      TableAccuracy accuracy) {
    double reach = 0;
    double next = firstOrder;
    while (next <= wanted) {
      reach = Math.min(most, next < 3 * firstOrder ? next : Math.max(next, 1.25 * reach));
      next = PlaneSampling.firstBeyond(cell, reach);
    }
    int panels = RoundedCounts.panelsFrom(next - span, opaque);
    Complex azimuth =
        span == 0 ? Complex.ONE : new Complex(points.cosine[point], points.sine[point]);
    return new PlaneSampling(cell, reach, span, azimuth, panels, directions, contact, accuracy);
  }

  /**
   * Returns by how much the interpolant of Z misses along one direction, relative to the diagonal
   * of the matrix. The direction 0 is sampled.
   */
  private double miss(int point, PlaneSampling sampling, double angle) {
    SymbolInterpolant interpolant = sampling.interpolant(1);
    Complex unit = new Complex(Math.cos(angle), Math.sin(angle));
    double[] turned = sampling.directionShares(unit);
    int directions = angle == 0 ? 1 : turned.length;
    List<Basis.Polar> samples = sampling.samples();
    double[][] sampled = new double[interpolant.count() * directions][];
    Arrays.setAll(
        sampled,
        index ->
            impedances(
                point, samples.get(index / directions * turned.length + index % directions)));
    int sheets = stack.patterns().size();
    double worst = 0;
    for (int check = 0; check < (sampling.panels() + 2) * CHECKS.length; check++) {
      int panel = check / CHECKS.length;
      double wavenumber =
          sampling.start()
              * Math.pow(SymbolInterpolant.PANEL_RATIO, panel + CHECKS[check % CHECKS.length]);
      double[] exact =
          impedances(
              point, new Basis.Polar(wavenumber * unit.real(), wavenumber * unit.imaginary()));
      double[][] shares = {
        interpolant.shares(wavenumber, LatticeSum.growthOf(0), 1),
        interpolant.shares(wavenumber, LatticeSum.growthOf(1), 1)
      };
      int first = interpolant.firstNodeAt(wavenumber) * directions;
      for (int at = 0; at < exact.length; at++) {
        int block = at / Matrix2.LENGTH;
        int entry = at % Matrix2.LENGTH / 2;
        double value = -exact[at];
        for (int index = 0; index < shares[0].length * directions; index++) {
          value +=
              shares[Math.min(1, entry)][index / directions]
                  * (directions == 1 ? 1 : turned[index % directions])
                  * sampled[first + index][at];
        }
        double error =
            Math.abs(value)
                / Math.sqrt(
                    diagonal(point, exact, block / sheets, entry / 2)
                        * diagonal(point, exact, block % sheets, entry % 2));
        worst = error <= worst ? worst : error;
      }
    }
    return Double.isNaN(worst) ? 1 : worst;
  }

  /** Returns the size of ρ + Z for one sheet, in TM or TE. */
  private double diagonal(int point, double[] impedances, int sheet, int part) {
    int at = sheet * (stack.patterns().size() + 1) * Matrix2.LENGTH + 6 * part;
    return Math.abs(impedances[at])
        + Math.abs(impedances[at + 1])
        + 1 / points.tensor(stack.patterns().get(sheet), point, scratch).size();
  }

  /** Returns Z between each two patterned sheets, as one block after another. */
  private double[] impedances(int point, Basis.Polar wave) {
    int sheets = stack.patterns().size();
    double[] values = new double[sheets * sheets * Matrix2.LENGTH];
    green
        .atWavevector(point, wave.x() * points.orderStep[point], wave.y() * points.orderStep[point])
        .evaluate(false, 0);
    for (int source = 0; source < sheets; source++) {
      Matrix2[] fields = green.impedances(stack.patterns().get(source).layer());
      for (int sheet = 0; sheet < sheets; sheet++) {
        fields[stack.patterns().get(sheet).layer()].store(
            values, (sheet * sheets + source) * Matrix2.LENGTH, Matrix2.LENGTH / 2);
      }
    }
    return values;
  }
}
