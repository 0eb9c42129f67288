package org.hopesolver.internal.backend.cpu.grid;

import java.util.Arrays;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.optics.OrderRange;

/**
 * The transform over a grid of cells, from the passes of the {@link Filter}. For one thread.
 *
 * <p>The plane lies in strips of one column for each lane, which are transformed along y where they
 * lie. Then a few rows at a time are transposed into a strip of their own, and transformed along x.
 */
public final class PlaneTransform {
  private final GridKernels kernels;
  private final LaneMemory memory;
  private final FullFilter alongX;
  private final FullFilter alongY;
  private final int columns;
  private final int rows;
  private final int lanes;

  /** Where each strip of columns lies. */
  private final int[] strips;

  /** Whether any of a strip's cells is in use. The others count as 0, and are never transformed. */
  private final boolean[] used;

  /** Where the strip of rows lies. */
  private final int transposed;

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
    transposed = memory.reserve(columns);
    strips = new int[columns / lanes];
    used = new boolean[strips.length];
    // Strips a power of two apart would compete for the same few places in a cache.
    int pitch = rows + Math.max(4, lanes);
    int plane = memory.reserve(strips.length * pitch);
    Arrays.setAll(strips, strip -> plane + strip * pitch * memory.row);
  }

  /**
   * Takes a cell into use, and returns where in the memory its real part lies. Its imaginary part
   * lies a real row further.
   */
  int use(int column, int row) {
    used[column / lanes] = true;
    return strips[column / lanes] + row * memory.row + column % lanes;
  }

  /** Sets every cell to 0. */
  void clear() {
    for (int strip = 0; strip < strips.length; strip++) {
      if (used[strip]) {
        Arrays.fill(memory.data, strips[strip], strips[strip] + rows * memory.row, 0);
      }
    }
  }

  /**
   * Returns where a multiplier lies, once it is laid out for {@link #filter}. The order (p, q) has
   * the index of the cell (p, q).
   */
  int load(double[] multiplier) {
    int start = memory.reserve(columns * rows / lanes);
    for (int line = 0; line < rows; line++) {
      int strip = start + line / lanes * columns * memory.row;
      int first = alongY.rowOf(line) * columns;
      for (int p = 0; p < columns; p++) {
        memory.set(strip + alongX.rowOf(p) * memory.row, line % lanes, multiplier[first + p], 0);
      }
    }
    return start;
  }

  /**
   * Replaces the values on the cells in use by F⁻¹(multiplier · F(values)). Neither transform is
   * scaled.
   */
  void filter(int multiplier) {
    transformColumns();
    for (int first = 0; first < rows; first += lanes) {
      takeRows(first);
      int factors = multiplier + first / lanes * columns * memory.row;
      alongX.apply(null, transposed, factors, transposed, false);
      returnRows(first);
    }
    for (int strip = 0; strip < strips.length; strip++) {
      if (used[strip]) {
        kernels.butterflies().inverseFour(alongY.grid, strips[strip], rows, 4);
        alongY.inverse(strips[strip], rows);
      }
    }
  }

  /**
   * Replaces the values on the cells, Re and then Im, by their unscaled transform. The order (p, q)
   * takes the place of the cell (p, q).
   */
  public void forward(double[] values) {
    int cells = columns * rows;
    double[] data = memory.data;
    Arrays.fill(used, true);
    for (int strip = 0; strip < strips.length; strip++) {
      for (int row = 0; row < rows; row++) {
        int cell = row * columns + strip * lanes;
        int at = strips[strip] + row * memory.row;
        for (int lane = 0; lane < lanes; lane++) {
          data[at + lane] = values[cell + lane];
          data[at + lanes + lane] = values[cells + cell + lane];
        }
      }
    }
    transformColumns();
    for (int first = 0; first < rows; first += lanes) {
      takeRows(first);
      transform(alongX, transposed);
      for (int lane = 0; lane < lanes; lane++) {
        int start = alongY.rowOf(first + lane) * columns;
        for (int p = 0; p < columns; p++) {
          int at = transposed + alongX.rowOf(p) * memory.row + lane;
          values[start + p] = data[at];
          values[cells + start + p] = data[at + lanes];
        }
      }
    }
  }

  private void transformColumns() {
    for (int strip = 0; strip < strips.length; strip++) {
      if (used[strip]) {
        transform(alongY, strips[strip]);
      }
    }
  }

  private void transform(FullFilter line, int strip) {
    line.forward(null, strip, strip, line.rows());
    kernels.butterflies().forwardFour(line.grid, null, strip, strip, line.rows(), 4);
  }

  /** Transposes as many rows as there are lanes into their own strip. */
  private void takeRows(int first) {
    for (int strip = 0; strip < strips.length; strip++) {
      int block = transposed + strip * lanes * memory.row;
      if (used[strip]) {
        kernels.rows().transpose(strips[strip] + first * memory.row, block);
      } else {
        Arrays.fill(memory.data, block, block + lanes * memory.row, 0);
      }
    }
  }

  private void returnRows(int first) {
    for (int strip = 0; strip < strips.length; strip++) {
      if (used[strip]) {
        int block = transposed + strip * lanes * memory.row;
        kernels.rows().transpose(block, strips[strip] + first * memory.row);
      }
    }
  }
}
