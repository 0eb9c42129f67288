package org.hopesolver.internal.optics;

/** Points that an engine solves together, and the room for the records that it returns for each. */
public interface Slots {
  /** The count of doubles in a record. */
  int RECORD = 10;

  /** Returns the count of points. */
  int count();

  /** Returns the count of records for each point. */
  int recordCount();

  /** Returns the array of the records: by slot, and within it one after another. */
  double[] amplitudes();

  /** Returns where a slot's records start in {@link #amplitudes}. */
  int firstRecordOf(int slot);

  /** Returns whether the records will be read. If not, a device need not send them back. */
  boolean needsOrders();
}
