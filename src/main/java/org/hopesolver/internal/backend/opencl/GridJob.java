package org.hopesolver.internal.backend.opencl;

import java.util.Arrays;
import org.hopesolver.internal.method.grid.FourierGrid;

/** A job whose kernel is built on {@code filter.cl}. */
interface GridJob extends Job {
  /** Returns the scheme's grid. */
  FourierGrid grid();

  /** A work-item takes four rows. */
  @Override
  default int parallelism() {
    return grid().size() / 4;
  }

  /** Returns the operations in two transforms and their pointwise products. */
  default double filterWork() {
    return grid().size() * (10.0 * Integer.numberOfTrailingZeros(grid().size()) + 20);
  }

  /** Passes the members of the kernels' {@code Grid}. */
  default Arguments passGrid(Arguments arguments, DeviceTables tables) {
    double[] orders = grid().wavenumbers().offsets();
    return arguments
        .integer(grid().size())
        .buffer(tables.of(grid().twiddles()))
        .buffer(
            tables.integers(
                grid(), () -> Arrays.stream(orders).mapToInt(order -> (int) order).toArray()));
  }
}
