package org.hopesolver.internal.analysis;

import java.util.List;

/**
 * c₀ + c₁t + c₂t² + c₃t³ + c₄t⁴ through five evenly spaced samples at t = -2 … 2, of which the
 * middle one is the highest.
 *
 * @param centre the frequency at t = 0
 * @param step the spacing in THz
 */
record Quartic(
    double centre, double step, double c1, double c2, double c3, double c4, double noise) {
  static Quartic through(List<SpectrumPoint> five) {
    double[] y = five.stream().mapToDouble(SpectrumPoint::value).toArray();
    double c3 = (y[4] - 2 * y[3] + 2 * y[1] - y[0]) / 12;
    double c4 = (y[4] - 4 * y[3] + 6 * y[2] - 4 * y[1] + y[0]) / 24;
    return new Quartic(
        five.get(2).terahertz(),
        (five.get(4).terahertz() - five.get(0).terahertz()) / 4,
        (y[3] - y[1]) / 2 - c3,
        (y[3] + y[1]) / 2 - y[2] - c4,
        c3,
        c4,
        five.stream().mapToDouble(SpectrumPoint::noise).max().orElseThrow());
  }

  /** Returns whether noise alone could explain all that a parabola leaves out. */
  boolean isSmoothWithinNoise() {
    return roughness() <= 2 * noise;
  }

  /** Returns the top's frequency: the parabola's, and then one step of Newton's method. */
  double vertex() {
    double t = withinStep(-c1 / (2 * c2));
    double slope = c1 + t * (2 * c2 + t * (3 * c3 + t * 4 * c4));
    return centre + step * withinStep(t - slope / (2 * c2 + t * (6 * c3 + t * 12 * c4)));
  }

  /** A corner, such as a table's knot, leaves a roughness of a sixth of the curvature or more. */
  boolean mayBeCorner() {
    return roughness() + 2 * noise > -2 * c2 / 8;
  }

  /** Returns how far noise and the higher terms could move a smooth top, in THz. */
  double vertexError() {
    return step * (3 * noise + roughness()) / (-2 * c2);
  }

  /** Returns the larger of the two third differences, over 3!. */
  private double roughness() {
    return Math.abs(c3) + 2 * Math.abs(c4);
  }

  private static double withinStep(double t) {
    return Double.isNaN(t) ? 0 : Math.max(-1, Math.min(1, t));
  }
}
