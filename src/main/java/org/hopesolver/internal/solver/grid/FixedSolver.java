package org.hopesolver.internal.solver.grid;

import java.util.Map;
import java.util.function.Consumer;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.Rounds;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/**
 * Solves at the resolution that the user chose: {@code hope}, {@code collocation} or a fixed grid.
 */
public final class FixedSolver implements Rounds {
  /** What the settings' one kind of table depends on. */
  private record Key(Envelope envelope) {}

  private final SolverContext context;
  private final Geometry geometry;
  private final OrderRange orders;
  private final PointRuns members;
  private boolean submitted;

  private FixedSolver(
      SolverContext context, Geometry geometry, OrderRange orders, PointRuns members) {
    this.context = context;
    this.geometry = geometry;
    this.orders = orders;
    this.members = members;
  }

  /** Gives a consumer the solvers of one geometry's points. */
  public static void start(
      SolverContext context, Geometry geometry, PointRuns members, Consumer<Rounds> solvers) {
    OrderRange grid = OrderRange.ofGrid(context.settings.modes().orElseThrow());
    byOpenOrders(context.points, geometry, members)
        .forEach(
            (open, group) ->
                solvers.accept(
                    isDirect(context.settings)
                        ? new FixedSolver(context, geometry, open.within(grid), group)
                        : iteration(context, geometry, open.within(grid), group)));
  }

  /** Returns whether the settings ask for {@code hope} or {@code collocation}, and no iteration. */
  static boolean isDirect(SolverSettings settings) {
    return settings.method() == Method.HOPE || settings.method() == Method.COLLOCATION;
  }

  /** Returns the scheme of one of those two. */
  static Scheme directScheme(Envelope envelope, SolverSettings settings) {
    return settings.method() == Method.HOPE
        ? HopeScheme.of(envelope, settings)
        : CollocationScheme.of(envelope, settings.modes().orElseThrow());
  }

  @Override
  public boolean submitNext() {
    if (submitted) {
      return false;
    }
    submitted = true;
    SolverSettings settings = context.settings;
    Envelope envelope = geometry.envelope();
    Scheme scheme =
        context.tables.get(
            new Key(envelope),
            2.0 * settings.modes().orElseThrow(),
            () -> directScheme(envelope, settings));
    context.submit(scheme, geometry, orders, members, false, this::keep);
    return true;
  }

  private void keep(Batch batch) {
    for (int slot = 0; slot < batch.count(); slot++) {
      context.results().keepFixed(batch, slot, context.settings.method(), true);
    }
  }

  private static Rounds iteration(
      SolverContext context, Geometry geometry, OrderRange orders, PointRuns members) {
    Envelope envelope = geometry.envelope();
    int modes = context.settings.modes().orElseThrow();
    double[] values =
        context.tables.get(new Key(envelope), modes, () -> FourierGrid.of(modes).sample(envelope));
    double tolerance = Tuning.Krylov.FIXED_GRID_ITERATION_SHARE * context.settings.tolerance();
    return new KrylovRuns(
        context,
        geometry,
        values,
        orders,
        members,
        tolerance,
        (batch, slot) ->
            context
                .results()
                .keepFixed(
                    batch, slot, Method.KRYLOV, KrylovRuns.converged(batch, slot, tolerance)));
  }

  private static Map<OrderRange, PointRuns> byOpenOrders(
      PointTable points, Geometry geometry, PointRuns members) {
    Worklist<OrderRange> work = new Worklist<>();
    OrderRange open = OrderRange.SPECULAR;
    for (int run = 0; run < members.runCount(); run++) {
      for (int point = members.from(run); point < members.to(run); point++) {
        open = geometry.openOrders(points, point, open);
        work.add(open, point);
      }
    }
    return work.takeAll();
  }
}
