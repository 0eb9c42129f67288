package org.hopesolver.internal.solver.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.general.GreenFunction;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.UniformMedium;
import org.hopesolver.internal.tuning.PowerTuning;
import org.jspecify.annotations.Nullable;

/**
 * The orders that cross one point's incoherent layers, and what each layer leaves of them. The
 * thick layer t lies between the sections t and t + 1. For one thread.
 */
final class ThickLayers {
  private static final List<Order> SPECULAR = List.of(Order.SPECULAR);

  /** The orders that are followed, which are the same in every layer. The zeroth comes first. */
  final List<Order> orders;

  /** Whether there are no others. */
  final boolean complete;

  /** For each layer and within it each order, its crossing; null if nothing of it gets across. */
  private final @Nullable Matrix2[] crossings;

  private final SplitStack split;
  private final MaterialTable points;
  private final GreenFunction green;
  private final int point;
  private final UniformMedium medium = new UniformMedium();

  /** Finds them for a point of a table that holds the whole stack. */
  ThickLayers(
      SplitStack split, boolean[] diffracts, MaterialTable points, GreenFunction green, int point) {
    this.split = split;
    this.points = points;
    this.green = green;
    this.point = point;
    int count = split.sections().size() - 1;
    List<Order> candidates = count == 0 ? SPECULAR : candidates();
    List<Order> reached =
        candidates == null || candidates.size() == 1 ? SPECULAR : reached(candidates, diffracts);
    boolean endless = false;
    for (int layer = 0; layer < count; layer++) {
      endless |= (diffracts[layer] || diffracts[layer + 1]) && carriesOrdersWithoutEnd(layer);
    }
    complete =
        candidates != null
            && !endless
            && (reached.size() == 1
                || reached.size() * Math.sqrt(count) <= PowerTuning.MOST_THICK_ORDERS);
    orders = complete ? reached : SPECULAR;
    crossings = new Matrix2[count * orders.size()];
    Arrays.setAll(crossings, at -> crossingOf(orders.get(at % orders.size()), at / orders.size()));
  }

  /**
   * Returns the matrix that takes an order's amplitudes across a layer, or null if nothing of it
   * gets across.
   */
  @Nullable Matrix2 crossing(int layer, int order) {
    return crossings[layer * orders.size() + order];
  }

  /** Returns the zeroth order, and the others that cross a layer beside a pattern. */
  private List<Order> reached(List<Order> candidates, boolean[] diffracts) {
    List<Order> reached = new ArrayList<>(SPECULAR);
    for (Order order : candidates) {
      if (order.equals(Order.SPECULAR)) {
        continue;
      }
      boolean crosses = false;
      for (int layer = 0; layer + 1 < diffracts.length && !crosses; layer++) {
        crosses = (diffracts[layer] || diffracts[layer + 1]) && crossingOf(order, layer) != null;
      }
      if (crosses) {
        reached.add(order);
      }
    }
    return reached;
  }

  /** Returns the orders within the stack's widest light cone, or null if those are far too many. */
  private @Nullable List<Order> candidates() {
    PatternedStack stack = split.stack();
    if (stack.patterns().isEmpty() && split.envelope().isEmpty()) {
      return SPECULAR;
    }
    double step = points.orderStep[point];
    double cone = Math.sqrt(points.widestCone(stack, point)) * (1 + 1e-14) / step;
    double centre = -points.blochX(point) / step;
    boolean ribbons = stack.regions().isEmpty();
    if (!((ribbons ? cone : cone * cone * stack.cell().height())
        < 16 * PowerTuning.MOST_THICK_ORDERS)) {
      return null;
    }
    if (!ribbons) {
      return PlaneSampling.ordersWithin(stack.cell(), centre, -points.blochY(point) / step, cone);
    }
    List<Order> orders = new ArrayList<>();
    for (int order = (int) Math.ceil(centre - cone); order <= centre + cone; order++) {
      orders.add(new Order(order, 0));
    }
    return orders;
  }

  /**
   * Returns whether a layer is hyperbolic, and so clear that orders beyond every light cone get
   * across it.
   */
  private boolean carriesOrdersWithoutEnd(int thick) {
    int layer = split.sections().get(thick).last();
    if (split.stack().kinds().get(layer) != PatternedStack.Kind.UNIAXIAL) {
      return false;
    }
    green
        .atWavevector(
            point, Math.sqrt(points.widestCone(split.stack(), point)) + points.orderStep[point], 0)
        .enter(medium, layer);
    return medium.propagatesTm && getsAcross(medium.normalTm, layer);
  }

  private boolean getsAcross(MutableComplex normal, int layer) {
    return 2 * normal.imaginary * points.thickness(layer, point)
        < -Math.log(PowerTuning.OPAQUE_CROSSING);
  }

  /**
   * Each wave gains exp(iγh). Only the phase that TM and TE have in common is averaged away, so a
   * uniaxial layer still acts as a wave plate.
   */
  private @Nullable Matrix2 crossingOf(Order order, int thick) {
    int layer = split.sections().get(thick).last();
    Matrix2 crossing = new Matrix2();
    green.atOrder(point, order.x(), order.y()).enter(medium, layer).halfSpace(crossing);
    if (!(green.carries(medium, 0) && getsAcross(medium.normalTm, layer))
        && !(green.carries(medium, 1) && getsAcross(medium.normalTe, layer))) {
      return null;
    }
    double thickness = points.thickness(layer, point);
    double common = -medium.normalTe.real;
    MutableComplex tm =
        UniformMedium.phase(medium.normalTm.add(common, 0), thickness, new MutableComplex());
    return crossing.setDiagonal(
        tm, UniformMedium.phase(medium.normalTe.add(common, 0), thickness, new MutableComplex()));
  }
}
