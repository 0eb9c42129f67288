package org.hopesolver.internal.solver.general;

import java.util.List;
import org.hopesolver.internal.basis.ribbon.TableAccuracy;
import org.hopesolver.internal.optics.OrderRange;

/**
 * How finely the general path solves a point. Points of one stack with equal choices make a batch.
 *
 * @param sizes for each patterned sheet, the count of functions that the waves on its widest ribbon
 *     ask for
 * @param edgeSize the least count across any ribbon, which its edges ask for
 * @param resolved whether those sizes follow every wave on the ribbons
 * @param contacts a bit for each patterned sheet that an unpatterned one touches
 * @param shift the whole number nearest k_x d/2π
 * @param open the orders along x that may propagate
 */
record GeneralChoice(
    List<Integer> sizes,
    int edgeSize,
    boolean resolved,
    Effort effort,
    long contacts,
    Sum sum,
    int shift,
    OrderRange open) {

  /** How much care a solve takes. */
  enum Effort {
    ROUGH,
    FINE,
    PIVOTED;

    TableAccuracy accuracy() {
      return this == ROUGH ? TableAccuracy.ROUGH : TableAccuracy.FINE;
    }
  }

  /**
   * How the orders are summed, in the terms of {@link RibbonResolution}.
   *
   * @param digits those of the matrix that are still right, where the sum had to be cut short
   */
  record Sum(int exactOrders, int panels, int handoverStart, int handoverLength, int digits) {}

  /** Returns the tables' own error, relative to the diagonal of the matrix. */
  double tableError() {
    return effort.accuracy().relativeError();
  }

  /** Returns that error together with what the sum has left out. */
  double relativeError() {
    return tableError() + Math.pow(10, -sum.digits());
  }
}
