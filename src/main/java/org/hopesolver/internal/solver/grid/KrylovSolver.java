package org.hopesolver.internal.solver.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hopesolver.internal.method.grid.EnvelopeSurvey;
import org.hopesolver.internal.method.grid.EnvelopeSurvey.Variant;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.grid.KrylovHistory.Convergence;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.PlasmonResolution;
import org.hopesolver.internal.solver.shared.Rounds;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/** Takes points that start on one grid through ever finer ones, until each meets the tolerance. */
public final class KrylovSolver implements Rounds {
  private record SurveyKey(Envelope envelope) {}

  private record GridKey(Envelope envelope, int size, boolean transverseMagnetic) {}

  /**
   * What points share if they start together: their first grid, and the orders that carry power.
   */
  private record Start(int size, OrderRange open) {}

  private final SolverContext context;
  private final Geometry geometry;
  private final EnvelopeSurvey survey;
  private final Convergence convergence;
  private final WavenumberScales scales;
  private final Start start;
  private final OrderRange orders;
  private final KrylovHistory history;

  /** The iterations on the present grid, one for each variant of the envelope. */
  private final List<KrylovRuns> runs = new ArrayList<>();

  private PointRuns active;
  private int grids;
  private double roughness;

  private KrylovSolver(
      SolverContext context,
      Geometry geometry,
      EnvelopeSurvey survey,
      Start start,
      PointRuns members) {
    this.context = context;
    this.geometry = geometry;
    this.survey = survey;
    this.start = start;
    convergence = convergenceOf(survey, geometry);
    scales = new WavenumberScales(geometry.layout(), context.points);
    orders = start.open().within(OrderRange.ofGrid(start.size()));
    history = new KrylovHistory(members, orders, convergence, context.arena);
    active = members;
  }

  /** Gives a consumer the solvers of one geometry's points, which must be ascending. */
  public static void start(
      SolverContext context, Geometry geometry, PointRuns members, Consumer<Rounds> solvers) {
    Envelope envelope = geometry.envelope();
    EnvelopeSurvey survey =
        context.tables.get(new SurveyKey(envelope), 1 << 19, () -> new EnvelopeSurvey(envelope));
    WavenumberScales scales = new WavenumberScales(geometry.layout(), context.points);
    int largestStart = SolverSettings.MAX_MODES >> (convergenceOf(survey, geometry).grids - 1);
    Worklist<Start> work = new Worklist<>();
    Start start = new Start(0, OrderRange.SPECULAR);
    for (int run = 0; run < members.runCount(); run++) {
      for (int point = members.from(run); point < members.to(run); point++) {
        OrderRange open = geometry.openOrders(context.points, point, start.open());
        double reach = Math.max(-open.first(), open.last());
        double needed = Math.max(resolvingGrid(survey, scales.at(point)), 2 * reach + 2);
        int size = SolverSettings.MIN_MODES;
        while (size < needed && size < largestStart) {
          size *= 2;
        }
        start = size == start.size() && open.equals(start.open()) ? start : new Start(size, open);
        work.add(start, point);
      }
    }
    work.takeAll()
        .forEach(
            (shared, group) -> {
              for (PointRuns part : SolverContext.inBatches(group, shared.open())) {
                solvers.accept(new KrylovSolver(context, geometry, survey, shared, part));
              }
            });
  }

  @Override
  public boolean submitNext() {
    if (submitRuns()) {
      return true;
    }
    if (grids > 0) {
      judgeGrid();
    }
    if (active.count() == 0 || start.size() << grids > SolverSettings.MAX_MODES) {
      return false;
    }
    startGrid(start.size() << grids++);
    return submitRuns();
  }

  @Override
  public double footprint() {
    return survey.footprint() + history.footprint();
  }

  private boolean submitRuns() {
    runs.removeIf(run -> !run.submitNext());
    return !runs.isEmpty();
  }

  private void startGrid(int size) {
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    List<Variant> variants =
        context.tables.get(
            new GridKey(geometry.envelope(), size, transverseMagnetic),
            3.0 * size,
            () -> survey.variants(size, transverseMagnetic));
    double tolerance =
        Math.max(
            Tuning.Krylov.FINEST_ITERATION,
            Tuning.Krylov.ITERATION_SHARE * context.settings.tolerance());
    roughness = 0;
    for (Variant variant : variants) {
      roughness += survey.analytic() ? 0 : variant.weight() * variant.roughness();
      runs.add(
          new KrylovRuns(
              context,
              geometry,
              variant.values(),
              orders,
              active,
              tolerance,
              (batch, slot) -> history.add(batch, slot, variant.weight())));
    }
  }

  /**
   * Offers each point's result on the grid just solved, and keeps those that a finer one may help.
   */
  private void judgeGrid() {
    int size = start.size() << (grids - 1);
    boolean clipped = orders.count() < start.open().count();
    Batch batch = context.hostBatch(geometry, orders, active);
    active = new PointRuns();
    for (int slot = 0; slot < batch.count(); slot++) {
      history.finish(grids, batch, slot);
      if (grids >= convergence.grids) {
        scales.at(batch.point(slot));
        double share = clipped ? Tuning.Waves.UNKNOWN_SHARE : unresolvedShare(size);
        context.widen(batch, slot, share + roughness * edgeLayerShare(size));
        if (context.results().offer(batch, slot, Method.KRYLOV, context.settings.tolerance())
            || stalled(batch, slot)) {
          continue;
        }
      }
      active.add(batch.point(slot));
    }
  }

  /**
   * A finer grid cannot help once rounding, or an iteration that failed, outweighs its own error.
   */
  private boolean stalled(Batch batch, int slot) {
    double outweighed = Tuning.Krylov.STALLING_NOISE * batch.power(slot, Batch.TRUNCATION);
    return !(batch.power(slot, Batch.NOISE) < Math.max(context.settings.tolerance(), outweighed));
  }

  /** Returns the share of the sheet's effect that a plasmon too short for a grid may carry. */
  private double unresolvedShare(int size) {
    double oversampling =
        survey.analytic() ? Tuning.Krylov.SMOOTH_OVERSAMPLING : Tuning.Krylov.ROUGH_OVERSAMPLING;
    if (size >= oversampling * resolvingGrid(survey, scales)) {
      return 0;
    }
    if (size < Tuning.Krylov.ROUGH_OVERSAMPLING * survey.coarsestGrid()
        || scales.plasmon() < scales.touchingIndex()) {
      return Tuning.Waves.UNKNOWN_SHARE;
    }
    double phase =
        Tuning.Krylov.NARROWEST_FEATURE
            * scales.plasmon()
            * scales.ordersPerWavenumber()
            / survey.coarsestGrid();
    return PlasmonResolution.share(phase, scales.plasmonDamping());
  }

  /**
   * Returns the share of a nonlocal TE edge's boundary layer. Until the grid resolves that layer,
   * each doubling adds about the same to the answer, and too little for the history to notice.
   */
  private double edgeLayerShare(int size) {
    double layer = scales.edgeLayer() / (2 * Math.PI * scales.ordersPerWavenumber());
    return layer == 0 ? 0 : Math.min(layer, 1.0 / size) * (1 + Math.log1p(1 / (size * layer)));
  }

  private static Convergence convergenceOf(EnvelopeSurvey survey, Geometry geometry) {
    if (survey.analytic()) {
      return Convergence.EXPONENTIAL;
    }
    return survey.hasGaps() && geometry.layout().transverseMagnetic()
        ? Convergence.EXTRAPOLATED
        : Convergence.ALGEBRAIC;
  }

  /** Returns the smallest grid that holds the envelope's features, the light and the plasmon. */
  private static double resolvingGrid(EnvelopeSurvey survey, WavenumberScales scales) {
    double plasmon = PlasmonResolution.onGrid(survey, scales);
    double orders =
        (Math.max(plasmon, scales.touchingIndex()) + Math.abs(scales.tangential()))
            * scales.ordersPerWavenumber();
    return Math.max(survey.coarsestGrid(), 2 * orders + 2);
  }
}
