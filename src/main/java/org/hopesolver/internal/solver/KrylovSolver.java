package org.hopesolver.internal.solver;

import java.util.List;
import org.hopesolver.internal.method.EnvelopeSurvey;
import org.hopesolver.internal.method.EnvelopeSurvey.Variant;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.GridHistory.Convergence;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/** Doubles each point's grid until it meets the tolerance. */
final class KrylovSolver {
  /**
   * The iteration's share of the tolerance: small, since no grid shows a resonance that it missed.
   */
  private static final double ITERATION_SHARE = 1e-3;

  private record SurveyKey(Envelope envelope) {}

  private record GridKey(Envelope envelope, int size, boolean transverseMagnetic) {}

  private final SolverContext context;
  private final KrylovRuns runs;
  private final Worklist work = new Worklist();
  private final GridHistory history = new GridHistory();
  private final double tolerance;

  /** Where each point of the block stands in the history. */
  private final int[] indices;

  KrylovSolver(SolverContext context) {
    this.context = context;
    runs = new KrylovRuns(context);
    tolerance = context.settings.tolerance();
    indices = new int[context.points.terahertz().length];
  }

  void solve(Geometry geometry, int[] members, int count) {
    Envelope envelope = geometry.envelope();
    EnvelopeSurvey survey =
        context.tables.get(new SurveyKey(envelope), 1 << 19, () -> new EnvelopeSurvey(envelope));
    Convergence convergence = Convergence.ALGEBRAIC;
    if (survey.analytic()) {
      convergence = Convergence.EXPONENTIAL;
    } else if (survey.hasGaps() && geometry.layout().transverseMagnetic()) {
      convergence = Convergence.EXTRAPOLATED;
    }
    WavenumberScales scales = new WavenumberScales(geometry.layout(), context.points);
    int largestStart = SolverSettings.MAX_MODES >> (convergence.grids - 1);
    work.clear();
    for (int index = 0; index < count; index++) {
      long open = geometry.openOrders(context.points, members[index]);
      double needed =
          Math.max(resolvingGrid(survey, scales.at(members[index])), 2.0 * reach(open) + 2);
      long size = SolverSettings.MIN_MODES;
      while (size < needed && size < largestStart) {
        size *= 2;
      }
      work.add(members[index], size << 32 | open);
    }
    while (!work.isEmpty()) {
      long key = work.take();
      refine(geometry, survey, convergence, scales, key);
    }
  }

  /** Takes the points last taken from the worklist up through the grids together. */
  private void refine(
      Geometry geometry,
      EnvelopeSurvey survey,
      Convergence convergence,
      WavenumberScales scales,
      long key) {
    int first = (int) (key >>> 32);
    OrderRange orders = OrderRange.unpack(key).within(OrderRange.ofGrid(first));
    boolean clipped = orders.count() < OrderRange.unpack(key).count();
    int[] active = work.taken();
    int count = work.takenCount();
    history.start(count, orders, convergence);
    for (int index = 0; index < count; index++) {
      indices[active[index]] = index;
    }
    for (int size = first, grids = 1;
        count > 0 && size <= SolverSettings.MAX_MODES;
        size *= 2, grids++) {
      double roughness = 0;
      for (Variant variant : variants(geometry, survey, size)) {
        roughness += survey.analytic() ? 0 : variant.weight() * variant.roughness();
        runs.solve(
            geometry,
            variant.values(),
            orders,
            active,
            count,
            Math.max(1e-15, ITERATION_SHARE * tolerance),
            (batch, slot) ->
                history.add(indices[batch.point(slot)], batch, slot, variant.weight()));
      }
      Batch batch = context.batch;
      batch.select(geometry.layout(), orders, active, 0, count);
      count = 0;
      for (int slot = 0; slot < batch.count(); slot++) {
        int point = batch.point(slot);
        history.finish(indices[point], grids, batch, slot);
        if (grids >= convergence.grids) {
          double share =
              clipped
                  ? PlasmonResolution.EVERYTHING
                  : unresolvedShare(survey, scales.at(point), size);
          context.widen(batch, slot, share + roughness * edgeLayerShare(scales, size));
          if (context.answers().offer(batch, slot, Method.KRYLOV, tolerance)
              || stalled(batch, slot)) {
            continue;
          }
        }
        active[count++] = point;
      }
    }
  }

  /**
   * A finer grid cannot help once rounding, or an iteration that failed, outweighs its own error.
   */
  private boolean stalled(Batch batch, int slot) {
    double noise = batch.power(slot, Batch.NOISE);
    return !(noise < Math.max(tolerance, batch.power(slot, Batch.TRUNCATION) / 4));
  }

  private List<Variant> variants(Geometry geometry, EnvelopeSurvey survey, int size) {
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    return context.tables.get(
        new GridKey(geometry.envelope(), size, transverseMagnetic),
        3.0 * size,
        () -> survey.variants(size, transverseMagnetic));
  }

  /** Returns the smallest grid that holds the envelope's features, the light and the plasmon. */
  private static double resolvingGrid(EnvelopeSurvey survey, WavenumberScales scales) {
    double plasmon = PlasmonResolution.onGrid(survey, scales);
    double orders =
        (Math.max(plasmon, scales.touchingIndex()) + Math.abs(scales.tangential()))
            / scales.orderStep();
    return Math.max(survey.coarsestGrid(), 2 * orders + 2);
  }

  private static double unresolvedShare(EnvelopeSurvey survey, WavenumberScales scales, int size) {
    if (size >= (survey.analytic() ? 2 : 4) * resolvingGrid(survey, scales)) {
      return 0;
    }
    if (size < 4 * survey.coarsestGrid() || scales.plasmon() < scales.touchingIndex()) {
      return PlasmonResolution.EVERYTHING;
    }
    // The narrowest feature is at least a few cells of the coarsest grid wide.
    double phase = 10 * scales.plasmon() / (scales.orderStep() * survey.coarsestGrid());
    return PlasmonResolution.share(phase, scales.plasmonDamping());
  }

  /**
   * Each doubling adds about the same, too little to notice, until the grid resolves that layer.
   */
  private static double edgeLayerShare(WavenumberScales scales, int size) {
    double layer = scales.edgeLayer() * scales.orderStep() / (2 * Math.PI);
    return layer == 0 ? 0 : Math.min(layer, 1.0 / size) * (1 + Math.log1p(1 / (size * layer)));
  }

  private static int reach(long open) {
    return Math.max(-OrderRange.firstOf(open), OrderRange.lastOf(open));
  }
}
