package org.hopesolver.internal.solver.general;

import java.util.List;
import org.hopesolver.internal.optics.OrderRange;

/**
 * How finely a point of ribbons is solved.
 *
 * @param sizes for each patterned sheet, the count of functions that the waves on its widest ribbon
 *     ask for
 * @param edgeSize the least count across any ribbon, which its edges ask for
 * @param resolved whether those sizes follow every wave on the ribbons
 * @param contacts a bit for each patterned sheet that an unpatterned one touches
 * @param shift the whole number nearest k_x d/2π
 * @param open the orders along x that may propagate
 */
record RibbonChoice(
    List<Integer> sizes,
    int edgeSize,
    boolean resolved,
    Effort effort,
    long contacts,
    Sum sum,
    int shift,
    OrderRange open)
    implements Choice {

  /**
   * How the orders are summed, in the terms of {@link RibbonResolution}.
   *
   * @param digits those of the matrix that are still right, where the sum had to be cut short
   */
  record Sum(int exactOrders, int panels, int handoverStart, int handoverLength, int digits) {}

  @Override
  public int digits() {
    return sum.digits();
  }
}
