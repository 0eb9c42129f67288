package org.hopesolver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.SpecularWave;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Status;

/**
 * One streamed result. The object moves on to the next point when the call that received it
 * returns, so keep its numbers and not the object.
 */
public final class Point {
  private final Problem problem;
  private final Rows rows;
  private final boolean hasOrders;
  private final Set<Detail> details;
  private int row;

  private Point(Problem problem, Rows rows, boolean hasOrders, Set<Detail> details) {
    this.problem = problem;
    this.rows = rows;
    this.hasOrders = hasOrders;
    this.details = details;
  }

  static void visit(
      Problem problem,
      Rows rows,
      boolean hasOrders,
      Set<Detail> details,
      Consumer<Point> consumer) {
    Point point = new Point(problem, rows, hasOrders, details);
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
   * Returns all the power that enters the last medium, in any order. Unlike T, it has no jump where
   * that medium is lossy.
   *
   * @throws IllegalStateException unless {@link Detail#FLUX} was asked for
   */
  public double flux() {
    Detail.FLUX.requireAmong(details);
    return rows.flux(row);
  }

  /**
   * Returns the share of the incident power that a sheet or a film absorbs. With R and the flux,
   * these add up to 1.
   *
   * @param layer its index in the structure's layers, from 0
   * @throws IllegalStateException unless {@link Detail#LAYERS} was asked for
   * @throws IllegalArgumentException for the first or the last layer, or beyond them
   */
  public double absorbanceOf(int layer) {
    Detail.LAYERS.requireAmong(details);
    Detail.requireInner(layer, problem.structure().layers().size());
    return rows.absorbed(row, layer);
  }

  /**
   * Returns 1 - T/T₀, where T₀ is that of the stack without its patterned sheets. It may be off by
   * {@link #error} over T₀, and is NaN where T₀ is 0.
   *
   * @throws IllegalStateException unless {@link Detail#EXTINCTION} was asked for
   */
  public double extinction() {
    Detail.EXTINCTION.requireAmong(details);
    return ExtraValues.extinctionOf(rows, row);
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
   * Returns the propagating orders, ascending, each reflected before it is transmitted. Each has
   * one index and one amplitude, so this serves only TM or TE light at the azimuth 0, on isotropic
   * sheets and media, with at most one envelope and no shapes. {@link #waves} serves every problem.
   *
   * @throws IllegalStateException for any other problem, or unless the point comes from {@link
   *     Plan#streamWithOrders}
   */
  public List<DiffractionOrder> orders() {
    requireOrders();
    if (GeneralPath.isNeeded(problem)) {
      throw new IllegalStateException(
          "this problem's orders have a TM and a TE amplitude; use Point.waves");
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

  /**
   * Returns the propagating orders with both polarizations: ascending in x and then in y, each
   * reflected before it is transmitted.
   *
   * @throws IllegalStateException unless the point comes from {@link Plan#streamWithOrders}
   */
  public List<ScatteredWave> waves() {
    requireOrders();
    List<ScatteredWave> waves = new ArrayList<>();
    rows.visitOrders(
        row, order -> waves.add(new ScatteredWave(order, problem.polarizationState())));
    return waves;
  }

  /**
   * Returns the reflected zeroth order, whose rotation is the Kerr angle.
   *
   * @throws IllegalStateException unless the point comes from {@link Plan#streamWithOrders}
   */
  public ScatteredWave specularReflection() {
    return specular(false);
  }

  /**
   * Returns the transmitted zeroth order, whose rotation is the Faraday angle. Where it does not
   * propagate, as behind a mirror, it is a wave of zero.
   *
   * @throws IllegalStateException unless the point comes from {@link Plan#streamWithOrders}
   */
  public ScatteredWave specularTransmission() {
    return specular(true);
  }

  private ScatteredWave specular(boolean transmitted) {
    requireOrders();
    PolarizationState light = problem.polarizationState();
    return new ScatteredWave(new SpecularWave(transmitted).read(rows, row, light).order(), light);
  }

  private void requireOrders() {
    if (!hasOrders) {
      throw new IllegalStateException("orders come from Plan.streamWithOrders");
    }
  }
}
