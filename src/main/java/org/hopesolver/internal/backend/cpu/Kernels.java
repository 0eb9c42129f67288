package org.hopesolver.internal.backend.cpu;

import org.hopesolver.internal.method.FourierGrid;
import org.hopesolver.internal.method.GalerkinTables;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.optics.Wavenumbers;
import org.jspecify.annotations.Nullable;

/** One engine's kernels, and the memory that they share. Every {@code int} place is an offset. */
record Kernels(
    LaneMemory memory,
    Symbol symbol,
    Butterflies butterflies,
    Folds folds,
    Series series,
    RowAlgebra rows,
    Assembly assembly,
    Factorization factorization) {
  /** Returns the kernels that take one point at a time. */
  static Kernels scalar() {
    LaneMemory memory = new LaneMemory(1);
    return new Kernels(
        memory,
        new ScalarSymbol(memory),
        new ScalarButterflies(memory),
        new ScalarFolds(memory),
        new ScalarSeries(memory),
        new ScalarRowAlgebra(memory),
        new ScalarAssembly(memory),
        new ScalarFactorization(memory));
  }

  /** Evaluates the stack. */
  interface Symbol {
    /** Reserves what {@link #evaluate} needs, after the memory has been cleared. */
    default void reserve(StackLayout layout) {}

    /** Writes a row of g for each wavenumber, for the points from a slot of the batch onward. */
    void evaluate(Batch batch, int firstSlot, Wavenumbers wavenumbers, int symbol);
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

  /** Builds Galerkin's matrix, as complex rows packed by {@link EdgeBasis#packed}. */
  interface Assembly {
    /** Sets matrix = Gram + Σ_j g_j Tail_j. */
    void combineTables(GalerkinTables tables, int tailSymbol, int matrix);

    /** Writes one order's b as real rows, from real rows of Chebyshev's polynomials. */
    void transforms(GalerkinTables tables, int orderIndex, int polynomials, int target);

    /** Sets matrix += Σ g b bᵀ, over vectors that follow one another. */
    void addOuterProducts(int matrix, int size, int symbol, int vectors, int count);
  }

  /** Solves with Galerkin's matrix. */
  interface Factorization {
    /**
     * Overwrites the matrix with L below its diagonal and 1/d on it, and writes real row scales.
     */
    void factor(GalerkinTables tables, int matrix, int scales);

    /** Sets y = L⁻¹b, from real rows to complex ones. */
    void forward(int matrix, int size, int vector, int y);

    /**
     * Writes two rows: Σ y_k y⁰_k/d_k; then the sizes of its terms from {@code firstTail} on as the
     * real part, and Σ scale_k |c_k|² as the imaginary part, where c = L⁻ᵀD⁻¹y overwrites y.
     */
    void project(int matrix, int size, int scales, int y, int incident, int firstTail, int result);
  }
}
