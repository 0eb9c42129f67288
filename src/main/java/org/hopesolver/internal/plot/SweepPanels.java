package org.hopesolver.internal.plot;

import java.util.List;
import org.hopesolver.internal.sweep.Rows;

/** Keeps what a picture needs of a sweep's rows, in memory that does not grow with them. */
interface SweepPanels {
  /** Takes a row, whose point has these indices on the sweep's axes. */
  void add(long[] indices, Rows rows, int row);

  /** Returns the panels, with the quantity varying fastest. */
  List<? extends Panel> build();
}
