package org.hopesolver.internal.backend;

import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;

/** Solves batches, for one thread at a time. It keeps its buffers from one batch to the next. */
public interface Engine extends AutoCloseable {
  /** Returns whether a point fits the device. One that does not goes to the CPU. */
  default boolean fits(Scheme scheme, Batch batch) {
    return true;
  }

  /**
   * Fills the records of every point and order of a batch. A point's bits do not depend on what
   * else the batch holds.
   *
   * @throws org.hopesolver.model.BackendException if the device fails
   */
  void solve(Scheme scheme, Batch batch);

  /** Returns the time spent so far in planning, in transfers and in kernels. */
  default Timings timings() {
    return Timings.NONE;
  }

  @Override
  default void close() {}
}
