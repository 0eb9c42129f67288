package org.hopesolver.internal.solver;

import org.hopesolver.internal.method.KrylovScheme;
import org.hopesolver.internal.method.KrylovScheme.Preconditioner;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.optics.Wavenumbers;

/**
 * Runs the iteration on one grid, with the preconditioner that suits each point. A point that
 * breaks down or reaches the cap is run again with the other one.
 */
final class KrylovRuns {
  /** Receives each point's result once. Its truncation says whether it converged. */
  @FunctionalInterface
  interface Receiver {
    void accept(Batch batch, int slot);
  }

  /** What the iteration's tables depend on. The array counts by its identity. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Key(double[] envelope, Preconditioner preconditioner, double tolerance) {}

  private static final long WEAK = 1L << 32;
  private static final long RETRY = 1L << 33;

  private final SolverContext context;
  private final Worklist work = new Worklist();
  private final StackResponse response = new StackResponse();

  KrylovRuns(SolverContext context) {
    this.context = context;
  }

  /** Solves points on the grid that holds X, until each wanted e_p is within the tolerance. */
  void solve(
      Geometry geometry,
      double[] envelope,
      OrderRange orders,
      int[] members,
      int count,
      double tolerance,
      Receiver receiver) {
    double largest = 0;
    for (double value : envelope) {
      largest = Math.max(largest, value);
    }
    work.clear();
    for (int index = 0; index < count; index++) {
      int point = members[index];
      double furthest =
          Wavenumbers.topNormalSquaredOfOrder(envelope.length / 2.0, context.points, point);
      response.evaluate(geometry.layout(), context.points, point, furthest);
      work.add(point, largest * response.symbol.size() > 1 ? 0 : WEAK);
    }
    while (!work.isEmpty()) {
      long key = work.take();
      Preconditioner kind =
          (key & WEAK) == 0 ? Preconditioner.STRONG_SHEET : Preconditioner.WEAK_SHEET;
      Batch batch = context.select(geometry, orders, work);
      context.solve(
          context.tables.get(
              new Key(envelope, kind, tolerance),
              7.0 * envelope.length,
              () -> KrylovScheme.of(envelope, kind, tolerance)));
      for (int slot = 0; slot < batch.count(); slot++) {
        if ((key & RETRY) == 0 && !converged(batch, slot, tolerance)) {
          work.add(batch.point(slot), (key ^ WEAK) | RETRY);
        } else {
          receiver.accept(batch, slot);
        }
      }
    }
  }

  /** Returns whether the iteration ended well, without a near breakdown that cost many digits. */
  static boolean converged(Batch batch, int slot, double tolerance) {
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      int at = batch.recordOf(slot, order);
      double[] records = batch.amplitudes();
      if (!(records[at + Batch.FIELD_TRUNCATION] <= tolerance
          && records[at + Batch.FIELD_NOISE] <= Math.max(tolerance, 1e-11))) {
        return false;
      }
    }
    return true;
  }
}
