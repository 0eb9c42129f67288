package org.hopesolver.internal.sweep;

import java.util.function.Consumer;
import org.hopesolver.model.PolarizationState;

/** The zeroth order on one side of one row. It is read anew for each row, and allocates nothing. */
public final class SpecularWave {
  private final OutgoingOrder order = new OutgoingOrder();
  private final PolarizationEllipse ellipse = new PolarizationEllipse();
  private final PolarizationEllipse incident = new PolarizationEllipse();
  private final Consumer<OutgoingOrder> finder = this::keepIfSpecular;

  /** Makes the wave that leaves through the last medium, or else through the first. */
  public SpecularWave(boolean transmitted) {
    order.setPlace(0, 0, transmitted);
  }

  /** Finds the wave among a row's orders. One that does not propagate is zero. */
  public SpecularWave read(Rows rows, int row, PolarizationState light) {
    boolean solved = Double.isFinite(rows.absorbance(row));
    double amplitude = solved && light.isPolarized() ? 0 : Double.NaN;
    order.tm.set(amplitude, amplitude);
    order.te.set(amplitude, amplitude);
    order.tmEfficiency = solved ? 0 : Double.NaN;
    order.teEfficiency = order.tmEfficiency;
    if (solved) {
      rows.visitOrders(row, finder);
    }
    if (!light.isPolarized()) {
      order.coherence.set(Double.NaN, Double.NaN);
    }
    incident.set(light);
    return this;
  }

  private void keepIfSpecular(OutgoingOrder found) {
    if (found.isSpecular() && found.transmitted == order.transmitted) {
      order.tm.set(found.tm);
      order.te.set(found.te);
      order.tmEfficiency = found.tmEfficiency;
      order.teEfficiency = found.teEfficiency;
      order.coherence.set(found.coherence);
    }
  }

  /** Returns its amplitudes and efficiencies. */
  public OutgoingOrder order() {
    return order;
  }

  double rotationDegrees() {
    return ellipse.set(order).degreesFrom(incident);
  }

  double ellipticityDegrees() {
    return ellipse.set(order).ellipticityDegrees();
  }

  /**
   * Returns the change δ in its amplitude a that would change its power by so much: δ(2|a| + δ). A
   * faint wave's amplitude is thus less certain than its power.
   */
  double amplitudeError(double powerError) {
    double power = Math.abs(order.efficiency());
    return Math.max(powerError, powerError / (Math.sqrt(power + powerError) + Math.sqrt(power)));
  }

  /** Returns how far that change can alter the ellipticity. */
  double ellipticityErrorDegrees(double powerError) {
    return Math.toDegrees(amplitudeError(powerError) / Math.sqrt(order.efficiency()));
  }

  /** Returns how far it can turn the long axis, which is further the rounder the ellipse is. */
  double rotationErrorDegrees(double powerError) {
    return ellipticityErrorDegrees(powerError) / ellipse.set(order).linearShare();
  }
}
