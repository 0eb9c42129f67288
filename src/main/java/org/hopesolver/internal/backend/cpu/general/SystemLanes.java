package org.hopesolver.internal.backend.cpu.general;

import java.util.Arrays;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.optics.Cancellation;

/**
 * Solves a {@link SystemScheme}'s points, a lane each. It factors by Crout's method, two rows and
 * two columns at a time, so that each entry is read and written once while its sum stays in a
 * register. Where M is symmetric, each column of L is a row of U over its pivot, which halves the
 * work.
 */
public final class SystemLanes {
  private final LaneMemory memory;
  private final CellKernels kernels;
  private final SystemScheme scheme;
  private final SystemAssembly assembly;
  private final int size;
  private final int rows;

  // The steps from one cell to the next: along a row, and down a column.
  private final int across;
  private final int down;

  private final int matrix;
  private final int one;

  /** For each probe and source, the two thirds as the parts of one cell. */
  private final int thirds;

  /** For each source and then each probe, its squared norm as a cell's real part. */
  private final int norms;

  /** Takes over the memory for one scheme. */
  public SystemLanes(LaneMemory memory, CellKernels kernels, SystemScheme scheme) {
    this.memory = memory;
    this.kernels = kernels;
    this.scheme = scheme;
    size = scheme.tables.size;
    rows = size + scheme.probes();
    across = memory.row;
    down = scheme.tables.rowStep() * across;
    memory.clear();
    assembly = new SystemAssembly(memory, kernels, scheme);
    one = memory.reserve(1);
    thirds = memory.reserve(scheme.probes() * SystemScheme.SOURCES);
    norms = memory.reserve(SystemScheme.SOURCES + scheme.probes());
    matrix = memory.reserve(scheme.cells());
    for (int lane = 0; lane < memory.lanes; lane++) {
      memory.set(one, lane, 1, 0);
    }
  }

  /** Fills a batch's answers. */
  public void solve(SystemBatch batch) {
    for (int first = 0; first < batch.count(); first += memory.lanes) {
      assembly.assemble(batch, first, matrix);
      for (int pivot = 0; pivot < size; pivot += 2) {
        Cancellation.check();
        eliminate(pivot);
      }
      sumTerms();
      for (int pivot = size - 2; pivot >= 0; pivot -= 2) {
        substituteBack(pivot);
      }
      int sizes = cell(0, scheme.tables.sizeColumn());
      for (int source = 0; source < SystemScheme.SOURCES; source++) {
        kernels.norm(norms + source * across, sizes, down, cell(0, size + source), down, size);
      }
      for (int row = size; row < rows; row++) {
        kernels.norm(
            norms + (SystemScheme.SOURCES + row - size) * across,
            sizes,
            down,
            cell(row, 0),
            across,
            size);
      }
      for (int lane = 0; lane < Math.min(memory.lanes, batch.count() - first); lane++) {
        record(batch, first + lane, lane);
      }
    }
  }

  /**
   * Finishes two rows of U and two columns of L. The diagonal is left with the pivots' reciprocals.
   */
  private void eliminate(int pivot) {
    int next = pivot + 1;
    int columns = size + SystemScheme.SOURCES;
    for (int column = pivot; column < columns && pivot > 0; column += 2) {
      subtractProduct(pivot, column, 0, pivot);
    }
    int firstRow = scheme.tables.symmetric ? size : pivot + 2;
    for (int row = firstRow; row < rows && pivot > 0; row += 2) {
      subtractProduct(row, pivot, 0, pivot);
    }
    finishColumn(pivot);
    kernels.subtractMultiple(
        cell(next, next), cell(pivot, next), across, cell(next, pivot), columns - next);
    kernels.subtractMultiple(
        cell(firstRow, next), cell(firstRow, pivot), down, cell(pivot, next), rows - firstRow);
    finishColumn(next);
  }

  /** Adds |L||U| to the size of a diagonal entry, and divides the column below it by its pivot. */
  private void finishColumn(int pivot) {
    int diagonal = cell(pivot, pivot);
    int sizes = cell(pivot, scheme.tables.sizeColumn());
    kernels.addSizes(sizes, cell(pivot, 0), cell(0, pivot), down, pivot);
    kernels.addSizes(sizes, diagonal, one, 0, 1);
    kernels.invert(diagonal);
    int mirror = scheme.tables.symmetric ? across : down;
    kernels.scale(diagonal + down, down, diagonal + mirror, mirror, diagonal, size - pivot - 1);
    scale(cell(size, pivot), down, diagonal, rows - size);
  }

  /**
   * Leaves -Σ z_k y_k where each probe's row meets each source's column, and notes its last terms.
   */
  private void sumTerms() {
    int earlier = scheme.tables.earlierThird;
    int last = scheme.tables.lastThird;
    Arrays.fill(memory.data, thirds, thirds + scheme.probes() * SystemScheme.SOURCES * across, 0);
    int sums = thirds;
    for (int row = size; row < rows; row++) {
      if (row % 2 == 0) {
        subtractProduct(row, size, 0, size);
      }
      for (int column = size; column < size + SystemScheme.SOURCES; column++, sums += across) {
        kernels.addSizes(sums, cell(row, last), cell(last, column), down, size - last);
        kernels.addSizes(
            sums + memory.lanes, cell(row, earlier), cell(earlier, column), down, last - earlier);
      }
    }
  }

  /** Turns two rows of y into those of U⁻¹y, and two columns of z into those of zL⁻¹. */
  private void substituteBack(int pivot) {
    int next = pivot + 1;
    subtractProduct(pivot, size, pivot + 2, size);
    scale(cell(next, size), across, cell(next, next), SystemScheme.SOURCES);
    kernels.subtractMultiple(
        cell(pivot, size), cell(next, size), across, cell(pivot, next), SystemScheme.SOURCES);
    scale(cell(pivot, size), across, cell(pivot, pivot), SystemScheme.SOURCES);
    for (int row = size; row < rows; row += 2) {
      subtractProduct(row, pivot, pivot + 2, size);
    }
    kernels.subtractMultiple(
        cell(size, pivot), cell(size, next), down, cell(next, pivot), rows - size);
  }

  /**
   * Subtracts Σ_k A[row, k] A[k, column] from a 2×2 block, for k from {@code from} up to {@code
   * to}.
   */
  private void subtractProduct(int row, int column, int from, int to) {
    kernels.subtractProduct(
        cell(row, column), down, cell(row, from), down, cell(from, column), down, to - from);
  }

  private void scale(int cells, int step, int factor, int count) {
    kernels.scale(cells, step, cells, step, factor, count);
  }

  private void record(SystemBatch batch, int slot, int lane) {
    double[] numbers = batch.amplitudes();
    for (int probe = 0; probe < rows - size; probe++) {
      double probeNorm = memory.real(norms + (SystemScheme.SOURCES + probe) * across, lane);
      for (int source = 0; source < SystemScheme.SOURCES; source++) {
        int at = batch.answerOf(slot, probe, source);
        int answer = cell(size + probe, size + source);
        int sums = thirds + (probe * SystemScheme.SOURCES + source) * across;
        numbers[at + SystemScheme.VALUE] = memory.real(answer, lane);
        numbers[at + SystemScheme.VALUE + 1] = memory.imaginary(answer, lane);
        numbers[at + SystemScheme.LAST_THIRD] = memory.real(sums, lane);
        numbers[at + SystemScheme.EARLIER_THIRD] = memory.imaginary(sums, lane);
        numbers[at + SystemScheme.SENSITIVITY] =
            probeNorm * memory.real(norms + source * across, lane);
      }
    }
  }

  private int cell(int row, int column) {
    return matrix + row * down + column * across;
  }
}
