package org.hopesolver;

import org.hopesolver.internal.sweep.OutgoingOrder;
import org.hopesolver.internal.sweep.PolarizationEllipse;
import org.hopesolver.model.Complex;
import org.hopesolver.model.PolarizationState;

/**
 * One plane wave that leaves the structure, with its TM and its TE part.
 *
 * <p>Its TM axis is the line of its wavevector in the plane, pointing to the side that the azimuth
 * does. Its TE axis is that turned by a right angle, from x toward y. The amplitudes are the
 * tangential electric field along those axes, at x = y = 0 on the surface of the first or the last
 * medium. Each is in units of the tangential field that a unit incident wave of the same
 * polarization has: cos θ for TM, and 1 for TE. Unpolarized light has NaN for them and for both
 * angles. A stack with an incoherent film has NaN for the amplitudes alone.
 */
public final class ScatteredWave {
  private final int orderX;
  private final int orderY;
  private final boolean transmitted;
  private final double tmEfficiency;
  private final double teEfficiency;
  private final Complex tm;
  private final Complex te;
  private final double rotationDegrees;
  private final double ellipticityDegrees;

  ScatteredWave(OutgoingOrder order, PolarizationState light) {
    orderX = order.orderX;
    orderY = order.orderY;
    transmitted = order.transmitted;
    tmEfficiency = order.tmEfficiency;
    teEfficiency = order.teEfficiency;
    tm = order.tm.value();
    te = order.te.value();
    PolarizationEllipse ellipse = new PolarizationEllipse().set(order);
    rotationDegrees = ellipse.degreesFrom(new PolarizationEllipse().set(light));
    ellipticityDegrees = ellipse.ellipticityDegrees();
  }

  /** Returns its diffraction order p, which adds 2πp/d to its wavevector along x. */
  public int orderX() {
    return orderX;
  }

  /**
   * Returns its diffraction order q, which is 0 for ribbons. Along y its wavevector gains 2πq/d_y
   * on a rectangular lattice, and 2π(2q - p)/(√3 d) on a hexagonal one.
   */
  public int orderY() {
    return orderY;
  }

  /** Returns whether it leaves through the last medium rather than the first. */
  public boolean transmitted() {
    return transmitted;
  }

  /** Returns its share of the incident power. */
  public double efficiency() {
    return tmEfficiency + teEfficiency;
  }

  /** Returns the share of the incident power that its TM part carries. */
  public double tmEfficiency() {
    return tmEfficiency;
  }

  /** Returns the share of the incident power that its TE part carries. */
  public double teEfficiency() {
    return teEfficiency;
  }

  /** Returns the amplitude of its TM part. */
  public Complex tm() {
    return tm;
  }

  /** Returns the amplitude of its TE part. */
  public Complex te() {
    return te;
  }

  /**
   * Returns how far the long axis of its field's ellipse is turned from the incident light's, from
   * TM toward TE, in (-90, 90]. For the specular waves these are the Kerr and the Faraday angle. It
   * is NaN where either wave is circular, or this one carries no power.
   */
  public double rotationDegrees() {
    return rotationDegrees;
  }

  /**
   * Returns the angle whose tangent is that ellipse's short axis over its long one, from -45 to 45.
   * It is positive where the field turns from TM toward TE, and NaN where there is no power.
   */
  public double ellipticityDegrees() {
    return ellipticityDegrees;
  }

  @Override
  public String toString() {
    return "%s order (%s, %s): efficiency %s, TM %s, TE %s"
        .formatted(transmitted ? "transmitted" : "reflected", orderX, orderY, efficiency(), tm, te);
  }
}
