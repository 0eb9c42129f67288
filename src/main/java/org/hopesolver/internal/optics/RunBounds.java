package org.hopesolver.internal.optics;

/**
 * Two made-up points that bound a run of real ones. Each of {@link WavenumberScales}' estimates, in
 * units of diffraction orders, lies between its values at those two. So where both get the same
 * resolution, a solver may give it to the whole run without looking at each point.
 *
 * <p>The estimates grow with the frequency and with each medium's |ε|, and fall with each film's
 * thickness and each sheet's |σ̂|. The hardest point takes that end of every column's range, and
 * the easiest takes the other.
 */
public final class RunBounds {
  /** The index in {@link #corners} of the point with the longest waves. */
  public static final int EASIEST = 0;

  /** The index of the point with the shortest. */
  public static final int HARDEST = 1;

  /** The table of the two points. */
  public final PointTable corners;

  /** Their estimates. */
  public final WavenumberScales scales;

  private final StackLayout layout;
  private final PointTable points;

  /** Prepares to bound runs of a table's points, which have one layout. */
  public RunBounds(StackLayout layout, PointTable points) {
    this.layout = layout;
    this.points = points;
    corners = PointTable.blank(layout, 2);
    scales = new WavenumberScales(layout, corners);
  }

  /**
   * Sets the corners for the points from {@code from} up to {@code to}. Returns false where they
   * cannot be bounded so: where a number changes its sign, where α₀ changes at all, or where a
   * metal's surface plasmon moves, which it does without bound as ε₁ + ε₂ nears zero.
   */
  public boolean bound(int from, int to) {
    scales.forget();
    boolean bounded =
        bound(PointTable.ORDER_STEP, from, to, false)
            && bound(PointTable.TANGENTIAL, from, to, true);
    boolean metal = false;
    for (int layer = 0; layer <= layout.last() && bounded; layer++) {
      boolean medium = layout.kind(layer) == StackLayout.Kind.MEDIUM;
      for (int part = PointTable.REAL;
          part <= (medium ? PointTable.THICKNESS : PointTable.NONLOCAL_IMAGINARY);
          part++) {
        bounded &=
            bound(
                PointTable.columnOf(layer, part), from, to, medium && part != PointTable.THICKNESS);
      }
      metal |= medium && corners.get(layer, PointTable.REAL, HARDEST) <= 0;
    }
    return bounded
        && isSteady(PointTable.TANGENTIAL)
        && (!metal
            || (hasSteadyPermittivity(layout.next(layout.sheet(), -1))
                && hasSteadyPermittivity(layout.next(layout.sheet(), 1))));
  }

  /**
   * Returns the least or the most that {@link WavenumberScales#plasmonDamping} can be. That is |Re
   * σ̂|/|σ̂|, so it takes its numerator from one corner and its denominator from the other.
   */
  public double plasmonDamping(boolean most) {
    double loss = corners.get(layout.sheet(), PointTable.REAL, most ? EASIEST : HARDEST);
    return scales.at(most ? HARDEST : EASIEST).plasmonDamping(loss);
  }

  /** Sets one column's corners, and returns whether it keeps one sign. */
  private boolean bound(int column, int from, int to, boolean hardestIsLargest) {
    double[] values = points.column(column);
    double low = values[from];
    double high = low;
    if (!points.isUniform(column)) {
      for (int point = from + 1; point < to; point++) {
        double value = values[point];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    boolean hardestIsHigh = hardestIsLargest == low > 0;
    corners.column(column)[HARDEST] = hardestIsHigh ? high : low;
    corners.column(column)[EASIEST] = hardestIsHigh ? low : high;
    return low > 0 || high < 0 || low == high;
  }

  private boolean hasSteadyPermittivity(int layer) {
    return isSteady(PointTable.columnOf(layer, PointTable.REAL))
        && isSteady(PointTable.columnOf(layer, PointTable.IMAGINARY));
  }

  private boolean isSteady(int column) {
    return corners.column(column)[EASIEST] == corners.column(column)[HARDEST];
  }
}
