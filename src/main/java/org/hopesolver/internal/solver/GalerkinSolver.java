package org.hopesolver.internal.solver;

import org.hopesolver.internal.backend.Cancellation;
import org.hopesolver.internal.method.GalerkinResolution;
import org.hopesolver.internal.method.GalerkinScheme;
import org.hopesolver.internal.method.GalerkinTables;
import org.hopesolver.internal.method.PivotedGalerkin;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.solver.GalerkinChoice.Effort;
import org.hopesolver.model.Method;

/** Grows each point's basis, and takes more care with its digits, until it meets the tolerance. */
final class GalerkinSolver {
  /** The most numbers that one point's tables may hold: 256 MiB. */
  private static final double LARGEST_TABLES = 1 << 25;

  /** The share of the tolerance that noise may take before more care is worth more than size. */
  private static final double NOISE_SHARE = 0.25;

  private final SolverContext context;
  private final Worklist work = new Worklist();
  private final double tolerance;

  GalerkinSolver(SolverContext context) {
    this.context = context;
    tolerance = context.settings.tolerance();
  }

  /** Solves points. One whose sums are too long to take is left unanswered. */
  void solve(Geometry geometry, int[] members, int count) {
    GalerkinSizing sizing = new GalerkinSizing(geometry, context.points, tolerance);
    work.clear();
    for (int index = 0; index < count; index++) {
      enqueue(members[index], sizing.first(members[index]));
    }
    while (!work.isEmpty()) {
      long key = work.take();
      GalerkinResolution resolution = sizing.resolution(key);
      if (resolution.footprint() > LARGEST_TABLES) {
        continue;
      }
      Batch batch = context.select(geometry, OrderRange.unpack(key), work);
      run(key, schemeOf(key, resolution), batch);
      for (int slot = 0; slot < batch.count(); slot++) {
        judge(sizing, key, batch, slot);
      }
    }
  }

  private GalerkinScheme schemeOf(long key, GalerkinResolution resolution) {
    GalerkinTables tables =
        context.tables.get(
            resolution, resolution.footprint(), () -> new GalerkinTables(resolution));
    return GalerkinScheme.of(tables, GalerkinChoice.shift(key));
  }

  private void run(long key, GalerkinScheme scheme, Batch batch) {
    Effort effort = GalerkinChoice.effort(key);
    if (effort == Effort.COARSE || effort == Effort.FINE) {
      context.solve(scheme);
      return;
    }
    PivotedGalerkin pivoted = new PivotedGalerkin(scheme);
    for (int slot = 0; slot < batch.count(); slot++) {
      Cancellation.check();
      pivoted.solve(batch, slot);
      context.radiation.radiate(batch, slot);
    }
    context.answers().markOnCpu(batch);
  }

  /** Offers a slot's result, and puts the point back with a better key where one might help. */
  private void judge(GalerkinSizing sizing, long key, Batch batch, int slot) {
    int point = batch.point(slot);
    int rung = GalerkinChoice.rung(key);
    int size = GalerkinChoice.size(rung);
    Effort effort = GalerkinChoice.effort(key);
    double needed = size < GalerkinSizing.LARGEST_FIRST_TRY ? 0 : sizing.resolvingSize(point);
    if (size < needed) {
      context.widen(batch, slot, sizing.unresolvedShare(point, size));
    }
    BlockResults answers = context.answers();
    double before = answers.answered(point) ? answers.error(point) : Double.POSITIVE_INFINITY;
    if (answers.offer(batch, slot, Method.GALERKIN, tolerance)) {
      return;
    }
    double truncation = batch.power(slot, Batch.TRUNCATION);
    double noise = batch.power(slot, Batch.NOISE);
    if (effort == Effort.THIN_LAYER && (answers.error(point) >= before || noise > truncation)) {
      // The asymptotic layer has given what it can, so resolve it if a basis can.
      double resolving = sizing.layerResolvingSize(point);
      if (resolving < GalerkinChoice.size(GalerkinChoice.LARGEST_RUNG)) {
        enqueue(
            point,
            sizing.key(point, GalerkinChoice.rungFor(Math.max(size, resolving)), Effort.FINE));
      }
      return;
    }
    boolean noisy = !(noise <= NOISE_SHARE * tolerance);
    boolean truncated = truncation > (1 - NOISE_SHARE) * tolerance;
    Effort nextEffort = effort;
    if (noisy && effort == Effort.COARSE) {
      nextEffort = Effort.FINE;
    } else if (noisy && effort == Effort.FINE && !(truncation > 4 * noise)) {
      nextEffort = Effort.PIVOTED;
    }
    int nextRung = rung;
    if (truncated
        && (nextEffort != Effort.PIVOTED || (effort == nextEffort && truncation > noise))) {
      // The slowest common convergence is about n⁻⁶.
      double growth = Math.min(2, Math.cbrt(Math.sqrt(truncation / tolerance)));
      nextRung = GalerkinChoice.rungFor(Math.max(needed, Math.max(size + 1, size * growth)));
    }
    if (nextRung != rung || nextEffort != effort) {
      enqueue(point, sizing.key(point, nextRung, nextEffort));
    }
  }

  private void enqueue(int point, long key) {
    if (key != GalerkinSizing.DECLINED) {
      work.add(point, key);
    }
  }
}
