package org.hopesolver.internal.basis.ribbon;

import java.util.Arrays;
import org.hopesolver.internal.basis.ProductSums;

/**
 * Accumulates several weighted sums of the matrices v vᵀ at once. They are the quadratures of "The
 * Gram matrix" and "The averaged tail" in docs/mathematics.md.
 *
 * <p>Each node stands for itself and its mirror image. Entries between an even and an odd function
 * cancel over such a pair, so they are never computed.
 */
public final class OuterProductSum {
  private final int size;
  private final int count;

  /** One for each parity. */
  private final ProductSums[] sums;

  /** Starts so many sums, of vectors with an entry for each function of a basis. */
  public OuterProductSum(EdgeBasis basis, int count) {
    this.count = count;
    size = basis.size();
    sums = new ProductSums[basis.evenOnly() ? 1 : 2];
    Arrays.setAll(sums, parity -> ProductSums.symmetric(count, size / sums.length));
  }

  /** Returns every {@code step}-th entry of a vector, from one on. */
  static double[] pick(double[] vector, int first, int step) {
    double[] picked = new double[vector.length / step];
    for (int index = 0; index < picked.length; index++) {
      double value = vector[first + index * step];
      // Products of values this small would be slow subnormals, and could change nothing.
      picked[index] = Math.abs(value) < 1e-100 ? 0 : value;
    }
    return picked;
  }

  /** Adds {@code shares[k]} v vᵀ to the sum {@code first + k}. */
  public void add(double[] vector, int first, double[] shares) {
    for (int parity = 0; parity < sums.length; parity++) {
      double[] own = pick(vector, parity, sums.length);
      sums[parity].add(own, own, first, shares, 1);
    }
  }

  /** Returns each sum's lower triangle, packed by rows. */
  public double[][] packed() {
    double[][] packed = new double[count][EdgeBasis.packed(size, 0)];
    int parities = sums.length;
    for (int index = 0; index < count; index++) {
      for (int row = 0; row < size; row++) {
        double[] values = sums[row % parities].row(index, row / parities);
        for (int column = row % parities; column <= row; column += parities) {
          packed[index][EdgeBasis.packed(row, column)] = values[column / parities];
        }
      }
    }
    return packed;
  }
}
