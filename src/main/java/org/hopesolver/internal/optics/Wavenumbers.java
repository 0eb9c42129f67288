package org.hopesolver.internal.optics;

/**
 * Where a method needs the sheet's symbol, in units of 2π/d.
 *
 * @param offsets first the diffraction orders p, at α₀ + 2πp/d; then wavenumbers that do not move
 *     with α₀
 * @param orderCount how many of the offsets are diffraction orders
 */
@SuppressWarnings("ArrayRecordComponent")
public record Wavenumbers(double[] offsets, int orderCount) {
  /** Returns the count of wavenumbers. */
  public int count() {
    return offsets.length;
  }

  /** Returns γ² in the first medium at one of these wavenumbers. */
  public double topNormalSquared(int index, PointTable points, int point) {
    if (index < orderCount) {
      return topNormalSquaredOfOrder(offsets[index], points, point);
    }
    double tangential = offsets[index] * points.column(PointTable.ORDER_STEP)[point];
    return points.get(0, PointTable.REAL, point) - tangential * tangential;
  }

  /**
   * Returns γ_p² = γ₀² - q(2α₀ + q), with q = pλ/d. Every kernel rounds this alike, without a fused
   * multiply-add, so that all agree on which side of a Rayleigh anomaly a point lies.
   */
  public static double topNormalSquaredOfOrder(double order, PointTable points, int point) {
    double step = order * points.column(PointTable.ORDER_STEP)[point];
    return points.column(PointTable.NORMAL_SQUARED)[point]
        - step * (2 * points.column(PointTable.TANGENTIAL)[point] + step);
  }
}
