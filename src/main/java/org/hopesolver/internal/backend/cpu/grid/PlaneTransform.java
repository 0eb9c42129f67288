package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.optics.OrderRange;

/**
 * The transform over a grid of cells, from the passes of the {@link Filter}. Each lane takes one
 * line of the grid: first a row, and after a transposition a column. For one thread.
 */
public final class PlaneTransform {
  private final GridKernels kernels;
  private final LaneMemory memory;
  private final FullFilter alongX;
  private final FullFilter alongY;
  private final int columns;
  private final int rows;
  private final int lanes;

  /** The lines along x, and those along y, in strips of one line for each lane. */
  private final int byRows;

  private final int byColumns;

  /**
   * Takes over the kernels' memory, for a grid whose sides are powers of two, and no shorter than
   * the lanes are many.
   */
  public PlaneTransform(GridKernels kernels, int columns, int rows) {
    this.kernels = kernels;
    this.columns = columns;
    this.rows = rows;
    memory = kernels.memory();
    lanes = memory.lanes;
    memory.clear();
    alongX = new FullFilter(kernels);
    alongY = new FullFilter(kernels);
    alongX.prepare(FourierGrid.of(columns), OrderRange.SPECULAR);
    alongY.prepare(FourierGrid.of(rows), OrderRange.SPECULAR);
    byRows = memory.reserve(columns * rows / lanes);
    byColumns = memory.reserve(rows);
  }

  /**
   * Returns where a multiplier lies, once it is laid out for {@link #filter}. The order (p, q) has
   * the index of the cell (p, q).
   */
  int load(double[] multiplier) {
    int start = memory.reserve(columns * rows / lanes);
    for (int q = 0; q < rows; q++) {
      for (int p = 0; p < columns; p++) {
        int line = alongX.rowOf(p);
        memory.set(
            start + (line / lanes * rows + alongY.rowOf(q)) * memory.row,
            line % lanes,
            multiplier[q * columns + p],
            0);
      }
    }
    return start;
  }

  /**
   * Replaces the values on the cells, Re and then Im, by F⁻¹(multiplier · F(values)). Neither
   * transform is scaled.
   */
  void filter(double[] values, int multiplier) {
    transformRows(values);
    for (int first = 0; first < columns; first += lanes) {
      transpose(first, true);
      alongY.apply(
          null, byColumns, multiplier + first / lanes * rows * memory.row, byColumns, false);
      transpose(first, false);
    }
    for (int first = 0; first < rows; first += lanes) {
      kernels.butterflies().inverseFour(alongX.grid, stripOf(first), columns, 4);
      alongX.inverse(stripOf(first), columns);
      copyStrip(values, first, false);
    }
  }

  /**
   * Replaces the values on the cells, Re and then Im, by their unscaled transform. The order (p, q)
   * takes the place of the cell (p, q).
   */
  public void forward(double[] values) {
    transformRows(values);
    for (int first = 0; first < columns; first += lanes) {
      transpose(first, true);
      transformStrip(alongY, byColumns);
      for (int q = 0; q < rows; q++) {
        for (int lane = 0; lane < lanes; lane++) {
          int at = q * columns + alongX.rowOf(first + lane);
          values[at] = memory.real(byColumns + alongY.rowOf(q) * memory.row, lane);
          values[at + columns * rows] =
              memory.imaginary(byColumns + alongY.rowOf(q) * memory.row, lane);
        }
      }
    }
  }

  private void transformRows(double[] values) {
    for (int first = 0; first < rows; first += lanes) {
      copyStrip(values, first, true);
      transformStrip(alongX, stripOf(first));
    }
  }

  private void transformStrip(FullFilter line, int strip) {
    line.forward(null, strip, strip, line.rows());
    kernels.butterflies().forwardFour(line.grid, null, strip, strip, line.rows(), 4);
  }

  private int stripOf(int firstRow) {
    return byRows + firstRow / lanes * columns * memory.row;
  }

  /** Copies some rows of the cells into their strip, or back. */
  private void copyStrip(double[] values, int firstRow, boolean inward) {
    double[] data = memory.data;
    int step = memory.row;
    for (int line = 0; line < 2 * lanes; line++) {
      int cell = (line / lanes * rows + firstRow + line % lanes) * columns;
      int at = stripOf(firstRow) + line;
      if (inward) {
        for (int column = 0; column < columns; column++) {
          data[at + column * step] = values[cell + column];
        }
      } else {
        for (int column = 0; column < columns; column++) {
          values[cell + column] = data[at + column * step];
        }
      }
    }
  }

  /** Copies some columns from the strips of rows into a strip of their own, or back. */
  private void transpose(int firstColumn, boolean inward) {
    double[] data = memory.data;
    int step = memory.row;
    for (int first = 0; first < rows; first += lanes) {
      int strip = stripOf(first) + firstColumn * step;
      int own = byColumns + first * step;
      int from = inward ? strip : own;
      int to = inward ? own : strip;
      for (int line = 0; line < lanes; line++) {
        for (int lane = 0; lane < lanes; lane++) {
          data[to + line * step + lane] = data[from + lane * step + line];
          data[to + line * step + lanes + lane] = data[from + lane * step + lanes + line];
        }
      }
    }
  }
}
