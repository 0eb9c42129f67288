package org.hopesolver.internal.basis;

/**
 * How closely Galerkin's tables stand for the infinite sum over orders.
 *
 * <p>"The sum over orders" in docs/mathematics.md names each number.
 */
public enum TableAccuracy {
  /**
   * Enough for a pattern in two directions at a loose tolerance, or beside the error of its grid.
   */
  LOOSE(1e-6, 13, 4, 9, 8),

  /** Enough for most points at the default tolerance. Only the general path takes it. */
  ROUGH(1e-9, 20, 6, 14, 11),
  /** Enough for most points at tolerances down to 1e-7. */
  COARSE(1e-10, 22, 8, 16, 12),
  /** As close as doubles allow. */
  FINE(4e-15, 34, 12, 23, 16);

  public final double sharpness;
  public final int lastPanelNodes;
  public final int panelNodes;
  public final int angleTerms;
  private final double relativeError;

  TableAccuracy(
      double relativeError, double sharpness, int lastPanelNodes, int panelNodes, int angleTerms) {
    this.relativeError = relativeError;
    this.sharpness = sharpness;
    this.lastPanelNodes = lastPanelNodes;
    this.panelNodes = panelNodes;
    this.angleTerms = angleTerms;
  }

  /** Returns the error of the matrix, rounding included, relative to its diagonal. */
  public double relativeError() {
    return relativeError;
  }

  /** Returns the |α|h beyond which a film of thickness h hides what lies behind it. */
  public double opaqueDepth() {
    return sharpness / 2 + 1;
  }
}
