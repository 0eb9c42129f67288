package org.hopesolver.internal.sweep;

import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.model.Status;

/** Consecutive points of a sweep on their way from the solver to the sink. */
final class Block implements Rows {
  final BlockResults results;
  private final double[] terahertz;
  private final Status[] statuses;
  private long firstPoint;
  private int count;

  Block(int capacity, boolean keepsOrders) {
    results = new BlockResults(capacity, keepsOrders);
    terahertz = new double[capacity];
    statuses = new Status[capacity];
  }

  void cover(long first, int points) {
    firstPoint = first;
    count = points;
  }

  /** Settles each row's status once it is solved. */
  void finish(double[] frequencies, boolean[] passive, double tolerance) {
    System.arraycopy(frequencies, 0, terahertz, 0, count);
    for (int row = 0; row < count; row++) {
      double lowest = Math.min(Math.min(reflectance(row), transmittance(row)), absorbance(row));
      // R, T and A add up to 1, so one above 1 means another below 0.
      if (!Double.isFinite(absorbance(row))
          || (passive[row] && lowest < -Math.max(tolerance, 1e-14))) {
        statuses[row] = Status.UNPHYSICAL;
      } else if (results.missed(row)) {
        statuses[row] = Status.UNCONVERGED;
        if (passive[row]) {
          // The true powers lie in [0, 1] too.
          results.boundError(row, Math.max(1, 1 - lowest));
        }
      } else {
        statuses[row] = Double.isNaN(error(row)) ? Status.FIXED : Status.OK;
      }
    }
  }

  @Override
  public long firstPoint() {
    return firstPoint;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double terahertz(int row) {
    return terahertz[row];
  }

  @Override
  public double reflectance(int row) {
    return results.reflectance(row);
  }

  @Override
  public double transmittance(int row) {
    return results.transmittance(row);
  }

  @Override
  public double error(int row) {
    return results.error(row);
  }

  @Override
  public Status status(int row) {
    return statuses[row];
  }

  @Override
  public void visitOrders(int row, OrderVisitor visitor) {
    OrderRange orders = results.orders(row);
    double[] records = results.records(row);
    for (int index = 0; index < 2 * orders.count(); index++) {
      boolean transmitted = index % 2 == 1;
      int at = index / 2 * Batch.ORDER_RECORD + (transmitted ? Batch.TRANSMITTED : Batch.REFLECTED);
      if (records[at + 2] != Batch.CLOSED) {
        visitor.visit(
            orders.first() + index / 2, transmitted, records[at + 2], records[at], records[at + 1]);
      }
    }
  }
}
