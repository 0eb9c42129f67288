package org.hopesolver.internal.method.galerkin;

import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;

/**
 * Everything that Galerkin's tables depend on. It holds no frequency, angle or material, so many
 * points share one set of tables.
 *
 * <p>See "The sum over orders" in docs/mathematics.md.
 *
 * @param symbolPower k, where g grows as |α|ᵏ
 * @param exactOrders g may be singular up to this many orders, and a half, from α = 0
 * @param panels the count of finite panels on which g is interpolated beyond those
 */
public record GalerkinResolution(
    EdgeBasis basis, int symbolPower, int exactOrders, int panels, TableAccuracy accuracy) {
  /**
   * Returns whether the terms g b bᵀ fall only as 1/p, so that their sum diverges. That happens
   * where {@link PivotedGalerkin} takes a thin boundary layer asymptotically.
   */
  public boolean diverges() {
    return symbolPower == 1 && basis.edgeExponent() == 0;
  }

  /** Returns the step over which the sum over orders hands over to an integral. */
  Taper handover() {
    return new Taper(handoverStart(), handoverBandwidth(), accuracy.sharpness);
  }

  /** Returns the furthest order from α = 0 that takes part in the sum. */
  public int summedOrders() {
    double end = handoverStart() + Taper.length(handoverBandwidth(), accuracy.sharpness);
    return (int) (end / basis.orderSpacing() + 0.5);
  }

  /** Returns the count of orders for which a point evaluates g. */
  int orderCount() {
    return basis.evenOnly() ? exactOrders + 1 : 2 * summedOrders() + 1;
  }

  /** Returns the count of Chebyshev terms in which the transforms follow α₀. */
  public int angleTerms() {
    return basis.evenOnly() ? 1 : accuracy.angleTerms;
  }

  /** Returns about how many numbers the tables hold. */
  public double footprint() {
    double sums = (double) panels * accuracy.panelNodes + accuracy.lastPanelNodes + 1;
    return basis.size() * (sums * basis.size() / 2 + (2.0 * summedOrders() + 1) * angleTerms());
  }

  private double handoverStart() {
    return (exactOrders + 0.5) * basis.orderSpacing();
  }

  /**
   * Returns the highest frequency in t that the step may hold. A sum over orders equals an integral
   * if its terms hold none as high as 2/fill, and b bᵀ already holds those up to 2.
   */
  private double handoverBandwidth() {
    return 2 / basis.ribbon().fill() - 2;
  }
}
