package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/** One thread's loop over blocks. */
final class Worker {
  private final SolverSettings settings;
  private final SharedTables tables;
  private final SolvedPoints solved;
  private final TimedEngine engine;
  private final Semaphore turns;
  private final LongSupplier clock;
  private @Nullable BlockSolver solver;
  private int solverCapacity;

  /** Makes a worker, which computes only while it holds one of the host's turns. */
  Worker(
      SolverSettings settings,
      SharedTables tables,
      SolvedPoints solved,
      TimedEngine engine,
      Semaphore turns,
      LongSupplier clock) {
    this.settings = settings;
    this.tables = tables;
    this.solved = solved;
    this.engine = engine;
    this.turns = turns;
    this.clock = clock;
  }

  /** Solves blocks until there are no more. */
  void work(Sweep sweep, BlockQueue blocks, BlockSizes sizes)
      throws IOException, InterruptedException {
    if (solver == null || solverCapacity < sizes.largest()) {
      solverCapacity = sizes.largest();
      solver = new BlockSolver(settings, tables, solved, engine, solverCapacity);
    }
    int size = sizes.first();
    for (BlockQueue.Slot slot = blocks.claim(size); slot != null; slot = blocks.claim(size)) {
      turns.acquire();
      try {
        long start = clock.getAsLong();
        solver.solve(sweep, slot.block);
        long waiting = engine.takeNanoseconds();
        size = sizes.after(size, clock.getAsLong() - start - waiting, waiting);
        slot.stage.prepare(slot.block);
        blocks.deliver(slot);
      } finally {
        turns.release();
      }
    }
  }
}
