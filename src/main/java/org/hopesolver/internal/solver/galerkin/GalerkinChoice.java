package org.hopesolver.internal.solver.galerkin;

import java.util.Arrays;
import org.hopesolver.internal.method.galerkin.TableAccuracy;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.tuning.Tuning;

/**
 * How finely Galerkin's method solves a point. Points of one geometry with equal choices make a
 * batch, so each count is rounded up to one of a few values.
 *
 * @param size the count of unknowns
 * @param exactOrders the orders on each side of α = 0 within which g may be singular
 * @param panels the count of finite panels on which g is interpolated beyond those
 * @param shift the whole number nearest α₀d/2π
 * @param orders those whose amplitudes are wanted
 */
record GalerkinChoice(
    int size, Effort effort, int exactOrders, int panels, int shift, OrderRange orders) {
  static final int LARGEST_SIZE = Tuning.Galerkin.SIZES.get(Tuning.Galerkin.SIZES.size() - 1);

  /** For each count of unknowns, the first size that has as many. */
  private static final int[] ROUNDED_SIZES = roundedSizes();

  /** How much care a solve takes. */
  enum Effort {
    COARSE,
    FINE,
    PIVOTED,
    /** Pivoted, with a boundary layer too thin to resolve taken asymptotically. */
    THIN_LAYER;

    TableAccuracy accuracy() {
      return this == COARSE ? TableAccuracy.COARSE : TableAccuracy.FINE;
    }
  }

  /** Returns the first size with at least this many unknowns, or the largest. */
  static int roundSize(double unknowns) {
    return unknowns > LARGEST_SIZE ? LARGEST_SIZE : ROUNDED_SIZES[(int) Math.ceil(unknowns)];
  }

  /** Rounds a count of orders up to 1, 2, 3, 4, 6, 8, 12 and so on. */
  static int roundExactOrders(double orders) {
    int least = Math.max(1, (int) Math.ceil(orders));
    int step = Math.max(1, Integer.highestOneBit(least) / 2);
    return (least + step - 1) & -step;
  }

  private static int[] roundedSizes() {
    int[] sizes = new int[LARGEST_SIZE + 1];
    int from = 0;
    for (int size : Tuning.Galerkin.SIZES) {
      Arrays.fill(sizes, from, size + 1, size);
      from = size + 1;
    }
    return sizes;
  }
}
