package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Where a sweep's rows go. Formatting runs on the worker threads, and writing in order. */
@FunctionalInterface
public interface RowSink {
  /** Returns a new stage. The runner keeps a few, and gives each one block of rows at a time. */
  Stage newStage();

  /** Returns whether {@link Rows#visitOrders} will be called. */
  default boolean needsOrders() {
    return false;
  }

  /** Returns the details that will be read from the rows. */
  default Set<PowerDetail> details() {
    return Set.of();
  }

  /** Is told, while no block is in flight, that the next rows come from another back end. */
  default void switchTo(String backend, String device) throws IOException {}

  /** Returns a sink that gives every block to each of these in turn. */
  static RowSink all(RowSink... sinks) {
    return new JoinedSink(List.of(sinks));
  }

  /** Carries one block of rows at a time, and may keep buffers between blocks. */
  @FunctionalInterface
  interface Stage {
    /** Does what needs no order, such as formatting. Stages do this at the same time. */
    default void prepare(Rows rows) {}

    /** Takes the rows just prepared. Blocks come one at a time, in order, on any thread. */
    void commit(Rows rows) throws IOException;
  }
}
