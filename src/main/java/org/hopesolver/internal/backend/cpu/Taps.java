package org.hopesolver.internal.backend.cpu;

import java.util.Arrays;
import org.hopesolver.internal.method.FourierGrid;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.model.SolverSettings;

/** The rows of a filter's spectrum that hold a batch's orders. */
final class Taps {
  /** Taps nothing, on any grid. */
  static final boolean[] NONE = new boolean[SolverSettings.MAX_MODES / Kernels.Filter.TAP_ROWS];

  private boolean[] blocks = new boolean[0];

  /** Returns the flags that {@link Kernels.Filter#apply} takes. They last until the next call. */
  boolean[] of(FourierGrid grid, OrderRange orders) {
    int count = grid.size() / Kernels.Filter.TAP_ROWS;
    blocks = blocks.length < count ? new boolean[count] : blocks;
    Arrays.fill(blocks, 0, count, false);
    for (int order = orders.first(); order <= orders.last(); order++) {
      blocks[grid.rowOf(order) / Kernels.Filter.TAP_ROWS] = true;
    }
    return blocks;
  }
}
