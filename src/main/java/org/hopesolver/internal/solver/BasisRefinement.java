package org.hopesolver.internal.solver;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.method.EdgeBasis;
import org.hopesolver.internal.method.GalerkinResolution;
import org.hopesolver.internal.method.GalerkinScheme;
import org.hopesolver.internal.method.GalerkinTables;
import org.hopesolver.internal.method.PivotedGalerkin;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.internal.solver.GalerkinChoice.Effort;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Method;

/** Doubles Galerkin's basis, and gives each order from the basis's own transforms. */
final class BasisRefinement implements Refinement {
  /** The orders on each side: this many over the fill, so that a narrow ribbon is as sharp. */
  private static final int ORDERS_PER_WIDTH = 1 << 13;

  private static final int FEWEST_ORDERS = 1 << 15;
  private static final int MOST_ORDERS = 1 << 18;

  /** The polynomials' degree at the start, for each digit of the tolerance. */
  private static final double DEGREES_PER_DIGIT = 6;

  /** The most numbers that the tables may hold: 256 MiB. */
  private static final double LARGEST_TABLES = 1 << 25;

  /** Where |z| is this many times its usual size, g φ is a product of the vast and the tiny. */
  private static final double POLE = 1e3;

  /** The largest basis that can still be doubled. */
  private static final int LARGEST_START = GalerkinChoice.size(GalerkinChoice.LARGEST_RUNG) / 2;

  private final Geometry geometry;
  private final PointTable points;
  private final GalerkinSizing sizing;
  private final Effort effort;
  private final double resolvingSize;
  private final StackResponse response = new StackResponse();
  private final int lastRung;
  private int rung;

  BasisRefinement(Geometry geometry, PointTable points, double tolerance) {
    this.geometry = geometry;
    this.points = points;
    sizing = new GalerkinSizing(geometry, points, tolerance);
    long first = sizing.first(0);
    // The asymptotic layer serves the powers better than the field, so it is the last resort.
    boolean thin =
        first != GalerkinSizing.DECLINED
            && GalerkinChoice.effort(first) == Effort.THIN_LAYER
            && sizing.layerResolvingSize(0) > 2 * LARGEST_START;
    effort = thin ? Effort.THIN_LAYER : Effort.PIVOTED;
    resolvingSize = sizing.resolvingSize(0);
    double degrees = DEGREES_PER_DIGIT * Math.max(2, -Math.log10(tolerance));
    double size = Math.max(resolvingSize, geometry.normal() ? degrees / 2 : degrees);
    rung = GalerkinChoice.rungFor(Math.min(size, LARGEST_START));
    // A basis that begins to see the layer rings all across the ribbon.
    int seesLayer =
        thin
            ? GalerkinChoice.rungFor(sizing.layerResolvingSize(0) / 3)
            : GalerkinChoice.LARGEST_RUNG;
    lastRung = Math.max(seesLayer, doubled(rung));
  }

  /** Returns whether there are two sizes to compare. */
  boolean feasible() {
    return fits(doubled(rung));
  }

  @Override
  public Method method() {
    return Method.GALERKIN;
  }

  @Override
  public boolean smooth() {
    return false;
  }

  /** Beside an asymptotic layer, each of many doublings changes the field about as much. */
  @Override
  public List<Double> margins() {
    return List.of(effort == Effort.THIN_LAYER ? 16.0 : 2.0);
  }

  @Override
  public Optional<SheetField> next() {
    if (!fits(rung)) {
      return Optional.empty();
    }
    SheetField field = solve(sizing.key(0, rung, effort));
    boolean resolved = GalerkinChoice.size(rung) >= resolvingSize;
    rung = doubled(rung);
    return Optional.of(resolved ? field : field.unresolved());
  }

  private static int doubled(int rung) {
    double size = 2.0 * GalerkinChoice.size(rung);
    int next = GalerkinChoice.rungFor(size);
    // Too small a step would change too little to show the error.
    return GalerkinChoice.size(next) < 0.7 * size ? GalerkinChoice.LARGEST_RUNG + 1 : next;
  }

  private boolean fits(int tried) {
    if (tried > lastRung) {
      return false;
    }
    long key = sizing.key(0, tried, effort);
    return key != GalerkinSizing.DECLINED && sizing.resolution(key).footprint() <= LARGEST_TABLES;
  }

  /** e_p - δ_p0 = -g_p (-1)ᵖ b_pᵀc. Around the poles of g, the solver's own fields are kept. */
  private SheetField solve(long key) {
    GalerkinResolution resolution = sizing.resolution(key);
    int shift = GalerkinChoice.shift(key);
    OrderRange careful = ordersAroundPoles(resolution.exactOrders(), shift);
    Batch batch = new Batch(points);
    batch.select(geometry.layout(), careful, new int[1], 0, 1);
    PivotedGalerkin solver =
        new PivotedGalerkin(GalerkinScheme.of(new GalerkinTables(resolution), shift));
    solver.solve(batch, 0);
    Complex[] coefficients = solver.coefficients(careful);
    SheetField solved = SheetField.of(batch);
    WavenumberScales scales = new WavenumberScales(geometry.layout(), points).at(0);
    double offset = scales.tangential() / scales.orderStep();
    EdgeBasis basis = resolution.basis();
    int furthest =
        (int)
            Math.max(
                FEWEST_ORDERS, Math.min(MOST_ORDERS, ORDERS_PER_WIDTH / basis.ribbon().fill()));
    return SheetField.of(
        new OrderRange(-furthest, furthest),
        order -> {
          if (order >= careful.first() && order <= careful.last()) {
            return solved.at(order);
          }
          double[] transforms = basis.transforms((order + offset) * basis.orderSpacing());
          evaluate(order);
          return response
              .symbol
              .value()
              .times(dot(coefficients, transforms))
              .times(order % 2 == 0 ? -1 : 1);
        },
        batch.amplitudes()[batch.recordOf(0, 0) + Batch.FIELD_NOISE]);
  }

  private OrderRange ordersAroundPoles(int exactOrders, int shift) {
    int first = 0;
    int last = 0;
    for (int order = -exactOrders - shift; order <= exactOrders - shift; order++) {
      double usual = 1 + Math.sqrt(Math.abs(evaluate(order)));
      if (response.impedance.size() > POLE * usual) {
        first = Math.min(first, order);
        last = Math.max(last, order);
      }
    }
    return new OrderRange(first, last);
  }

  /** Evaluates the stack's response to an order, and returns γ² in the first medium. */
  private double evaluate(int order) {
    double topNormalSquared = Wavenumbers.topNormalSquaredOfOrder(order, points, 0);
    response.evaluate(geometry.layout(), points, 0, topNormalSquared);
    return topNormalSquared;
  }

  private static Complex dot(Complex[] coefficients, double[] transforms) {
    double real = 0;
    double imaginary = 0;
    for (int function = 0; function < transforms.length; function++) {
      real += coefficients[function].real() * transforms[function];
      imaginary += coefficients[function].imaginary() * transforms[function];
    }
    return new Complex(real, imaginary);
  }
}
