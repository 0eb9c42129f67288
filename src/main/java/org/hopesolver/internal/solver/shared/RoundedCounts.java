package org.hopesolver.internal.solver.shared;

import java.util.Arrays;
import org.hopesolver.internal.tuning.Tuning;

/** Rounds a basis's counts up to one of a few values, so that many points share their tables. */
public final class RoundedCounts {
  /** The largest size. */
  public static final int LARGEST_SIZE =
      Tuning.Galerkin.SIZES.get(Tuning.Galerkin.SIZES.size() - 1);

  /** For each count of unknowns, the first size that has as many. */
  private static final int[] ROUNDED_SIZES = roundedSizes();

  private RoundedCounts() {}

  /** Returns the first size with at least this many unknowns, or the largest. */
  public static int size(double unknowns) {
    return unknowns > LARGEST_SIZE ? LARGEST_SIZE : ROUNDED_SIZES[(int) Math.ceil(unknowns)];
  }

  /** Returns the largest size below this one, or 2. */
  public static int sizeBelow(int size) {
    return Tuning.Galerkin.SIZES.stream().filter(smaller -> smaller < size).reduce(2, Math::max);
  }

  /** Rounds a count of orders up to 1, 2, 3, 4, 6, 8, 12 and so on. */
  public static int orders(double orders) {
    int least = Math.max(1, (int) Math.ceil(orders));
    int step = Math.max(1, Integer.highestOneBit(least) / 2);
    return (least + step - 1) & -step;
  }

  /**
   * Returns how many panels of ratio 4 reach from the last exact order to a wavenumber, in orders.
   */
  public static int panels(int exactOrders, double reach) {
    return panelsFrom(exactOrders + 0.5, reach);
  }

  /** Returns how many reach from one wavenumber to another. */
  public static int panelsFrom(double start, double reach) {
    int panels = 0;
    for (double end = start; end < reach && panels < Tuning.Galerkin.MOST_PANELS; end *= 4) {
      panels++;
    }
    return panels;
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
