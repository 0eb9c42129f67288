package org.hopesolver.internal.sweep;

import java.util.Set;
import java.util.function.LongSupplier;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.SolverSettings;

/**
 * Builds the GPUs' kernels and times them, while the CPU goes on with the sweep. It solves a copy
 * of the next block and throws the results away, so however slow a GPU is, no row waits for it.
 */
final class GpuProbe {
  private GpuProbe() {}

  /**
   * Returns the points a second that devices solve, apart from the host's work, on a sweep's points
   * from {@code from} on.
   */
  static double rateOf(
      Backend gpus,
      SolverSettings settings,
      SharedTables tables,
      Sweep sweep,
      long from,
      long to,
      LongSupplier clock) {
    int count = BlockSizes.of(gpus, 1, sweep, from, to, false).first();
    Block block = new Block(count, false, Set.of());
    block.cover(from, count);
    long shortest = Long.MAX_VALUE;
    SolvedPoints solved = new SolvedPoints();
    try (Engine engine = gpus.newEngine(0)) {
      // The run shares the modes, so they must not come from a device that is only being tried.
      TimedEngine probe = new TimedEngine(engine, clock, false);
      BlockSolver solver = new BlockSolver(settings, tables, solved, probe, count);
      for (int repeat = 0; repeat < Tuning.Devices.PROBE_REPEATS; repeat++) {
        Cancellation.check();
        solved.start(sweep);
        long start = clock.getAsLong();

        solver.solve(sweep, block);
        shortest = Math.min(shortest, probe.takeNanoseconds());
        // A block this slow has nothing to gain from Java's compiler.
        if (repeat > 0 && clock.getAsLong() - start > Tuning.Speed.QUICK_BLOCK_NANOSECONDS) {
          break;
        }
      }
    }
    return 1e9 * gpus.deviceCount() * count / (double) Math.max(1, shortest);
  }
}
