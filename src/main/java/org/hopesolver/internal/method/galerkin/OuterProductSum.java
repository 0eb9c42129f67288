package org.hopesolver.internal.method.galerkin;

import java.util.Arrays;

/**
 * Accumulates several weighted sums of the matrices v vᵀ at once. They are the quadratures of "The
 * Gram matrix" and "The averaged tail" in docs/mathematics.md.
 *
 * <p>Each node stands for itself and its mirror image. Entries between an even and an odd function
 * cancel over such a pair, so they are never computed. Nodes are added in groups, so that each row
 * of a sum takes many of them while it is in cache.
 */
final class OuterProductSum {
  private static final int GATHERED = 32;

  private final int size;
  private final int parities;

  /** Indexed by sum, row, and column among those of the row's parity. */
  private final double[][][] sums;

  /** Indexed by node, parity, and function among those of that parity. */
  private final double[][][] vectors;

  private final double[][] weights;
  private int gathered;

  OuterProductSum(EdgeBasis basis, int count) {
    size = basis.size();
    parities = basis.evenOnly() ? 1 : 2;
    sums = new double[count][size][];
    for (double[][] sum : sums) {
      Arrays.setAll(sum, row -> new double[row / parities + 1]);
    }
    vectors = new double[GATHERED][parities][size / parities];
    weights = new double[count][GATHERED];
  }

  /** Adds {@code shares[k]} v vᵀ to the sum {@code first + k}. */
  void add(double[] vector, int first, double[] shares) {
    for (int function = 0; function < size; function++) {
      // Products of values this small would be slow subnormals, and could change nothing.
      double value = Math.abs(vector[function]) < 1e-100 ? 0 : vector[function];
      vectors[gathered][function % parities][function / parities] = value;
    }
    for (int index = 0; index < shares.length; index++) {
      weights[first + index][gathered] = shares[index];
    }
    if (++gathered == GATHERED) {
      flush();
    }
  }

  /** Returns each sum's lower triangle, packed by rows. */
  double[][] packed() {
    flush();
    double[][] packed = new double[sums.length][EdgeBasis.packed(size, 0)];
    for (int index = 0; index < sums.length; index++) {
      for (int row = 0; row < size; row++) {
        for (int column = row % parities; column <= row; column += parities) {
          packed[index][EdgeBasis.packed(row, column)] = sums[index][row][column / parities];
        }
      }
    }
    return packed;
  }

  private void flush() {
    for (int index = 0; index < sums.length; index++) {
      for (int row = 0; row < size; row++) {
        for (int node = 0; node < gathered; node += 4) {
          addFour(sums[index][row], row, node, weights[index]);
        }
      }
      Arrays.fill(weights[index], 0);
    }
    gathered = 0;
  }

  private void addFour(double[] sum, int row, int node, double[] weight) {
    double[] first = vectors[node][row % parities];
    double[] second = vectors[node + 1][row % parities];
    double[] third = vectors[node + 2][row % parities];
    double[] fourth = vectors[node + 3][row % parities];
    double a = weight[node] * first[row / parities];
    double b = weight[node + 1] * second[row / parities];
    double c = weight[node + 2] * third[row / parities];
    double d = weight[node + 3] * fourth[row / parities];
    if (a != 0 || b != 0 || c != 0 || d != 0) {
      for (int column = 0; column < sum.length; column++) {
        sum[column] +=
            a * first[column] + b * second[column] + c * third[column] + d * fourth[column];
      }
    }
  }
}
