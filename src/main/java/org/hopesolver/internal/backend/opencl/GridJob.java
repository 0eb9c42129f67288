package org.hopesolver.internal.backend.opencl;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  /** Returns the members of the kernels' {@code GridPlace}. */
  default IntStream describeGrid(Launch launch) {
    double[] orders = grid().wavenumbers().offsets();
    return IntStream.of(
        grid().size(),
        launch.table(grid().twiddles()),
        launch.list(grid(), () -> Arrays.stream(orders).mapToInt(order -> (int) order).toArray()));
  }
}
