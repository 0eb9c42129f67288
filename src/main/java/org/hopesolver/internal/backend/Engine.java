package org.hopesolver.internal.backend;

import java.util.List;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Slots;

/** Solves batches, for one thread at a time. It keeps its buffers from one batch to the next. */
public interface Engine extends AutoCloseable {
  /**
   * A batch, and the scheme by which to solve it. A {@code SystemScheme} takes a {@code
   * SystemBatch}, and any other a {@code Batch}.
   */
  record Task(Scheme scheme, Slots batch) {}

  /**
   * Returns whether a point fits the device. One that does not goes to the CPU. Any thread may ask.
   */
  default boolean fits(Scheme scheme, Slots batch) {
    return true;
  }

  /**
   * Fills the records of every point and order of some batches. A point's bits do not depend on
   * what is solved with it.
   *
   * @throws org.hopesolver.model.BackendException if the device fails
   */
  void solveAll(List<Task> tasks);

  /** Solves one batch, as {@link #solveAll} would. */
  default void solve(Scheme scheme, Slots batch) {
    solveAll(List.of(new Task(scheme, batch)));
  }

  /**
   * Replaces the right-hand side of a pattern's equation by its solution. Its bits depend on
   * nothing that was solved before. Many solves in a row take the same equation.
   *
   * @return false if it does not fit the device, or the back end has no such kernels, so that
   *     nothing was done
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  default boolean findCurrent(ModeEquation equation, double[] current) {
    return false;
  }

  /** Returns the engine that does the work, where this one only passes it on to a single other. */
  default Engine unwrapped() {
    return this;
  }

  /** Returns the time spent so far in planning, in transfers and in kernels. */
  default Timings timings() {
    return Timings.NONE;
  }

  @Override
  default void close() {}
}
