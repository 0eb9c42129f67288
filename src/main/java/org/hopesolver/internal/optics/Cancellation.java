package org.hopesolver.internal.optics;

import java.util.concurrent.CancellationException;

/** A solve is cancelled by interrupting its thread, and long loops look for that here. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Returns unless this thread has been interrupted.
   *
   * @throws CancellationException if it has
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the solve was interrupted");
    }
  }
}
