package org.hopesolver.internal.basis.ribbon;

import java.util.List;

/**
 * The rule that integrates the product of two transforms, times a smooth function, out to infinity.
 *
 * <p>That product oscillates all the way. So it is split into its mean and a wave, and a smooth
 * step fades out the wave, whose integral is nothing. The mean is smooth in 1/t, and one last panel
 * integrates it. See "The averaged tail" in docs/mathematics.md.
 */
public final class TailQuadrature {
  /** Beyond 1.25 n, Bessel's functions turn by at least 0.6 radians for each unit of t. */
  private static final double PAST_TURNING_POINT = 1.25;

  /** A product of two turns twice as fast, by 1.2. The second step's bandwidth stays below that. */
  private static final double SLOWEST_OSCILLATION = 1.1;

  /** Receives a term: at t, the products of these vectors' entries have this weight. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes one vector for each basis. */
    void visit(double t, double weight, List<double[]> vectors);
  }

  private final List<EdgeBasis> bases;
  private final SymbolInterpolant interpolant;
  private final Taper handover;
  private final Taper averaging;
  private final double squaredDegree;
  private final double far;

  /** Makes the rule for some bases of one ribbon, over the t at which the handover has begun. */
  public TailQuadrature(
      List<EdgeBasis> bases, SymbolInterpolant interpolant, Taper handover, double sharpness) {
    this.bases = bases;
    this.interpolant = interpolant;
    this.handover = handover;
    double degrees = bases.stream().mapToInt(EdgeBasis::degrees).max().orElseThrow();
    squaredDegree = degrees * degrees;
    double start = PAST_TURNING_POINT * degrees + Bessel.LARGE_ARGUMENT;
    averaging = new Taper(Math.max(start, handover.end()), SLOWEST_OSCILLATION, sharpness);
    // From here on the integrand is close to a polynomial in 1/t.
    far = Math.max(Math.max(averaging.end(), interpolant.lastPanelStart()), squaredDegree / 8);
  }

  /**
   * Returns the ln t at which the rule in effect cuts off an integrand that falls only as 1/t. Its
   * integral diverges, but the last panel's rule gives a finite number for that of 1/x over (0, 1).
   * Stopping that far in ln t beyond the panel's start would give the same.
   */
  public double logCutoff() {
    double[] sum = {Math.log(far)};
    Quadrature.visit(0, 1, 1, (x, weight) -> sum[0] += weight / x);
    return sum[0];
  }

  /** Visits terms that stand for the orders on both sides, at t and at -t. */
  public void visit(Visitor visitor) {
    double t = handover.start();
    while (t < far) {
      // Without its oscillation, b bᵀ turns by less than (n/t)² for each unit of t.
      double frequency = t < averaging.end() ? 2 : squaredDegree / (t * t);
      double end = Math.min(t + Quadrature.RADIANS_PER_PANEL / frequency, 2 * t);
      end = Math.min(Math.min(end, far), interpolant.panelEnd(t));
      end = Math.min(end, Math.min(nextStop(handover, t), nextStop(averaging, t)));
      Quadrature.visit(t, end, 1, (node, width) -> visitNode(node, width, visitor));
      t = end;
    }
    if (bases.stream().map(EdgeBasis::edgeExponent).distinct().count() == 1) {
      Quadrature.visit(0, 1 / far, 1, (x, weight) -> visitNode(1 / x, weight / (x * x), visitor));
    } else {
      // A product of unlike functions falls as a half-integer power, so the variable is 1/√t.
      Quadrature.visit(
          0,
          1 / Math.sqrt(far),
          2,
          (x, weight) -> visitNode(1 / (x * x), 2 * weight / (x * x * x), visitor));
    }
  }

  /**
   * Returns the furthest that a panel from t may reach for a step's sake. Panels end at both ends
   * of the step, and at least three cover it.
   */
  private static double nextStop(Taper taper, double t) {
    if (t < taper.start()) {
      return taper.start();
    }
    return t < taper.end()
        ? Math.min(taper.end(), t + 0.34 * (taper.end() - taper.start()))
        : Double.POSITIVE_INFINITY;
  }

  private void visitNode(double t, double width, Visitor visitor) {
    double weight = 2 * width / bases.get(0).orderSpacing() * handover.risen(t);
    if (t < averaging.end()) {
      List<double[]> transforms = bases.stream().map(basis -> basis.transforms(t)).toList();
      visitor.visit(t, weight * averaging.remaining(t), transforms);
    }
    if (t > averaging.start()) {
      double averaged = weight * averaging.risen(t) / 2;
      List<double[][]> amplitudes =
          bases.stream().map(basis -> basis.transformAmplitudes(t)).toList();
      visitor.visit(t, averaged, amplitudes.stream().map(parts -> parts[0]).toList());
      visitor.visit(t, averaged, amplitudes.stream().map(parts -> parts[1]).toList());
    }
  }
}
