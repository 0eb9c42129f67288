package org.hopesolver.internal.solver.shared;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.backend.cpu.CpuEngine;
import org.hopesolver.internal.backend.cpu.grid.PlaneTransform;
import org.hopesolver.internal.basis.modes.GridSize;
import org.hopesolver.internal.basis.modes.ModeBasis;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.basis.modes.ModeResolution;
import org.hopesolver.internal.basis.modes.PatternModes;
import org.hopesolver.internal.tuning.PlaneTuning;

/**
 * The patterns' modes that a run's threads share. The least recently used go once they pass a
 * budget. It also bounds the memory that finding them takes: the grids that are worked on at once
 * have no more cells than the largest.
 */
public final class ModeStore {
  private static final int MOST_CELLS = GridSize.MOST * GridSize.MOST;

  private final Map<PatternModes.Key, PatternModes> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final Semaphore cells = new Semaphore(MOST_CELLS, true);
  private final ModeProgress progress = new ModeProgress();

  /** Returns how far the threads are in finding modes. */
  public ModeProgress progress() {
    return progress;
  }

  /**
   * Returns a basis, and finds the modes that it lacks on an engine. What does not fit that goes to
   * the CPU.
   *
   * @param everyOrder whether it keeps the transforms beyond the exact orders
   */
  public ModeBasis basis(ModeResolution resolution, Engine engine, boolean everyOrder) {
    GridSize grid = resolution.grid();
    int claimed =
        (int)
            Math.min(
                MOST_CELLS,
                grid.cells() * Math.max(1, (double) resolution.size() / PlaneTuning.USUAL_MODES));
    try {
      cells.acquire(claimed);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the solve was interrupted");
    }
    try {
      return ModeBasis.of(resolution, this::modes, kernels(engine), everyOrder);
    } finally {
      cells.release(claimed);
      progress.finish();
      trim();
    }
  }

  private PatternModes.Kernels kernels(Engine engine) {
    CpuEngine cpu =
        engine.unwrapped() instanceof CpuEngine own
            ? own
            : (CpuEngine) CpuBackend.fastest(1).newEngine(0);
    return new PatternModes.Kernels() {
      @Override
      public void solve(ModeEquation equation, double[] current, int done, int planned) {
        progress.report(new ModeProgress.Stage(equation.columns(), equation.rows(), done, planned));
        if (!engine.findCurrent(equation, current)) {
          cpu.findCurrent(equation, current);
        }
        progress.report(
            new ModeProgress.Stage(equation.columns(), equation.rows(), done + 1, planned));
      }

      @Override
      public Consumer<double[]> transform(GridSize size) {
        return new PlaneTransform(cpu.ownKernels(), size.columns(), size.rows())::forward;
      }
    };
  }

  private synchronized PatternModes modes(PatternModes.Key key) {
    return kept.computeIfAbsent(key, PatternModes::new);
  }

  /** The newest stays however large it is, since the next basis is likely to build on it. */
  private synchronized void trim() {
    long held = kept.values().stream().mapToLong(PatternModes::bytes).sum();
    for (Iterator<PatternModes> oldest = kept.values().iterator();
        held > PlaneTuning.MOST_KEPT_MODE_BYTES && kept.size() > 1; ) {
      held -= oldest.next().bytes();
      oldest.remove();
    }
  }
}
