package org.hopesolver.internal.solver;

import org.hopesolver.internal.method.CollocationScheme;
import org.hopesolver.internal.method.FourierGrid;
import org.hopesolver.internal.method.HopeScheme;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/**
 * Solves at the resolution that the user chose: {@code hope}, {@code collocation} or a fixed grid.
 */
final class FixedSolver {
  /** An error in a field is doubled in a power, and R and T both count toward A. */
  private static final double ITERATION_SHARE = 0.25;

  private record Key(Envelope envelope) {}

  private final SolverContext context;
  private final KrylovRuns runs;
  private final Worklist work = new Worklist();

  FixedSolver(SolverContext context) {
    this.context = context;
    runs = new KrylovRuns(context);
  }

  void solve(Geometry geometry, int[] members, int count) {
    SolverSettings settings = context.settings;
    int modes = settings.modes().orElseThrow();
    work.clear();
    for (int index = 0; index < count; index++) {
      work.add(members[index], geometry.openOrders(context.points, members[index]));
    }
    while (!work.isEmpty()) {
      OrderRange orders = OrderRange.unpack(work.take()).within(OrderRange.ofGrid(modes));
      if (settings.method() == Method.HOPE || settings.method() == Method.COLLOCATION) {
        solveDirectly(geometry, orders, modes);
      } else {
        iterate(geometry, orders, modes);
      }
    }
  }

  private void solveDirectly(Geometry geometry, OrderRange orders, int modes) {
    SolverSettings settings = context.settings;
    Envelope envelope = geometry.envelope();
    Batch batch = context.select(geometry, orders, work);
    context.solve(
        context.tables.<Scheme>get(
            new Key(envelope),
            2.0 * modes,
            () ->
                settings.method() == Method.HOPE
                    ? HopeScheme.of(envelope, settings)
                    : CollocationScheme.of(envelope, modes)));
    for (int slot = 0; slot < batch.count(); slot++) {
      context.answers().keepFixed(batch, slot, settings.method(), true);
    }
  }

  private void iterate(Geometry geometry, OrderRange orders, int modes) {
    Envelope envelope = geometry.envelope();
    double[] values =
        context.tables.get(new Key(envelope), modes, () -> FourierGrid.of(modes).sample(envelope));
    double tolerance = ITERATION_SHARE * context.settings.tolerance();
    runs.solve(
        geometry,
        values,
        orders,
        work.taken(),
        work.takenCount(),
        tolerance,
        (batch, slot) ->
            context
                .answers()
                .keepFixed(
                    batch, slot, Method.KRYLOV, KrylovRuns.converged(batch, slot, tolerance)));
  }
}
