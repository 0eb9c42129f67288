package org.hopesolver.internal.plot;

import java.util.List;
import org.hopesolver.model.Status;

/** Keeps what a picture needs of a sweep's rows, in memory that does not grow with them. */
interface SweepPanels {
  /** Takes the value of each quantity at the point that has these indices on the sweep's axes. */
  void add(long[] indices, double[] values, Status status);

  /** Returns the panels, with the quantity varying fastest. */
  List<? extends Panel> build();
}
