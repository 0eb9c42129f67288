package org.hopesolver.internal.solver.sections;

import java.util.ArrayList;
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

  /** For each layer and within it each order, its crossing; null if it does not propagate there. */
  private final @Nullable Matrix2[] crossings;

  /** Finds them for a point of a table that holds the whole stack. */
  ThickLayers(
      SplitStack split, boolean[] diffracts, MaterialTable points, GreenFunction green, int point) {
    int count = split.sections().size() - 1;
    UniformMedium medium = new UniformMedium();
    List<Order> candidates = count == 0 ? SPECULAR : candidates(split, points, point);
    List<Order> reached = new ArrayList<>(SPECULAR);
    for (Order order : candidates == null ? SPECULAR : candidates) {
      boolean open = false;
      for (int layer = 0; layer < count && !open && !order.equals(Order.SPECULAR); layer++) {
        green
            .atOrder(point, order.x(), order.y())
            .enter(medium, split.sections().get(layer).last());
        open =
            (diffracts[layer] || diffracts[layer + 1])
                && (green.carries(medium, 0) || green.carries(medium, 1));
      }
      if (open) {
        reached.add(order);
      }
    }
    complete =
        candidates != null
            && (reached.size() == 1
                || reached.size() * Math.sqrt(count) <= PowerTuning.MOST_THICK_ORDERS);
    orders = complete ? reached : SPECULAR;
    crossings = new Matrix2[count * orders.size()];
    for (int at = 0; at < crossings.length; at++) {
      int layer = split.sections().get(at / orders.size()).last();
      Order order = orders.get(at % orders.size());
      green.atOrder(point, order.x(), order.y()).enter(medium, layer);
      if (green.carries(medium, 0) || green.carries(medium, 1)) {
        crossings[at] = crossing(medium, points.thickness(layer, point));
      }
    }
  }

  /**
   * Returns the matrix that takes an order's amplitudes across a layer, or null if it does not
   * propagate there.
   */
  @Nullable Matrix2 crossing(int layer, int order) {
    return crossings[layer * orders.size() + order];
  }

  /** Returns the orders within the stack's widest light cone, or null if those are far too many. */
  private static @Nullable List<Order> candidates(
      SplitStack split, MaterialTable points, int point) {
    PatternedStack stack = split.stack();
    double step = points.orderStep[point];
    double cone = Math.sqrt(points.widestCone(stack, point)) * (1 + 1e-14) / step;
    double centre = -points.blochX(point) / step;
    if (stack.patterns().isEmpty() && split.envelope().isEmpty()) {
      return SPECULAR;
    }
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
   * Each wave gains exp(iγh). Only the phase that TM and TE have in common is averaged away, so a
   * uniaxial layer still acts as a wave plate.
   */
  private static Matrix2 crossing(UniformMedium medium, double thickness) {
    Matrix2 crossing = new Matrix2();
    medium.halfSpace(crossing);
    double common = -medium.normalTe.real;
    MutableComplex tm =
        UniformMedium.phase(medium.normalTm.add(common, 0), thickness, new MutableComplex());
    return crossing.setDiagonal(
        tm, UniformMedium.phase(medium.normalTe.add(common, 0), thickness, new MutableComplex()));
  }
}
