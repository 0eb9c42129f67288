package org.hopesolver.internal.sweep;

import java.util.function.Consumer;
import org.hopesolver.model.Status;

/** The results of consecutive points of a sweep. The runner reuses it for later points. */
public interface Rows {
  /** Returns the index in the sweep of row 0. */
  long firstPoint();

  /** Returns the count of rows. */
  int count();

  /** Returns a row's frequency in THz. */
  double terahertz(int row);

  /** Returns R. */
  double reflectance(int row);

  /** Returns T. */
  double transmittance(int row);

  /** Returns A = 1 - R - T. */
  default double absorbance(int row) {
    return 1 - reflectance(row) - transmittance(row);
  }

  /**
   * Returns all the power that enters the last medium, in any order. The sink must have asked for
   * it.
   */
  default double flux(int row) {
    throw new UnsupportedOperationException("these rows hold no flux");
  }

  /**
   * Returns the power that a sheet or a film absorbs, by its index from 0. The sink must have asked
   * for it.
   */
  default double absorbed(int row, int layer) {
    throw new UnsupportedOperationException("these rows hold no layer's absorption");
  }

  /** Returns T of the stack without its patterned sheets. The sink must have asked for it. */
  default double bareTransmittance(int row) {
    throw new UnsupportedOperationException("these rows hold no bare transmittance");
  }

  /** Returns the estimated distance to the continuous problem's R, T and A; NaN where fixed. */
  double error(int row);

  /** Returns how far the row can be trusted. */
  Status status(int row);

  /** Returns the count of rows with a status. */
  default int count(Status status) {
    int count = 0;
    for (int row = 0; row < count(); row++) {
      count += status(row) == status ? 1 : 0;
    }
    return count;
  }

  /**
   * Visits a row's propagating orders, ascending, each reflected before it is transmitted. The sink
   * must have asked for them.
   */
  void visitOrders(int row, Consumer<OutgoingOrder> visitor);
}
