package org.hopesolver.internal.basis;

/**
 * A smooth step from 0 to 1, whose spectrum beyond a given bandwidth is of the size exp(-β), with β
 * the sharpness. It is the integral of exp(β(√(1 - y²) - 1)) as y runs from -1 to 1, which is
 * nearly the shortest such step.
 *
 * <p>See "The handover to an integral" in docs/mathematics.md.
 */
public final class Taper {
  private final double start;
  private final double length;
  private final double sharpness;
  private final double total;

  public Taper(double start, double bandwidth, double sharpness) {
    this.start = start;
    this.length = length(bandwidth, sharpness);
    this.sharpness = sharpness;
    total = 2 * integralUpTo(0);
  }

  public static double length(double bandwidth, double sharpness) {
    return 2 * sharpness / bandwidth;
  }

  public double start() {
    return start;
  }

  public double end() {
    return start + length;
  }

  /** Returns the step's value: 0 before its start, and 1 after its end. */
  public double risen(double t) {
    return step(2 * (t - start) / length - 1);
  }

  /** Returns 1 minus the step's value, without cancellation. */
  public double remaining(double t) {
    return step(1 - 2 * (t - start) / length);
  }

  private double step(double y) {
    if (Math.abs(y) >= 1) {
      return y < 0 ? 0 : 1;
    }
    double share = integralUpTo(-Math.abs(y)) / total;
    return y < 0 ? share : 1 - share;
  }

  /** Integrates in y = sin θ, which removes the square root. */
  private double integralUpTo(double y) {
    double[] sum = {0};
    Quadrature.visit(
        -Math.PI / 2,
        Math.asin(y),
        1,
        (angle, weight) -> {
          double cosine = Math.cos(angle);
          sum[0] += weight * cosine * Math.exp(sharpness * (cosine - 1));
        });
    return sum[0];
  }
}
