package org.hopesolver.internal.sweep;

import java.io.IOException;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * One engine's loop over blocks. It sizes them by the time they take, which balances unequal
 * devices and keeps progress, cancelling and checkpoints prompt whatever a point costs.
 */
final class Worker implements AutoCloseable {
  /** Enough to fill the widest lanes. */
  static final int SMALLEST_BLOCK = 16;

  private static final long QUICK_NANOSECONDS = 50_000_000;
  private static final long SLOW_NANOSECONDS = 400_000_000;

  private final SolverSettings settings;
  private final SharedTables tables;
  private final Engine engine;
  private @Nullable BlockSolver solver;
  private int solverCapacity;

  Worker(SolverSettings settings, SharedTables tables, Engine engine) {
    this.settings = settings;
    this.tables = tables;
    this.engine = engine;
  }

  void work(Sweep sweep, BlockQueue blocks, int capacity) throws IOException, InterruptedException {
    if (solver == null || solverCapacity < capacity) {
      solver = new BlockSolver(settings, tables, engine, capacity);
      solverCapacity = capacity;
    }
    int size = Math.min(capacity, Math.max(SMALLEST_BLOCK, capacity / 32));
    for (BlockQueue.Slot slot = blocks.claim(size); slot != null; slot = blocks.claim(size)) {
      long start = System.nanoTime();
      solver.solve(sweep, slot.block);
      long elapsed = System.nanoTime() - start;
      slot.stage.prepare(slot.block);
      blocks.deliver(slot);
      if (elapsed < QUICK_NANOSECONDS) {
        size = Math.min(capacity, 2 * size);
      } else if (elapsed > SLOW_NANOSECONDS && size >= 2 * SMALLEST_BLOCK) {
        size /= 2;
      }
    }
  }

  @Override
  public void close() {
    engine.close();
  }
}
