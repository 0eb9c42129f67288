package org.hopesolver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.model.Status;

/**
 * One streamed result. The object moves on to the next point when the call that received it
 * returns, so keep its numbers and not the object.
 */
public final class Point {
  private final Rows rows;
  private final boolean hasOrders;
  private int row;

  private Point(Rows rows, boolean hasOrders) {
    this.rows = rows;
    this.hasOrders = hasOrders;
  }

  static void visit(Rows rows, boolean hasOrders, Consumer<Point> consumer) {
    Point point = new Point(rows, hasOrders);
    for (; point.row < rows.count(); point.row++) {
      consumer.accept(point);
    }
  }

  /** Returns the point's place among the frequencies, from 0. */
  public long index() {
    return rows.firstPoint() + row;
  }

  /** Returns the frequency in THz. */
  public double terahertz() {
    return rows.terahertz(row);
  }

  /** Returns R: the share of the incident power that all orders reflect. */
  public double reflectance() {
    return rows.reflectance(row);
  }

  /** Returns T: the share of the incident power that all orders carry into the last medium. */
  public double transmittance() {
    return rows.transmittance(row);
  }

  /** Returns A = 1 - R - T. */
  public double absorbance() {
    return rows.absorbance(row);
  }

  /**
   * Returns the estimated distance of R, T and A from the continuous problem's, or NaN where the
   * settings fix the resolution.
   */
  public double error() {
    return rows.error(row);
  }

  /** Returns how far the point can be trusted. */
  public Status status() {
    return rows.status(row);
  }

  /**
   * Returns the propagating orders, ascending, each reflected before it is transmitted.
   *
   * @throws IllegalStateException unless the point comes from {@link Plan#streamWithOrders}
   */
  public List<DiffractionOrder> orders() {
    if (!hasOrders) {
      throw new IllegalStateException("orders come from Plan.streamWithOrders");
    }
    List<DiffractionOrder> orders = new ArrayList<>();
    rows.visitOrders(
        row,
        order ->
            orders.add(
                new DiffractionOrder(
                    order.orderX,
                    order.transmitted,
                    order.efficiency(),
                    order.tm.value().plus(order.te.value()))));
    return orders;
  }
}
