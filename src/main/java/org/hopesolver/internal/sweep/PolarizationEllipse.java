package org.hopesolver.internal.sweep;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.model.PolarizationState;

/**
 * The ellipse that a plane wave's electric field traces, held as its Stokes parameters on the TM
 * and TE axes. It is set anew for each wave.
 */
public final class PolarizationEllipse {
  /** An ellipse whose axes differ by less than this share is a circle, but for rounding. */
  private static final double ROUND = 1e-12;

  /** A reflection is a difference of waves of size 1, so a smaller power is their rounding. */
  private static final double FAINTEST_REFLECTION = 1e-28;

  // S₁, S₂ and S₃ over S₀. All are NaN where there is no wave, or an unpolarized one.
  private double alongTm;
  private double alongDiagonal;
  private double circular;

  /** Takes the incident light. */
  public PolarizationEllipse set(PolarizationState light) {
    return set(
        light.tm().real(), light.tm().imaginary(), light.te().real(), light.te().imaginary());
  }

  /**
   * Takes an outgoing order. Its amplitudes are tangential fields, which a tilted TM wave
   * foreshortens. So they give only the phases, and the sizes are the roots of the efficiencies.
   */
  public PolarizationEllipse set(OutgoingOrder order) {
    if (!order.transmitted && order.efficiency() < FAINTEST_REFLECTION) {
      return set(0, 0, 0, 0);
    }
    if (Double.isNaN(order.tm.real)) {
      // Of a wave that is partly polarized, this describes the polarized part.
      return setPowers(
          order.tmEfficiency, order.teEfficiency, order.coherence.real, order.coherence.imaginary);
    }
    double tmScale = scale(order.tm, order.tmEfficiency);
    double teScale = scale(order.te, order.teEfficiency);
    return set(
        tmScale * order.tm.real,
        tmScale * order.tm.imaginary,
        teScale * order.te.real,
        teScale * order.te.imaginary);
  }

  private PolarizationEllipse set(
      double tmReal, double tmImaginary, double teReal, double teImaginary) {
    return setPowers(
        tmReal * tmReal + tmImaginary * tmImaginary,
        teReal * teReal + teImaginary * teImaginary,
        tmReal * teReal + tmImaginary * teImaginary,
        tmReal * teImaginary - tmImaginary * teReal);
  }

  private PolarizationEllipse setPowers(
      double tmPower, double tePower, double crossReal, double crossImaginary) {
    double power = tmPower + tePower;
    alongTm = (tmPower - tePower) / power;
    alongDiagonal = 2 * crossReal / power;
    circular = 2 * crossImaginary / power;
    return this;
  }

  private static double scale(MutableComplex amplitude, double efficiency) {
    return amplitude.absSquared() == 0 ? 0 : Math.sqrt(efficiency) / amplitude.abs();
  }

  /**
   * Returns the angle from another ellipse's long axis to this one's, from TM toward TE, in (-90,
   * 90]. It is NaN if either is a circle.
   */
  public double degreesFrom(PolarizationEllipse other) {
    if (linearShare() < ROUND || other.linearShare() < ROUND) {
      return Double.NaN;
    }
    // (S₁, S₂) points at twice the long axis's angle.
    double sine = alongDiagonal * other.alongTm - alongTm * other.alongDiagonal;
    double cosine = alongTm * other.alongTm + alongDiagonal * other.alongDiagonal;
    double degrees = Math.toDegrees(Math.atan2(sine, cosine)) / 2;
    // Adding zero turns -0 into 0.
    return degrees <= -90 ? 90 : degrees + 0.0;
  }

  /**
   * Returns the angle whose tangent is the short axis over the long one, from -45 to 45. It is
   * positive where the field turns from TM toward TE.
   */
  public double ellipticityDegrees() {
    return Math.toDegrees(Math.atan2(circular, linearShare())) / 2 + 0.0;
  }

  /** Returns the degree of linear polarization: 1 for a line, and 0 for a circle. */
  double linearShare() {
    return Math.sqrt(alongTm * alongTm + alongDiagonal * alongDiagonal);
  }
}
