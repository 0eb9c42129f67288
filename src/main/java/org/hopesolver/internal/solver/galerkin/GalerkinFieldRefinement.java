package org.hopesolver.internal.solver.galerkin;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinResolution;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.galerkin.GalerkinTables;
import org.hopesolver.internal.method.galerkin.PivotedGalerkin;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.internal.solver.galerkin.GalerkinChoice.Effort;
import org.hopesolver.internal.solver.shared.FieldRefinement;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.solver.shared.SheetField;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Method;

/** Doubles Galerkin's basis, and gives each order from the basis's own transforms. */
public final class GalerkinFieldRefinement implements FieldRefinement {

  /** The largest basis that can still be doubled. */
  private static final int LARGEST_START = RoundedCounts.LARGEST_SIZE / 2;

  private final Geometry geometry;
  private final PointTable points;
  private final GalerkinSizing sizing;
  private final Effort effort;
  private final double resolvingSize;
  private final StackResponse response = new StackResponse();
  private final int lastSize;
  private int size;

  /** Starts from the smallest basis that could serve. */
  public GalerkinFieldRefinement(Geometry geometry, PointTable points, double tolerance) {
    this.geometry = geometry;
    this.points = points;
    sizing = new GalerkinSizing(geometry, points, tolerance);
    GalerkinChoice first = sizing.first(0);
    // The asymptotic layer serves the powers better than the field, so it is the last resort.
    boolean thin =
        first != null
            && first.effort() == Effort.THIN_LAYER
            && sizing.layerResolvingSize(0) > 2 * LARGEST_START;
    effort = thin ? Effort.THIN_LAYER : Effort.PIVOTED;
    resolvingSize = sizing.resolvingSize(0);
    double degrees = Tuning.Fields.DEGREES_PER_DIGIT * Math.max(2, -Math.log10(tolerance));
    double unknowns = Math.max(resolvingSize, geometry.normal() ? degrees / 2 : degrees);
    size = RoundedCounts.size(Math.min(unknowns, LARGEST_START));
    // A basis that begins to see the layer rings all across the ribbon.
    int seesLayer =
        thin ? RoundedCounts.size(sizing.layerResolvingSize(0) / 3) : RoundedCounts.LARGEST_SIZE;
    lastSize = Math.max(seesLayer, doubled(size));
  }

  /** Returns whether there are two sizes to compare. */
  public boolean feasible() {
    return choiceOf(doubled(size)).isPresent();
  }

  @Override
  public Method method() {
    return Method.GALERKIN;
  }

  @Override
  public boolean smooth() {
    return false;
  }

  @Override
  public List<Double> margins() {
    return List.of(
        effort == Effort.THIN_LAYER ? Tuning.Fields.THIN_LAYER_MARGIN : Tuning.Fields.MARGIN);
  }

  @Override
  public Optional<SheetField> next() {
    boolean resolved = size >= resolvingSize;
    Optional<SheetField> field = choiceOf(size).map(this::solve);
    size = field.isPresent() ? doubled(size) : size;
    return resolved ? field : field.map(SheetField::unresolved);
  }

  /** Returns the next size, which is beyond the largest where no step is left. */
  private static int doubled(int size) {
    int next = RoundedCounts.size(2.0 * size);
    return next < Tuning.Fields.SMALLEST_STEP * 2 * size ? RoundedCounts.LARGEST_SIZE + 1 : next;
  }

  private Optional<GalerkinChoice> choiceOf(int unknowns) {
    return Optional.ofNullable(unknowns > lastSize ? null : sizing.withSize(0, unknowns, effort))
        .filter(choice -> sizing.resolution(choice).footprint() <= Tuning.Galerkin.LARGEST_TABLES);
  }

  /** e_p - δ_p0 = -g_p (-1)ᵖ b_pᵀc. Around the poles of g, the solver's own fields are kept. */
  private SheetField solve(GalerkinChoice choice) {
    GalerkinResolution resolution = sizing.resolution(choice);
    int shift = choice.shift();
    OrderRange careful = ordersAroundPoles(resolution.exactOrders(), shift);
    Batch batch = Batch.of(points, geometry.layout(), careful);
    PivotedGalerkin solver =
        new PivotedGalerkin(GalerkinScheme.of(new GalerkinTables(resolution), shift));
    solver.solve(batch, 0);
    Complex[] coefficients = solver.coefficients(careful);
    SheetField solved = SheetField.of(batch);
    double offset =
        points.column(PointTable.TANGENTIAL)[0] / points.column(PointTable.ORDER_STEP)[0];
    EdgeBasis basis = resolution.basis();
    int furthest =
        (int)
            Math.max(
                Tuning.Fields.FEWEST_ORDERS,
                Math.min(
                    Tuning.Fields.MOST_ORDERS,
                    Tuning.Fields.ORDERS_PER_WIDTH / basis.ribbon().fill()));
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
      if (response.impedance.size() > Tuning.Fields.POLE * usual) {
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
