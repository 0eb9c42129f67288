package org.hopesolver.internal.backend.opencl;

import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackLayout;

/**
 * Lays points out as {@code loadPoint} in {@code stack.cl} reads them: a row for each, with the
 * light's three numbers, a gap that keeps complex numbers aligned, and each layer's four.
 */
final class PointRows {
  private static final int LIGHT_COLUMNS = PointTable.columnOf(0, 0);

  private double[] rows = new double[0];

  /** Returns the count of doubles in a row. */
  static int length(StackLayout layout) {
    return PointTable.columnCount(layout) + 1;
  }

  /** Returns the rows of some slots, in an array that may be longer and lasts to the next call. */
  double[] of(Batch batch, int firstSlot, int count) {
    int length = length(batch.layout());
    rows = rows.length < count * length ? new double[count * length] : rows;
    for (int slot = 0; slot < count; slot++) {
      int point = batch.point(firstSlot + slot);
      for (int column = 0; column < length - 1; column++) {
        int place = column < LIGHT_COLUMNS ? column : column + 1;
        rows[slot * length + place] = batch.points().column(column)[point];
      }
    }
    return rows;
  }
}
