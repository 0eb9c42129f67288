package org.hopesolver.internal.solver.grid;

import java.util.Arrays;
import java.util.Map;
import org.hopesolver.internal.method.grid.KrylovScheme;
import org.hopesolver.internal.method.grid.KrylovScheme.Preconditioner;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.Rounds;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.Tuning;

/**
 * Runs the iteration on one grid, with the preconditioner that suits each point. A point that
 * breaks down or reaches the cap is run again with the other one, in a second round.
 */
final class KrylovRuns implements Rounds {
  /** Receives each point's result once. Its truncation says whether it converged. */
  @FunctionalInterface
  interface Receiver {
    void accept(Batch batch, int slot);
  }

  /** What the iteration's tables depend on. The array counts by its identity. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Key(double[] envelope, Preconditioner preconditioner, double tolerance) {}

  private final SolverContext context;
  private final Geometry geometry;
  private final double[] envelope;
  private final OrderRange orders;
  private final double tolerance;
  private final Receiver receiver;
  private final Worklist<Preconditioner> work = new Worklist<>();
  private int round;

  /** Prepares to solve on the grid that holds X, until each wanted e_p is within the tolerance. */
  KrylovRuns(
      SolverContext context,
      Geometry geometry,
      double[] envelope,
      OrderRange orders,
      PointRuns members,
      double tolerance,
      Receiver receiver) {
    this.context = context;
    this.geometry = geometry;
    this.envelope = envelope;
    this.orders = orders;
    this.tolerance = tolerance;
    this.receiver = receiver;
    double largest = Arrays.stream(envelope).max().orElseThrow();
    StackResponse response = new StackResponse();
    members.forEach(
        point -> {
          double furthest =
              Wavenumbers.topNormalSquaredOfOrder(envelope.length / 2.0, context.points, point);
          response.evaluate(geometry.layout(), context.points, point, furthest);
          boolean strong = largest * response.symbol.size() > 1;
          work.add(strong ? Preconditioner.STRONG_SHEET : Preconditioner.WEAK_SHEET, point);
        });
  }

  @Override
  public boolean submitNext() {
    boolean mayRetry = round++ == 0;
    Map<Preconditioner, PointRuns> groups = work.takeAll();
    groups.forEach(
        (kind, members) -> {
          KrylovScheme scheme =
              context.tables.get(
                  new Key(envelope, kind, tolerance),
                  7.0 * envelope.length,
                  () -> KrylovScheme.of(envelope, kind, tolerance));
          context.submit(
              scheme, geometry, orders, members, true, batch -> judge(batch, kind, mayRetry));
        });
    return !groups.isEmpty();
  }

  @Override
  public double footprint() {
    return envelope.length;
  }

  /** Returns whether the iteration ended well, without a near breakdown that cost many digits. */
  static boolean converged(Batch batch, int slot, double tolerance) {
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      int at = batch.recordOf(slot, order);
      double[] records = batch.amplitudes();
      if (!(records[at + Batch.FIELD_TRUNCATION] <= tolerance
          && records[at + Batch.FIELD_NOISE] <= Math.max(tolerance, Tuning.Krylov.HEALTHY_DRIFT))) {
        return false;
      }
    }
    return true;
  }

  private void judge(Batch batch, Preconditioner kind, boolean mayRetry) {
    Preconditioner other =
        kind == Preconditioner.WEAK_SHEET ? Preconditioner.STRONG_SHEET : Preconditioner.WEAK_SHEET;
    for (int slot = 0; slot < batch.count(); slot++) {
      if (mayRetry && !converged(batch, slot, tolerance)) {
        work.add(other, batch.point(slot));
      } else {
        receiver.accept(batch, slot);
      }
    }
  }
}
