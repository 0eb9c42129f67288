package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PointTable;

/** Chooses a batch's filter. */
final class Filters {
  final Filter full;
  private final Filter folded;

  Filters(GridKernels kernels) {
    full = new FullFilter(kernels);
    folded = new FoldedFilter(kernels);
  }

  /**
   * Returns a prepared filter: the folded one where an even envelope is lit at normal incidence.
   */
  Filter prepare(FourierGrid grid, boolean evenEnvelope, Batch batch) {
    boolean even = evenEnvelope && grid.size() > FoldedFilter.LAST_PERIOD;
    double[] tangential = batch.points().column(PointTable.TANGENTIAL);
    for (int slot = 0; even && slot < batch.count(); slot++) {
      even = tangential[batch.point(slot)] == 0;
    }
    Filter filter = even ? folded : full;
    filter.prepare(grid, batch.orders());
    return filter;
  }
}
