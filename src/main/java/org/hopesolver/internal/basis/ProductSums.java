package org.hopesolver.internal.basis;

import java.util.Arrays;

/**
 * Accumulates several weighted sums of the matrices u vᵀ at once. Terms are added in groups, so
 * that each row of a sum takes many of them while it is in cache.
 */
public final class ProductSums {
  private static final int GATHERED = 32;

  /** Indexed by sum, row and column. */
  private final double[][][] sums;

  private final double[][] lefts = new double[GATHERED][];
  private final double[][] rights = new double[GATHERED][];
  private final double[][] weights;
  private final boolean[] waiting;
  private final boolean symmetric;
  private int gathered;

  private ProductSums(int count, int rows, int columns, boolean symmetric) {
    this.symmetric = symmetric;
    sums = new double[count][rows][];
    for (double[][] sum : sums) {
      Arrays.setAll(sum, row -> new double[symmetric ? row + 1 : columns]);
    }
    weights = new double[count][GATHERED];
    waiting = new boolean[count];
    Arrays.fill(lefts, new double[rows]);
    Arrays.fill(rights, new double[columns]);
  }

  /** Starts so many sums of one shape. */
  public static ProductSums of(int count, int rows, int columns) {
    return new ProductSums(count, rows, columns, false);
  }

  /** Starts so many sums in which u is v. Only their lower triangles are computed. */
  public static ProductSums symmetric(int count, int size) {
    return new ProductSums(count, size, size, true);
  }

  /**
   * Adds {@code factor · shares[k]} u vᵀ to the sum {@code first + k}. It keeps the two vectors.
   */
  public void add(double[] left, double[] right, int first, double[] shares, double factor) {
    lefts[gathered] = left;
    rights[gathered] = right;
    for (int index = 0; index < shares.length; index++) {
      weights[first + index][gathered] = factor * shares[index];
      waiting[first + index] = true;
    }
    if (++gathered == GATHERED) {
      flush();
    }
  }

  /** Returns a row of one of the sums: as far as the diagonal, if it is symmetric. Not a copy. */
  public double[] row(int sum, int row) {
    flush();
    return sums[sum][row];
  }

  /** Adds a multiple of one of the sums to a whole matrix that is stored by rows. */
  public void addTo(double[] matrix, int sum, double factor) {
    int rows = sums[sum].length;
    int columns = matrix.length / rows;
    for (int row = 0; row < rows; row++) {
      double[] values = row(sum, row);
      for (int column = 0; column < values.length; column++) {
        matrix[row * columns + column] += factor * values[column];
        if (symmetric && column < row) {
          matrix[column * columns + row] += factor * values[column];
        }
      }
    }
  }

  private void flush() {
    for (int index = 0; index < sums.length && gathered > 0; index++) {
      for (int row = 0; row < sums[index].length && waiting[index]; row++) {
        for (int term = 0; term < gathered; term += 4) {
          addFour(sums[index][row], row, term, weights[index]);
        }
      }
      Arrays.fill(weights[index], 0);
      waiting[index] = false;
    }
    gathered = 0;
  }

  private void addFour(double[] sum, int row, int term, double[] weight) {
    double a = weight[term] * lefts[term][row];
    double b = weight[term + 1] * lefts[term + 1][row];
    double c = weight[term + 2] * lefts[term + 2][row];
    double d = weight[term + 3] * lefts[term + 3][row];
    double[] first = rights[term];
    double[] second = rights[term + 1];
    double[] third = rights[term + 2];
    double[] fourth = rights[term + 3];
    if (a != 0 || b != 0 || c != 0 || d != 0) {
      for (int column = 0; column < sum.length; column++) {
        sum[column] +=
            a * first[column] + b * second[column] + c * third[column] + d * fourth[column];
      }
    }
  }
}
