package org.hopesolver.internal.sweep;

import org.hopesolver.internal.optics.MutableComplex;

/**
 * One diffraction order that leaves on one side, for one row's light. A {@link Rows} fills the same
 * object again for the next order.
 *
 * <p>The order's TM axis is the line of its wavevector in the plane, pointing to the side that the
 * azimuth does. Its TE axis is that turned by a right angle, from x toward y. The amplitudes are
 * the tangential electric field along those axes, at x = y = 0 on the surface of the first or the
 * last medium. Each is in units of the tangential field that a unit incident wave of the same
 * polarization has: cos θ for TM, and 1 for TE. For unpolarized light, and behind an incoherent
 * layer, they are NaN.
 */
public final class OutgoingOrder {
  /** The order's index along the first reciprocal vector, which gives it a wavenumber along x. */
  public int orderX;

  /** Its index along the second, which points along y. It is 0 for ribbons. */
  public int orderY;

  /** Whether it leaves through the last medium rather than the first. */
  public boolean transmitted;

  /** The share of the incident power that its TM wave carries. */
  public double tmEfficiency;

  /** The share that its TE wave carries. */
  public double teEfficiency;

  /** The amplitude of its TM wave. */
  public final MutableComplex tm = new MutableComplex();

  /** The amplitude of its TE wave. */
  public final MutableComplex te = new MutableComplex();

  /**
   * Where the amplitudes are NaN, the mean of u*v, with |u|² and |v|² as the efficiencies in TM and
   * TE.
   */
  public final MutableComplex coherence = new MutableComplex();

  /** Returns its share of the incident power. */
  public double efficiency() {
    return tmEfficiency + teEfficiency;
  }

  /** Returns whether it is the zeroth order. */
  public boolean isSpecular() {
    return orderX == 0 && orderY == 0;
  }

  /** Sets an order of light that keeps its polarization, as all does on the fast path. */
  public OutgoingOrder setUnmixed(
      boolean transverseMagnetic, double efficiency, double real, double imaginary) {
    tmEfficiency = transverseMagnetic ? efficiency : 0;
    teEfficiency = transverseMagnetic ? 0 : efficiency;
    (transverseMagnetic ? tm : te).set(real, imaginary);
    double other = Double.isNaN(real) ? Double.NaN : 0;
    (transverseMagnetic ? te : tm).set(other, other);
    coherence.set(0, 0);
    return this;
  }

  /** Sets which order this is. */
  public OutgoingOrder setPlace(int x, int y, boolean throughLastMedium) {
    orderX = x;
    orderY = y;
    transmitted = throughLastMedium;
    return this;
  }
}
