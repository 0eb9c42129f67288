package org.hopesolver.internal.basis.plane;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;

/**
 * Which orders of a lattice a point sums itself, and where it samples Z for all the others. See
 * "The sum over a lattice" in docs/mathematics.md. Wavenumbers are in units of 2π/d.
 *
 * @param exactReach the orders with |G| up to this are exact
 * @param span the largest |k_B|. The Bloch argument is k_B's part along the azimuth, over this.
 * @param azimuth the unit vector along k_B
 * @param panels the count of finite panels on which Z is interpolated in |k|
 * @param directions the count of directions of k at which it is sampled, an odd number. It is 0
 *     where the stack has no tensor, so that Z is diagonal and one direction serves.
 * @param contact whether an unpatterned sheet touches a patterned one
 */
public record PlaneSampling(
    UnitCell cell,
    double exactReach,
    double span,
    Complex azimuth,
    int panels,
    int directions,
    boolean contact,
    TableAccuracy accuracy) {
  /** Keeps the orders of one |G| together, whatever their rounding. */
  private static final double SLACK = 1 + 1e-9;

  /** Returns the least sampling of a lattice, which serves to count a basis's functions. */
  public static PlaneSampling least(UnitCell cell) {
    return new PlaneSampling(cell, 0, 0, Complex.ONE, 0, 0, false, TableAccuracy.LOOSE);
  }

  /** Returns the orders with |G| up to a reach, by their first index and then their second. */
  public static List<Order> ordersWithin(
      UnitCell cell, double centreX, double centreY, double reach) {
    List<Order> orders = new ArrayList<>();
    for (int p = (int) Math.ceil(centreX - reach); p <= centreX + reach; p++) {
      double half = Math.sqrt(Math.max(0, reach * reach - (p - centreX) * (p - centreX)));
      double middle = cell.skew() * p + cell.height() * centreY;
      for (int q = (int) Math.ceil(middle - cell.height() * half);
          q <= middle + cell.height() * half;
          q++) {
        orders.add(new Order(p, q));
      }
    }
    return orders;
  }

  /** Returns the least |G| beyond a reach. */
  public static double firstBeyond(UnitCell cell, double reach) {
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p <= reach * SLACK + 1; p++) {
      double squared = reach * reach * SLACK * SLACK - p * p;
      double middle = cell.skew() * p;
      int q =
          (int)
              (squared < 0
                  ? Math.ceil(middle)
                  : Math.floor(middle + cell.height() * Math.sqrt(squared)) + 1);
      least = Math.min(least, p * p + cell.wavenumberY(p, q) * cell.wavenumberY(p, q));
    }
    return Math.sqrt(least);
  }

  /** Returns the exact orders. */
  public List<Order> exactOrders() {
    return ordersWithin(cell, 0, 0, exactReach * SLACK);
  }

  /** Returns an order's |G|. */
  public double lengthOf(Order order) {
    double y = cell.wavenumberY(order.x(), order.y());
    return Math.sqrt((double) order.x() * order.x() + y * y);
  }

  /** Returns whether an order is left to the tables, and is the one of ±G that they visit. */
  public boolean isTabled(Order order) {
    return (order.x() > 0 || (order.x() == 0 && order.y() > 0))
        && lengthOf(order) > exactReach * SLACK;
  }

  /** Returns an order's wavevector, as k_x + ik_y. */
  public Complex wavevector(Order order, double argument) {
    return new Complex(order.x(), cell.wavenumberY(order.x(), order.y()))
        .plus(azimuth.times(span * argument));
  }

  /** Returns the least |k| that the tables hold. */
  public double start() {
    return firstBeyond(cell, exactReach) - span;
  }

  /** Returns the interpolant of Z in |k|, times a factor. */
  public SymbolInterpolant interpolant(double factor) {
    return new SymbolInterpolant(start() * factor, panels, accuracy, contact, 1e-3);
  }

  /** Returns the count of samples at each |k|. */
  public int sampledDirections() {
    return Math.max(1, directions);
  }

  /** Returns the samples: by |k|, and within that by direction. */
  public List<Basis.Polar> samples() {
    SymbolInterpolant interpolant = interpolant(1);
    List<Basis.Polar> samples = new ArrayList<>();
    for (int index = 0; index < interpolant.count() * sampledDirections(); index++) {
      double wavenumber = interpolant.node(index / sampledDirections());
      double angle = Math.PI * (index % sampledDirections()) / sampledDirections();
      samples.add(new Basis.Polar(wavenumber * Math.cos(angle), wavenumber * Math.sin(angle)));
    }
    return samples;
  }

  /**
   * Returns each sampled direction's share in a wavevector's. Z is the same at ±k, so this is
   * trigonometric interpolation in twice the angle.
   */
  public double[] directionShares(Complex wavevector) {
    double[] shares = new double[sampledDirections()];
    double angle = shares.length == 1 ? 0 : Math.atan2(wavevector.imaginary(), wavevector.real());
    for (int direction = 0; direction < shares.length; direction++) {
      shares[direction] = 1.0 / shares.length;
      for (int harmonic = 1; 2 * harmonic < shares.length; harmonic++) {
        shares[direction] +=
            2
                * Math.cos(2 * harmonic * (angle - Math.PI * direction / shares.length))
                / shares.length;
      }
    }
    return shares;
  }

  /**
   * Returns the count of Chebyshev terms that the orders from one |G| on need. Z's singularities
   * lie well within the exact orders.
   *
   * @param width the size of the shapes whose transforms move with k_B, in periods
   */
  public int blochTerms(double length, double width) {
    if (span == 0) {
      return 1;
    }
    double distance = (length - start() / Tuning.Waves.SINGULARITY_CLEARANCE) / span;
    int terms =
        (int)
            Math.ceil(
                -Math.log(accuracy.relativeError())
                    / Math.log(distance + Math.sqrt(distance * distance - 1)));
    // A product of two transforms turns by at most this for each unit of the argument.
    double phase = 2 * Math.PI * span * width;
    return Math.max(terms, Chebyshev.termsFor(phase, accuracy.relativeError()));
  }
}
