package org.hopesolver.internal.solver.galerkin;

import java.util.Map;
import org.hopesolver.internal.method.galerkin.GalerkinResolution;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.galerkin.GalerkinTables;
import org.hopesolver.internal.method.galerkin.PivotedGalerkin;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.solver.galerkin.GalerkinChoice.Effort;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.solver.shared.Rounds;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Method;
import org.jspecify.annotations.Nullable;

/**
 * Grows each point's basis, and takes more care with its digits, until it meets the tolerance. A
 * point whose sums are too long to take is left unanswered.
 */
public final class GalerkinSolver implements Rounds {
  private final SolverContext context;
  private final Geometry geometry;
  private final GalerkinSizing sizing;
  private final Worklist<GalerkinChoice> work = new Worklist<>();
  private final double tolerance;

  /** Sizes the first basis for each of one geometry's points. */
  public GalerkinSolver(SolverContext context, Geometry geometry, PointRuns members) {
    this.context = context;
    this.geometry = geometry;
    tolerance = context.settings.tolerance();
    sizing = new GalerkinSizing(geometry, context.points, tolerance);
    for (int run = 0; run < members.runCount(); run++) {
      sizing.addFirstChoices(members.from(run), members.to(run), work);
    }
  }

  @Override
  public boolean submitNext() {
    Map<GalerkinChoice, PointRuns> groups = work.takeAll();
    groups.forEach(this::submit);
    return !groups.isEmpty();
  }

  private void submit(GalerkinChoice choice, PointRuns members) {
    GalerkinResolution resolution = sizing.resolution(choice);
    if (resolution.footprint() > Tuning.Galerkin.LARGEST_TABLES) {
      return;
    }
    GalerkinTables tables =
        context.tables.get(
            resolution, resolution.footprint(), () -> new GalerkinTables(resolution));
    GalerkinScheme scheme = GalerkinScheme.of(tables, choice.shift());
    if (choice.effort() == Effort.COARSE || choice.effort() == Effort.FINE) {
      boolean mayWiden = choice.size() >= Tuning.Galerkin.LARGEST_FIRST_TRY;
      context.submit(
          scheme, geometry, choice.orders(), members, mayWiden, batch -> judge(choice, batch));
      return;
    }
    PivotedGalerkin pivoted = new PivotedGalerkin(scheme);
    for (PointRuns part : SolverContext.inBatches(members, choice.orders())) {
      Batch batch = context.hostBatch(geometry, choice.orders(), part);
      for (int slot = 0; slot < batch.count(); slot++) {
        Cancellation.check();
        pivoted.solve(batch, slot);
        context.radiate(batch, slot);
      }
      context.results().markOnCpu(batch);
      judge(choice, batch);
    }
  }

  /** Offers each slot's result, and puts a point back with a better choice where one might help. */
  private void judge(GalerkinChoice choice, Batch batch) {
    BlockResults results = context.results();
    int size = choice.size();
    for (int slot = 0; slot < batch.count(); slot++) {
      int point = batch.point(slot);
      double needed = size < Tuning.Galerkin.LARGEST_FIRST_TRY ? 0 : sizing.resolvingSize(point);
      if (size < needed) {
        context.widen(batch, slot, sizing.unresolvedShare(point, size));
      }
      double before = results.answered(point) ? results.error(point) : Double.POSITIVE_INFINITY;
      if (results.offer(batch, slot, Method.GALERKIN, tolerance)) {
        continue;
      }
      double truncation = batch.power(slot, Batch.TRUNCATION);
      double noise = batch.power(slot, Batch.NOISE);
      if (choice.effort() == Effort.THIN_LAYER
          && (results.error(point) >= before || noise > truncation)) {
        resolveLayer(point, size);
      } else {
        refine(point, choice, truncation, noise, needed);
      }
    }
  }

  /** The asymptotic layer has given what it can, so this resolves it if a basis can. */
  private void resolveLayer(int point, int size) {
    double resolving = sizing.layerResolvingSize(point);
    if (resolving < RoundedCounts.LARGEST_SIZE) {
      enqueue(point, sizing.withSize(point, Math.max(size, resolving), Effort.FINE));
    }
  }

  /** Meets noise with more care, and truncation with at least the needed count of unknowns. */
  private void refine(
      int point, GalerkinChoice choice, double truncation, double noise, double needed) {
    boolean noisy = !(noise <= Tuning.Galerkin.NOISE_SHARE * tolerance);
    boolean truncated = truncation > (1 - Tuning.Galerkin.NOISE_SHARE) * tolerance;
    Effort effort = choice.effort();
    if (noisy && effort == Effort.COARSE) {
      effort = Effort.FINE;
    } else if (noisy
        && effort == Effort.FINE
        && !(truncation > Tuning.Galerkin.TRUNCATION_BEFORE_PIVOTING * noise)) {
      effort = Effort.PIVOTED;
    }
    int size = choice.size();
    if (truncated
        && (effort != Effort.PIVOTED || (effort == choice.effort() && truncation > noise))) {
      double growth =
          Math.min(
              Tuning.Galerkin.LARGEST_GROWTH,
              Math.pow(truncation / tolerance, 1 / Tuning.Galerkin.CONVERGENCE_POWER));
      size = RoundedCounts.size(Math.max(needed, Math.max(size + 1, size * growth)));
    }
    if (size != choice.size() || effort != choice.effort()) {
      enqueue(point, sizing.withSize(point, size, effort));
    }
  }

  private void enqueue(int point, @Nullable GalerkinChoice choice) {
    if (choice != null) {
      work.add(choice, point);
    }
  }
}
