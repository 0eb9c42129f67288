package org.hopesolver.internal.method.galerkin;

/**
 * The orders beyond the exact ones, as one table Σ_p L_j(t_p) b bᵀ for each node t_j of g.
 *
 * <p>Stopping that sum at order p would leave an error of 1/p, so it hands over to an integral
 * instead, by a smooth step. The terms times that step oscillate more slowly than the orders sample
 * them. By Poisson's formula their sum then equals their integral, wherever the angle puts the
 * orders.
 *
 * <p>The integrand still oscillates all the way to infinity. So b bᵀ is split into its mean and a
 * wave, and a second smooth step fades out the wave, whose integral is nothing. The mean is smooth
 * in 1/t, and one last panel integrates it.
 *
 * <p>See "The handover to an integral" and "The averaged tail" in docs/mathematics.md.
 */
final class TailIntegral {
  /** Beyond 1.25 n, Bessel's functions turn by at least 0.6 radians for each unit of t. */
  private static final double PAST_TURNING_POINT = 1.25;

  /** A product of two turns twice as fast, by 1.2. The second step's bandwidth stays below that. */
  private static final double SLOWEST_OSCILLATION = 1.1;

  private final EdgeBasis basis;
  private final SymbolInterpolant interpolant;
  private final Taper handover;
  private final Taper averaging;
  private final OuterProductSum sum;

  private TailIntegral(GalerkinResolution resolution, SymbolInterpolant interpolant) {
    this.interpolant = interpolant;
    basis = resolution.basis();
    handover = resolution.handover();
    averaging = averaging(resolution);
    sum = new OuterProductSum(basis, interpolant.count());
  }

  /** Returns each node's table, packed. */
  static double[][] tables(GalerkinResolution resolution, SymbolInterpolant interpolant) {
    TailIntegral tail = new TailIntegral(resolution, interpolant);
    if (tail.basis.evenOnly()) {
      // At normal incidence the orders under the step do not move, so they join the tables.
      for (int order = resolution.exactOrders() + 1; order <= resolution.summedOrders(); order++) {
        double t = order * tail.basis.orderSpacing();
        tail.add(tail.basis.transforms(t), t, 2 * tail.handover.remaining(t));
      }
    }
    tail.integrate(far(resolution, interpolant));
    return tail.sum.packed();
  }

  /**
   * Returns the ln t at which the tables in effect cut off an integrand that falls only as 1/t. Its
   * integral diverges, but the last panel's rule gives a finite number for that of 1/x over (0, 1).
   * Stopping that far in ln t beyond the panel's start would give the same.
   */
  static double logCutoff(GalerkinResolution resolution, SymbolInterpolant interpolant) {
    double[] sum = {Math.log(far(resolution, interpolant))};
    Quadrature.visit(0, 1, 1, (x, weight) -> sum[0] += weight / x);
    return sum[0];
  }

  private static Taper averaging(GalerkinResolution resolution) {
    double start = PAST_TURNING_POINT * resolution.basis().degrees() + Bessel.LARGE_ARGUMENT;
    return new Taper(
        Math.max(start, resolution.handover().end()),
        SLOWEST_OSCILLATION,
        resolution.accuracy().sharpness);
  }

  /** Returns the t from which the integrand is close to a polynomial in 1/t. */
  private static double far(GalerkinResolution resolution, SymbolInterpolant interpolant) {
    double degrees = resolution.basis().degrees();
    double smooth = Math.max(averaging(resolution).end(), interpolant.lastPanelStart());
    return Math.max(smooth, degrees * degrees / 8);
  }

  private void integrate(double far) {
    double squaredDegree = (double) basis.degrees() * basis.degrees();
    double t = handover.start();
    while (t < far) {
      // Without its oscillation, b bᵀ turns by less than (n/t)² for each unit of t.
      double frequency = t < averaging.end() ? 2 : squaredDegree / (t * t);
      double end = Math.min(t + Quadrature.RADIANS_PER_PANEL / frequency, 2 * t);
      end = Math.min(Math.min(end, far), interpolant.panelEnd(t));
      end = Math.min(end, Math.min(nextStop(handover, t), nextStop(averaging, t)));
      Quadrature.visit(t, end, 1, this::addNode);
      t = end;
    }
    Quadrature.visit(0, 1 / far, 1, (x, weight) -> addNode(1 / x, weight / (x * x)));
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

  private void addNode(double t, double width) {
    double weight = 2 * width / basis.orderSpacing() * handover.risen(t);
    if (t < averaging.end()) {
      add(basis.transforms(t), t, weight * averaging.remaining(t));
    }
    if (t > averaging.start()) {
      double averaged = weight * averaging.risen(t) / 2;
      for (double[] part : basis.transformAmplitudes(t)) {
        add(part, t, averaged);
      }
    }
  }

  private void add(double[] vector, double t, double weight) {
    sum.add(vector, interpolant.firstNodeOf(interpolant.panelOf(t)), interpolant.shares(t, weight));
  }
}
