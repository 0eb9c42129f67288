package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hopesolver.model.Status;
import org.jspecify.annotations.Nullable;

/** One curve, reduced to its lowest and its highest point in each pixel column. */
final class ThinnedCurve {
  /** A curve that has only a sample of the points is drawn as a line if it has this many. */
  private static final int FEWEST_JOINED = 50;

  private final PixelBins columns;

  /** The lowest point of the column c is at 2c, and its highest at 2c + 1. */
  private final double[] x;

  private final double[] y;

  /** The columns that were given a point, finite or not. */
  private final BitSet given = new BitSet();

  /** The gravest status in each column, with the value that had it. */
  private final @Nullable Status[] statuses;

  private final double[] flagged;

  ThinnedCurve(PixelBins columns) {
    this.columns = columns;
    x = new double[2 * columns.count()];
    y = new double[x.length];
    Arrays.fill(y, Double.NaN);
    statuses = new Status[columns.count()];
    flagged = new double[columns.count()];
  }

  void add(int column, double position, double value, Status status) {
    given.set(column);
    if (StatusMarks.graver(status, statuses[column])) {
      statuses[column] = status;
      flagged[column] = value;
    }
    if (!Double.isFinite(value)) {
      return;
    }
    int low = 2 * column;
    boolean first = Double.isNaN(y[low]);
    if (first || value < y[low]) {
      x[low] = position;
      y[low] = value;
    }
    if (first || value > y[low + 1]) {
      x[low + 1] = position;
      y[low + 1] = value;
    }
  }

  /**
   * Adds the curve, in ascending x, and its marks. A column with no value leaves a gap.
   *
   * @param sampled whether it was meant to have only some of the points, which are then joined if
   *     they are close enough to show its shape
   */
  void addTo(LinePlot plot, Style style, boolean sampled) {
    boolean joins = sampled && given.cardinality() >= FEWEST_JOINED;
    IntStream.Builder points = IntStream.builder();
    for (int column = 0; column < columns.count(); column++) {
      if (joins && !given.get(column)) {
        continue;
      }
      int low = 2 * column;
      points.add(x[low] <= x[low + 1] ? low : low + 1);
      if (y[low] < y[low + 1]) {
        points.add(x[low] <= x[low + 1] ? low + 1 : low);
      }
      Status status = statuses[column];
      if (status != null) {
        plot.marks.add(columns.middle(column), flagged[column], status);
      }
    }
    int[] order = points.build().toArray();
    plot.add("", pick(x, order), pick(y, order), style);
  }

  private static double[] pick(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(index -> values[index]).toArray();
  }
}
