package org.hopesolver.internal.method.grid;

import org.hopesolver.internal.optics.MutableComplex;

/**
 * Sums a series at 1 by a Padé approximant. For one thread.
 *
 * <p>See "Padé's approximant" in docs/mathematics.md.
 */
public final class Pade {
  /** A pivot whose square is below this, where it would underflow, counts as singular. */
  public static final double SINGULAR_PIVOT_SQUARED = 1e-290;

  private final MutableComplex factor = new MutableComplex();
  private final MutableComplex denominator = new MutableComplex();
  private final MutableComplex partialSum = new MutableComplex();
  private double[] system = new double[0];

  /**
   * Sets {@code sum} to the approximant [L - M / M], lowering M while its system is singular.
   *
   * <p>With K = L - M and q₀ = 1, the denominator solves Σ_j q_j c_(K+i-j) = 0 for i from 1 to M.
   * The value is then Σ q_j S_(K-j) / Σ q_j, with S the partial sums.
   *
   * @param terms c₀ to c_L as pairs of Re and Im
   * @param degree M, at most L/2
   */
  public void sum(double[] terms, int order, int degree, MutableComplex sum) {
    int size = degree;
    while (!solveDenominator(terms, order - size, size)) {
      size--;
    }
    sum.set(0, 0);
    denominator.set(0, 0);
    partialSum.set(0, 0);
    for (int term = 0; term <= order - size; term++) {
      partialSum.add(terms[2 * term], terms[2 * term + 1]);
      int power = order - size - term;
      if (power <= size) {
        int at = entry(power - 1, size, size);
        factor.set(power == 0 ? 1 : system[at], power == 0 ? 0 : system[at + 1]);
        sum.addProduct(factor, partialSum);
        denominator.add(factor.real, factor.imaginary);
      }
    }
    sum.divide(denominator);
  }

  /** Leaves q₁ to q_M in the last column, by elimination with partial pivoting. */
  private boolean solveDenominator(double[] terms, int numeratorDegree, int size) {
    if (system.length < entry(size, 0, size)) {
      system = new double[entry(size, 0, size)];
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= size; column++) {
        int term = numeratorDegree + row + (column < size ? -column : 1);
        double sign = column < size ? 1 : -1;
        system[entry(row, column, size)] = sign * terms[2 * term];
        system[entry(row, column, size) + 1] = sign * terms[2 * term + 1];
      }
    }
    for (int pivot = 0; pivot < size; pivot++) {
      if (!raiseLargest(pivot, size)) {
        return false;
      }
      for (int row = pivot + 1; row < size; row++) {
        subtractRow(row, pivot, pivot + 1, size);
      }
    }
    for (int pivot = size - 1; pivot > 0; pivot--) {
      for (int row = 0; row < pivot; row++) {
        subtractRow(row, pivot, size, size);
      }
    }
    return true;
  }

  /** Swaps the largest entry of a column into the pivot's row, and divides that row by it. */
  private boolean raiseLargest(int pivot, int size) {
    int best = pivot;
    double largest = 0;
    for (int row = pivot; row < size; row++) {
      int at = entry(row, pivot, size);
      double squared = system[at] * system[at] + system[at + 1] * system[at + 1];
      if (squared > largest) {
        largest = squared;
        best = row;
      }
    }
    if (largest < SINGULAR_PIVOT_SQUARED) {
      return false;
    }
    double real = system[entry(best, pivot, size)] / largest;
    double imaginary = -system[entry(best, pivot, size) + 1] / largest;
    for (int column = pivot; column <= size; column++) {
      int from = entry(best, column, size);
      int to = entry(pivot, column, size);
      factor.set(system[from], system[from + 1]).multiply(real, imaginary);
      system[from] = system[to];
      system[from + 1] = system[to + 1];
      system[to] = factor.real;
      system[to + 1] = factor.imaginary;
    }
    return true;
  }

  private void subtractRow(int row, int pivot, int firstColumn, int size) {
    double real = system[entry(row, pivot, size)];
    double imaginary = system[entry(row, pivot, size) + 1];
    for (int column = firstColumn; column <= size; column++) {
      int from = entry(pivot, column, size);
      int to = entry(row, column, size);
      system[to] -= real * system[from] - imaginary * system[from + 1];
      system[to + 1] -= real * system[from + 1] + imaginary * system[from];
    }
  }

  private static int entry(int row, int column, int size) {
    return 2 * (row * (size + 1) + column);
  }
}
