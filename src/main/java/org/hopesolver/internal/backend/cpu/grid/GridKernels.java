package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.jspecify.annotations.Nullable;

/** The kernels of the grid methods, and their memory. Every {@code int} place is an offset. */
public record GridKernels(
    LaneMemory memory, Butterflies butterflies, Folds folds, Series series, RowAlgebra rows) {
  /** Returns the kernels that take one point at a time. */
  public static GridKernels scalar(LaneMemory memory) {
    return new GridKernels(
        memory,
        new ScalarButterflies(memory),
        new ScalarFolds(memory),
        new ScalarSeries(memory),
        new ScalarRowAlgebra(memory));
  }

  /** Returns the kernels that take a point in each SIMD lane. */
  public static GridKernels vector(LaneMemory memory) {
    return new GridKernels(
        memory,
        new VectorButterflies(memory),
        new VectorFolds(memory),
        new VectorSeries(memory),
        new VectorRowAlgebra(memory));
  }

  /**
   * The passes of unscaled transforms over a count of rows, with the grid's twiddles. Forward
   * passes decimate in frequency, and first multiply each row by its weight, if weights are given.
   */
  interface Butterflies {
    /** Splits one transform into two. */
    void forwardTwo(FourierGrid grid, double @Nullable [] weights, int input, int output, int rows);

    /** Splits each transform of a span into four. */
    void forwardFour(
        FourierGrid grid, double @Nullable [] weights, int input, int output, int rows, int span);

    /**
     * Takes each four rows through their transform, the multiplier and the inverse. The output may
     * be the input.
     */
    void core(int input, int output, int rows, int multiplier);

    /** Writes the product that {@link #core} forms in one row, to that row of the spectrum. */
    void tap(int input, int row, int multiplier, int spectrum);

    /** Undoes {@link #forwardFour} in place, but for a factor 4. */
    void inverseFour(FourierGrid grid, int start, int rows, int span);

    /** Undoes {@link #forwardTwo} in place, but for a factor 2. */
    void inverseTwo(FourierGrid grid, int start, int rows);
  }

  /**
   * The split-radix step on an even sequence of period n, held as x₀ to x_(n/2). With q = n/4, its
   * even orders are the transform of the even sequence s_j = x_j + x_(2q-j). Its orders 4k + 1 are
   * that of the q values (x_j - x_(2q-j) + i x_(q-j) - i x_(q+j)) exp(-2πij/n). The rest mirror
   * those.
   */
  interface Folds {
    /** Writes s₀ to s_q, which may replace the input, and the q values for the odd orders. */
    void split(
        FourierGrid grid, double @Nullable [] weights, int period, int input, int even, int odd);

    /** Joins the two parts' inverse transforms. The output may replace the even part. */
    void merge(FourierGrid grid, int period, int even, int odd, int output);
  }

  /** Sums HOPE's series. */
  interface Series {
    /** Reserves what {@link #sum} needs, after the memory has been cleared. */
    default void reserve(int degree) {}

    /** Writes the Padé approximant of the rows c₀ to c_L, as {@link Pade#sum} defines it. */
    void sum(int terms, int order, int degree, int result);
  }

  /**
   * Pointwise work. Where weights are given they set the count of rows, and a zero skips its row.
   */
  interface RowAlgebra {
    /** Sets each row to its real value, zero or not. */
    void fill(int target, double[] values);

    /** Copies as many rows as there are lanes, so that row j's lane k becomes row k's lane j. */
    void transpose(int source, int target);

    /** Sets target = (a + b g)/(1 + c g). The target may be the symbol. */
    void fraction(int target, int symbol, int rows, double a, double b, double c);

    /** Sets target += weights · source. */
    void addWeighted(int target, double[] weights, int source);

    /** Sets target = weights · source + factor · target, with one factor for each lane. */
    void blend(int target, double[] weights, int source, int factor);

    /** Sets target += factor · source, and the real part of norm to Σ weights · |target|². */
    void addScaled(int target, double[] weights, int source, int factor, int norm);

    /** Sets result = Σ weights_j · left_j · right_k, with k the {@link #mirrored} row of j. */
    void dot(double[] weights, int left, int right, int period, int result);

    /**
     * Writes two rows: the {@link #dot} of left with right, and that of left with itself. The
     * weights must be their own mirror image.
     */
    void dotAndSquare(double[] weights, int left, int right, int period, int result);

    /** Returns the row -j within j's run of rows, which are a power of two in length. */
    static int mirrored(int row, int period) {
      return (row & -period) | (-row & (period - 1));
    }
  }
}
