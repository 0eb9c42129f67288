package org.hopesolver.internal.basis;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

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

  /** Some transforms that are Bessel functions of t, over a power of t. */
  public interface Transforms {
    /** Returns about the highest order among them. */
    int degrees();

    /** Returns the power of the distance from an edge as which their functions behave. */
    double edgeExponent();

    /** Returns each one's value. */
    double[] transforms(double t);

    /**
     * Returns Re and Im of the slowly varying amplitudes A(t), for which each is Re(A(t) exp(it)).
     */
    double[][] transformAmplitudes(double t);
  }

  private final List<? extends Transforms> bases;
  private final double stretch;
  private final SymbolInterpolant interpolant;
  private final Taper handover;
  private final Taper averaging;
  private final double squaredDegree;
  private final double far;

  /**
   * Makes the rule for some bases of one shape, over the t at which the handover has begun.
   *
   * @param stretch how many times further out the handover and the panels may lie as well, as they
   *     do along an ellipse's longer axis
   */
  public TailQuadrature(
      List<? extends Transforms> bases,
      SymbolInterpolant interpolant,
      Taper handover,
      double stretch,
      double sharpness) {
    this.stretch = stretch;
    this.bases = bases;
    this.interpolant = interpolant;
    this.handover = handover;
    double degrees = bases.stream().mapToInt(Transforms::degrees).max().orElseThrow();
    squaredDegree = degrees * degrees;
    double start = PAST_TURNING_POINT * degrees + Bessel.LARGE_ARGUMENT;
    averaging =
        new Taper(Math.max(start, stretch * handover.end()), SLOWEST_OSCILLATION, sharpness);
    // From here on the integrand is close to a polynomial in 1/t.
    far =
        Math.max(
            Math.max(averaging.end(), stretch * interpolant.lastPanelStart()), squaredDegree / 8);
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

  /** Visits the terms. The measure gives the weight of a node from its t and its width. */
  public void visit(DoubleBinaryOperator measure, Visitor visitor) {
    Quadrature.Visitor nodes =
        (node, width) -> visitNode(node, measure.applyAsDouble(node, width), visitor);
    double t = handover.start();
    while (t < far) {
      // Without its oscillation, b bᵀ turns by less than (n/t)² for each unit of t.
      double frequency = t < averaging.end() ? 2 : squaredDegree / (t * t);
      double end = Math.min(t + Quadrature.RADIANS_PER_PANEL / frequency, 2 * t);
      end = Math.min(Math.min(end, far), interpolant.panelEnd(t));
      end = Math.min(end, Math.min(nextStop(handover, stretch, t), nextStop(averaging, 1, t)));
      Quadrature.visit(t, end, 1, nodes);
      t = end;
    }
    if (bases.stream().map(Transforms::edgeExponent).distinct().count() == 1) {
      Quadrature.visit(0, 1 / far, 1, (x, weight) -> nodes.visit(1 / x, weight / (x * x)));
    } else {
      // A product of unlike functions falls as a half-integer power, so the variable is 1/√t.
      Quadrature.visit(
          0,
          1 / Math.sqrt(far),
          2,
          (x, weight) -> nodes.visit(1 / (x * x), 2 * weight / (x * x * x)));
    }
  }

  /**
   * Returns the furthest that a panel from t may reach for a step's sake. Panels end at both ends
   * of the step, and at least three cover it.
   */
  private static double nextStop(Taper taper, double stretch, double t) {
    if (t < taper.start()) {
      return taper.start();
    }
    return t < stretch * taper.end()
        ? Math.min(stretch * taper.end(), t + 0.34 * (taper.end() - taper.start()))
        : Double.POSITIVE_INFINITY;
  }

  private void visitNode(double t, double weight, Visitor visitor) {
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
