package org.hopesolver.internal.bridge;

import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.model.Status;

/** Writes rows straight into a caller's arrays. Those that are not wanted are empty. */
record ResultArrays(
    NativeArray reflectance,
    NativeArray transmittance,
    NativeArray absorbance,
    NativeArray error,
    NativeArray status)
    implements RowSink, RowSink.Stage {
  @Override
  public Stage newStage() {
    return this;
  }

  /** Each row has its own place, so the workers write at the same time. */
  @Override
  public void prepare(Rows rows) {
    for (int row = 0; row < rows.count(); row++) {
      long point = rows.firstPoint() + row;
      if (!reflectance.isEmpty()) {
        reflectance.putDouble(point, rows.reflectance(row));
      }
      if (!transmittance.isEmpty()) {
        transmittance.putDouble(point, rows.transmittance(row));
      }
      if (!absorbance.isEmpty()) {
        absorbance.putDouble(point, rows.absorbance(row));
      }
      if (!error.isEmpty()) {
        error.putDouble(point, rows.error(row));
      }
      if (!status.isEmpty()) {
        status.putInt(point, numberOf(rows.status(row)));
      }
    }
  }

  @Override
  public void commit(Rows rows) {}

  /** Returns a {@code hope_status}. */
  static int numberOf(Status status) {
    return switch (status) {
      case OK -> 0;
      case UNCONVERGED -> 1;
      case FIXED -> 2;
      case UNPHYSICAL -> 3;
    };
  }
}
