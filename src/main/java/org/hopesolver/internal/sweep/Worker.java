package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * One thread's loop over blocks. It sizes them by the time they take, which balances unequal
 * devices and keeps progress, cancelling and checkpoints prompt whatever a point costs.
 */
final class Worker {
  private final SolverSettings settings;
  private final SharedTables tables;
  private final Engine engine;
  private final Semaphore turns;
  private final LongSupplier clock;
  private @Nullable BlockSolver solver;
  private int solverCapacity;

  /** Makes a worker, which computes only while it holds one of the host's turns. */
  Worker(
      SolverSettings settings,
      SharedTables tables,
      Engine engine,
      Semaphore turns,
      LongSupplier clock) {
    this.settings = settings;
    this.tables = tables;
    this.engine = engine;
    this.turns = turns;
    this.clock = clock;
  }

  /** Solves blocks until there are no more. A block is never cut below the smallest size. */
  void work(Sweep sweep, BlockQueue blocks, int smallest, int capacity)
      throws IOException, InterruptedException {
    if (solver == null || solverCapacity < capacity) {
      solver = new BlockSolver(settings, tables, engine, capacity);
      solverCapacity = capacity;
    }
    int size = capacity / Tuning.Speed.FIRST_BLOCK_DIVISOR;
    while (true) {
      size = Math.min(capacity, Math.max(smallest, size));
      BlockQueue.Slot slot = blocks.claim(size);
      if (slot == null) {
        return;
      }
      turns.acquire();
      try {
        long start = clock.getAsLong();
        solver.solve(sweep, slot.block);
        size = resized(size, clock.getAsLong() - start);
        slot.stage.prepare(slot.block);
        blocks.deliver(slot);
      } finally {
        turns.release();
      }
    }
  }

  private static int resized(int size, long nanoseconds) {
    if (nanoseconds < Tuning.Speed.QUICK_BLOCK_NANOSECONDS) {
      return 2 * size;
    }
    return nanoseconds > Tuning.Speed.SLOW_BLOCK_NANOSECONDS ? size / 2 : size;
  }
}
