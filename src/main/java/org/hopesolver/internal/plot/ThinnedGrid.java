package org.hopesolver.internal.plot;

import java.util.Arrays;

/** Any number of values over a plane, reduced to the extremes in each cell of a bounded grid. */
final class ThinnedGrid {
  /** Few enough for every cell to get a pixel of the smallest box. */
  static final int COLUMNS = Figure.BOX_WIDTH - 1;

  static final int ROWS = Figure.BOX_HEIGHT - 1;

  /** How many cells away the background of a cell is taken from. */
  private static final int REACH = 2;

  final PixelBins columns;
  final PixelBins rows;
  private final double[] least;
  private final double[] greatest;

  ThinnedGrid(PixelBins columns, PixelBins rows) {
    this.columns = columns;
    this.rows = rows;
    least = new double[columns.count() * rows.count()];
    greatest = new double[least.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
  }

  /** Returns the index of a cell, counted along the rows. */
  int index(int column, int row) {
    return row * columns.count() + column;
  }

  void add(int cell, double value) {
    if (Double.isFinite(value)) {
      least[cell] = Math.min(least[cell], value);
      greatest[cell] = Math.max(greatest[cell], value);
    }
  }

  /** Returns each cell's value, by index. */
  double[] values() {
    double[] values = new double[least.length];
    Arrays.setAll(values, cell -> extreme(cell % columns.count(), cell / columns.count()));
    return values;
  }

  /** Returns the extreme further from the background, so peaks and dips both show; or NaN. */
  private double extreme(int column, int row) {
    int cell = index(column, row);
    if (least[cell] >= greatest[cell]) {
      return middle(cell);
    }
    return middle(cell) >= background(column, row) ? greatest[cell] : least[cell];
  }

  private double background(int column, int row) {
    double sum = 0;
    int count = 0;
    for (int j = Math.max(0, row - REACH); j <= Math.min(rows.count() - 1, row + REACH); j++) {
      for (int i = Math.max(0, column - REACH);
          i <= Math.min(columns.count() - 1, column + REACH);
          i++) {
        double middle = middle(index(i, j));
        if (!Double.isNaN(middle)) {
          sum += middle;
          count++;
        }
      }
    }
    return sum / count;
  }

  /** An empty cell's two infinities give NaN. */
  private double middle(int cell) {
    return least[cell] / 2 + greatest[cell] / 2;
  }
}
