package org.hopesolver.internal.solver;

import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/** What the solvers of one thread work with: the points, an engine, and room for a batch. */
final class SolverContext {
  final SolverSettings settings;
  final SharedTables tables;
  final PointTable points;
  final Batch batch;
  final Radiation radiation = new Radiation();
  private final Engine engine;
  private @Nullable Engine cpu;
  private BlockResults answers = new BlockResults(0, false);

  SolverContext(SolverSettings settings, SharedTables tables, PointTable points, Engine engine) {
    this.settings = settings;
    this.tables = tables;
    this.points = points;
    this.engine = engine;
    batch = new Batch(points);
  }

  /** Returns where the present block's results go. */
  BlockResults answers() {
    return answers;
  }

  void answerInto(BlockResults block) {
    answers = block;
  }

  /** Makes the batch of the points last taken from a worklist. */
  Batch select(Geometry geometry, OrderRange orders, Worklist work) {
    batch.select(geometry.layout(), orders, work.taken(), 0, work.takenCount());
    return batch;
  }

  /** Solves the batch on the engine, or on the CPU where it does not fit. */
  void solve(Scheme scheme) {
    if (engine.fits(scheme, batch)) {
      engine.solve(scheme, batch);
    } else {
      cpu = cpu == null ? CpuBackend.fastest(1).newEngine(0) : cpu;
      cpu.solve(scheme, batch);
      answers.markOnCpu(batch);
    }
  }

  /**
   * Widens a slot's truncation by a share of all that the sheet does to the field. That covers what
   * a resolution too coarse to see it leaves out, where successive results agree and are all wrong.
   */
  void widen(Batch solved, int slot, double share) {
    double[] records = solved.amplitudes();
    int specular = solved.recordOf(slot, 0) + Batch.FIELD;
    double effect = Math.abs(records[specular] - 1) + Math.abs(records[specular + 1]);
    for (int order = solved.orders().first(); order <= solved.orders().last(); order++) {
      int at = solved.recordOf(slot, order);
      double own = Math.abs(records[at + Batch.FIELD]) + Math.abs(records[at + Batch.FIELD + 1]);
      records[at + Batch.FIELD_TRUNCATION] += share * (order == 0 ? effect : effect + own);
    }
    radiation.radiate(solved, slot);
  }
}
