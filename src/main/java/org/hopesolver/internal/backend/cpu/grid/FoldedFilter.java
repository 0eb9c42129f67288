package org.hopesolver.internal.backend.cpu.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Wavenumbers;
import org.jspecify.annotations.Nullable;

/**
 * The filter for even functions and multipliers, at about half the work. It holds x₀ to x_(N/2).
 *
 * <p>{@link GridKernels.Folds} halves the period until 16 is left. The spectrum is that sequence's
 * whole transform, and then the orders 4k + 1 of the periods 32, 64 and so on up to N.
 */
final class FoldedFilter extends Filter {
  /** The period at which folding stops. A grid must be larger. */
  static final int LAST_PERIOD = 16;

  private static final Map<Integer, Layout> LAYOUTS = new ConcurrentHashMap<>();

  /** The order in each row of a spectrum, and the row of each |order|. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Layout(Wavenumbers wavenumbers, int[] rows) {}

  private Layout layout = layoutOf(2 * LAST_PERIOD);
  private int work;

  FoldedFilter(GridKernels kernels) {
    super(kernels);
  }

  @Override
  void prepare(FourierGrid chosen, OrderRange orders) {
    layout = LAYOUTS.computeIfAbsent(chosen.size(), FoldedFilter::layoutOf);
    super.prepare(chosen, orders);
    work = kernels.memory().reserve(wavenumbers().count());
  }

  @Override
  int rows() {
    return grid.size() / 2 + 1;
  }

  @Override
  Wavenumbers wavenumbers() {
    return layout.wavenumbers();
  }

  @Override
  int rowOf(int order) {
    return layout.rows()[Math.abs(order)];
  }

  @Override
  double[] onRows(double[] values) {
    return Arrays.copyOf(values, rows());
  }

  @Override
  double[] measure(double[] weights) {
    double[] measure = onRows(weights);
    for (int row = 1; row < measure.length - 1; row++) {
      measure[row] *= 2;
    }
    return measure;
  }

  @Override
  int mirrorPeriod() {
    return 1;
  }

  @Override
  int multiplicity(int row) {
    return row < LAST_PERIOD ? 1 : 2;
  }

  @Override
  int middle(int output) {
    return work;
  }

  @Override
  void analyse(double @Nullable [] weights, int input, int output) {
    LaneMemory memory = kernels.memory();
    int size = grid.size();
    for (int period = size; period > LAST_PERIOD; period /= 2) {
      boolean first = period == size;
      int odd = work + firstRowOf(period) * memory.row;
      kernels
          .folds()
          .split(
              grid,
              first ? weights : null,
              period,
              first ? input : output,
              evenPart(period, output),
              odd);
      forward(null, odd, odd, period / 4);
    }
    for (int row = 1; row < LAST_PERIOD / 2; row++) {
      memory.copy(work + row * memory.row, work + (LAST_PERIOD - row) * memory.row, 1);
    }
    forward(null, work, work, LAST_PERIOD);
  }

  @Override
  void synthesise(int output) {
    inverse(work, LAST_PERIOD);
    for (int period = 2 * LAST_PERIOD; period <= grid.size(); period *= 2) {
      int odd = work + firstRowOf(period) * kernels.memory().row;
      inverse(odd, period / 4);
      kernels.folds().merge(grid, period, evenPart(period, output), odd, output);
    }
  }

  /** The output is free to hold the even parts, until the last joins the spectrum. */
  private int evenPart(int period, int output) {
    return period == 2 * LAST_PERIOD ? work : output;
  }

  private static int firstRowOf(int period) {
    return LAST_PERIOD / 2 + period / 4;
  }

  private static Layout layoutOf(int size) {
    double[] orders = new double[firstRowOf(2 * size)];
    FourierGrid last = FourierGrid.of(LAST_PERIOD);
    for (int k = 0; k < LAST_PERIOD; k++) {
      orders[last.rowOf(k)] = (double) k * size / LAST_PERIOD;
    }
    for (int period = 2 * LAST_PERIOD; period <= size; period *= 2) {
      FourierGrid odd = FourierGrid.of(period / 4);
      for (int k = 0; k < odd.size(); k++) {
        orders[firstRowOf(period) + odd.rowOf(k)] = (4 * k + 1) * (size / period);
      }
    }
    int[] rows = new int[size / 2 + 1];
    for (int row = 0; row < orders.length; row++) {
      orders[row] = Math.min(orders[row], size - orders[row]);
      rows[(int) orders[row]] = row;
    }
    return new Layout(new Wavenumbers(orders, orders.length), rows);
  }
}
