package org.hopesolver.internal.backend.cpu;

import org.hopesolver.internal.method.FourierGrid;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * The step that every grid method repeats: the product with an envelope, the transform, a factor
 * for each order, and the inverse. It also fixes which rows hold a function's values and its
 * spectrum.
 */
abstract sealed class Filter permits FullFilter, FoldedFilter {
  /** The rows of a spectrum that the core takes together. */
  private static final int CORE_ROWS = 4;

  private static final boolean[] NO_TAPS = new boolean[SolverSettings.MAX_MODES / CORE_ROWS];

  final Kernels kernels;
  FourierGrid grid = FourierGrid.of(SolverSettings.MIN_MODES);
  private boolean[] taps = new boolean[0];
  private int spectrum;

  Filter(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Reserves its memory, and notes the orders that a tapped {@link #apply} keeps. */
  void prepare(FourierGrid chosen, OrderRange orders) {
    grid = chosen;
    int count = wavenumbers().count();
    spectrum = kernels.memory().reserve(count);
    taps = new boolean[count / CORE_ROWS];
    for (int order = orders.first(); order <= orders.last(); order++) {
      taps[rowOf(order) / CORE_ROWS] = true;
    }
  }

  /** Returns the count of rows that hold a function's values. */
  abstract int rows();

  /** Returns the order that each row of a multiplier stands for. */
  abstract Wavenumbers wavenumbers();

  /** Returns a multiplier's row for an order. */
  abstract int rowOf(int order);

  /** Returns the values on its rows, from those at all of the grid's points. */
  abstract double[] onRows(double[] values);

  /** Returns the weights on its rows that give a weighted sum over all of the grid's points. */
  abstract double[] measure(double[] weights);

  /** Sets result = Σ weights_j · left_j · right_(-j), given the weights' {@link #measure}. */
  abstract void dot(double[] measure, int left, int right, int result);

  /**
   * Sets output = F⁻¹(multiplier · F(weights · input)), with neither transform scaled. The output
   * may be the input.
   *
   * @param tap whether to keep the wanted orders' products for {@link #tapOf}
   */
  abstract void apply(
      double @Nullable [] weights, int input, int multiplier, int output, boolean tap);

  /** Returns where the last tapped {@link #apply} left an order's product with the multiplier. */
  final int tapOf(int order) {
    return spectrum + rowOf(order) * kernels.memory().row;
  }

  /** Takes a transform of eight rows or more down to transforms of four. */
  final void forward(double @Nullable [] weights, int input, int output, int rows) {
    int span = rows / 4;
    if (needsRadixTwo(rows)) {
      kernels.butterflies().forwardTwo(grid, weights, input, output, rows);
      span = rows / 2;
    } else {
      kernels.butterflies().forwardFour(grid, weights, input, output, rows, rows);
    }
    for (; span > CORE_ROWS; span /= 4) {
      kernels.butterflies().forwardFour(grid, null, output, output, rows, span);
    }
  }

  /** Finishes every transform, applies the multiplier, and starts every inverse. */
  final void core(int start, int multiplier, boolean tap) {
    kernels
        .butterflies()
        .core(start, wavenumbers().count(), multiplier, spectrum, tap ? taps : NO_TAPS);
  }

  /** Undoes {@link #forward} in place. */
  final void inverse(int start, int rows) {
    for (int span = 4 * CORE_ROWS; span <= rows; span *= 4) {
      kernels.butterflies().inverseFour(grid, start, rows, span);
    }
    if (needsRadixTwo(rows)) {
      kernels.butterflies().inverseTwo(grid, start, rows);
    }
  }

  private static boolean needsRadixTwo(int rows) {
    return Integer.numberOfTrailingZeros(rows) % 2 == 1;
  }
}
