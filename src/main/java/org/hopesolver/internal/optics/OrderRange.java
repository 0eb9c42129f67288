package org.hopesolver.internal.optics;

import org.hopesolver.model.SolverSettings;

/** The diffraction orders from {@code first} to {@code last}, among them the zeroth. */
public record OrderRange(int first, int last) {
  /** The zeroth order alone. */
  public static final OrderRange SPECULAR = new OrderRange(0, 0);

  /** No method reaches further than this order. */
  public static final int FURTHEST = SolverSettings.MAX_MODES / 2;

  /** Returns the orders of a grid of N points, -N/2 to N/2 - 1. */
  public static OrderRange ofGrid(int modes) {
    return new OrderRange(-modes / 2, modes / 2 - 1);
  }

  /**
   * Returns the orders that may propagate in the first or the last medium.
   *
   * @param likely what to return if it is that range, so that a point allocates nothing
   */
  public static OrderRange open(
      StackLayout layout, PointTable points, int point, OrderRange likely) {
    double permittivity = points.get(0, PointTable.REAL, point);
    if (layout.kind(layout.last()) == StackLayout.Kind.MEDIUM) {
      permittivity = Math.max(permittivity, points.get(layout.last(), PointTable.REAL, point));
    }
    double tangential = points.column(PointTable.TANGENTIAL)[point];
    double step = points.column(PointTable.ORDER_STEP)[point];
    // Most points are far from opening a first order, which needs no root and no division to see.
    double nearest = step - Math.abs(tangential);
    if (nearest > 0 && nearest * nearest > 1.001 * permittivity) {
      return SPECULAR;
    }
    // The slack keeps an order that only rounding opens. Between incoherent layers even the zeroth
    // may be closed.
    double index = Math.sqrt(Math.max(0, permittivity)) * (1 + 1e-14);
    int first = -(int) Math.min(FURTHEST + 1, Math.max(0, index + tangential) / step);
    int last = (int) Math.min(FURTHEST + 1, Math.max(0, index - tangential) / step);
    return first == likely.first && last == likely.last ? likely : new OrderRange(first, last);
  }

  /** Returns the count of orders. */
  public int count() {
    return last - first + 1;
  }

  /** Returns the orders that both ranges hold. */
  public OrderRange within(OrderRange other) {
    return new OrderRange(Math.max(first, other.first), Math.min(last, other.last));
  }
}
