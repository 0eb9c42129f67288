package org.hopesolver.internal.backend.cpu.lanes;

import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Wavenumbers;

/** One method's work on the points that fill the lanes once. */
public interface LaneSolver<S extends Scheme> {
  /** Reserves memory for a batch, and returns where it needs the symbol. */
  Wavenumbers prepare(S scheme, Batch batch);

  /**
   * Sets the fields of {@code count} points from a slot onward.
   *
   * @param symbol the rows of g at those wavenumbers, which it may overwrite
   */
  void solve(S scheme, Batch batch, int firstSlot, int count, int symbol);
}
