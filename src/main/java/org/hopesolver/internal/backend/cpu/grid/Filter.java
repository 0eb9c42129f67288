package org.hopesolver.internal.backend.cpu.grid;

import java.util.Arrays;
import org.hopesolver.internal.method.grid.FourierGrid;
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

  final GridKernels kernels;
  FourierGrid grid = FourierGrid.of(SolverSettings.MIN_MODES);
  private OrderRange wanted = OrderRange.SPECULAR;
  private double[] multiplicities = new double[0];
  private int spectrum;

  Filter(GridKernels kernels) {
    this.kernels = kernels;
  }

  /** Reserves its memory, and notes the orders that a tapped {@link #apply} keeps. */
  void prepare(FourierGrid chosen, OrderRange orders) {
    grid = chosen;
    int count = wavenumbers().count();
    spectrum = kernels.memory().reserve(count);
    wanted = orders;
    if (multiplicities.length != count) {
      multiplicities = new double[count];
      Arrays.setAll(multiplicities, this::multiplicity);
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

  /** Returns the length of the run of rows within which -j mirrors j. */
  abstract int mirrorPeriod();

  /** Returns how many orders a row of a spectrum stands for. */
  abstract int multiplicity(int row);

  /** Returns where the rows lie between {@link #analyse} and {@link #synthesise}. */
  abstract int middle(int output);

  /** Takes weights · input through the passes before the core, and may overwrite the output. */
  abstract void analyse(double @Nullable [] weights, int input, int output);

  /** Takes what the core left through the remaining passes. */
  abstract void synthesise(int output);

  /** Sets result = Σ weights_j · left_j · right_(-j), given the weights' {@link #measure}. */
  final void dot(double[] measure, int left, int right, int result) {
    kernels.rows().dot(measure, left, right, mirrorPeriod(), result);
  }

  /**
   * Sets output = F⁻¹(multiplier · F(weights · input)), with neither transform scaled. The output
   * may be the input.
   *
   * @param tap whether to keep the wanted orders' products for {@link #tapOf}
   */
  final void apply(
      double @Nullable [] weights, int input, int multiplier, int output, boolean tap) {
    analyse(weights, input, output);
    finish(middle(output), multiplier, output, tap);
  }

  /** Does the half of {@link #apply} that follows {@link #analyse}, from its rows or a copy. */
  final void finish(int analysed, int multiplier, int output, boolean tap) {
    for (int order = wanted.first(); tap && order <= wanted.last(); order++) {
      kernels.butterflies().tap(analysed, rowOf(order), multiplier, spectrum);
    }
    kernels.butterflies().core(analysed, middle(output), wavenumbers().count(), multiplier);
    synthesise(output);
  }

  /**
   * Sets result = Σ multiplier_p F(weights · input)_p². By Parseval's theorem that is the {@link
   * #dot} of {@link #apply}'s output with its input, at half the work.
   */
  final void quadraticForm(double[] weights, int input, int multiplier, int scratch, int result) {
    analyse(weights, input, scratch);
    kernels.butterflies().core(middle(scratch), spectrum, wavenumbers().count(), multiplier);
    kernels.rows().dot(multiplicities, middle(scratch), spectrum, CORE_ROWS, result);
  }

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
