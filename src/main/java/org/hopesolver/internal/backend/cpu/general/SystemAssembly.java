package org.hopesolver.internal.backend.cpu.general;

import java.util.Arrays;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.Cancellation;

/**
 * Adds up a {@link SystemScheme}'s matrix, sources and probes, for the points that fill the lanes
 * once.
 */
final class SystemAssembly {
  /** How many orders' transforms are held at once. */
  private static final int ORDERS_AT_ONCE = 16;

  private final LaneMemory memory;
  private final CellKernels kernels;
  private final SystemScheme scheme;
  private final SystemTables tables;
  private final int parts;

  /** 0, 1, 2 and so on. */
  private final int[] counting;

  /** Where each function's parts start among an order's transforms. */
  private final int[] firstParts;

  private final int weights;

  /** T_l and then i T_l, and their conjugates. */
  private final int polynomials;

  private final int conjugatePolynomials;
  private final int termWeights;
  private final int transforms;

  /** B† for some orders: by function and part, and within those by order. */
  private final int adjoints;

  /** -ZB for those orders: by component, then order, then function. */
  private final int fields;

  /** Reserves the memory for one scheme. */
  SystemAssembly(LaneMemory memory, CellKernels kernels, SystemScheme scheme) {
    this.memory = memory;
    this.kernels = kernels;
    this.scheme = scheme;
    tables = scheme.tables;
    parts = tables.basis.parts();
    counting = new int[tables.transformEntries()];
    Arrays.setAll(counting, index -> index);
    firstParts = new int[tables.size];
    Arrays.setAll(firstParts, function -> function * parts);
    int held = Math.min(ORDERS_AT_ONCE, tables.orders.size());
    weights = memory.reserve(scheme.weightCount());
    polynomials = memory.reserve(2 * tables.basis.blochTerms());
    conjugatePolynomials = memory.reserve(2 * tables.basis.blochTerms());
    termWeights =
        memory.reserve(tables.patches.stream().mapToInt(SystemTables.Patch::terms).max().orElse(0));
    transforms = memory.reserve(tables.transformEntries());
    adjoints = memory.reserve(held * tables.transformEntries());
    fields = memory.reserve(held * tables.components * tables.size);
  }

  /** Fills the cells from {@code matrix} on, for the points from a slot on. */
  void assemble(SystemBatch batch, int firstSlot, int matrix) {
    gather(batch, firstSlot);
    Arrays.fill(memory.data, matrix, matrix + scheme.cells() * memory.row, 0);
    for (int patch = 0; patch < tables.patches.size(); patch++) {
      addPatch(tables.patches.get(patch), matrix);
    }
    int open = 0;
    for (int first = 0; first < tables.orders.size(); first += ORDERS_AT_ONCE) {
      Cancellation.check();
      int count = Math.min(ORDERS_AT_ONCE, tables.orders.size() - first);
      for (int order = first; order < first + count; order++) {
        transform(order, conjugatePolynomials, adjoints + (order - first) * memory.row, count);
        if (order == scheme.litIndex) {
          transform(order, conjugatePolynomials, transforms, 1);
          weigh(
              scheme.weightOfSource(0),
              SystemScheme.SOURCES,
              matrix + tables.size * memory.row,
              1,
              tables.rowStep());
        }
        transform(order, polynomials, transforms, 1);
        int own = fields + (order - first) * tables.size * memory.row;
        weigh(scheme.weightOfOrder(order), tables.components, own, count * tables.size, 1);
        if (open < scheme.openIndices.length && scheme.openIndices[open] == order) {
          int probe = open++ * scheme.orderProbes;
          int row = matrix + (tables.size + probe) * tables.rowStep() * memory.row;
          weigh(scheme.weightOfProbe(probe), scheme.orderProbes, row, tables.rowStep(), 1);
        }
      }
      addOrders(count, matrix);
    }
  }

  /** Copies the weights into the lanes. Lanes past the batch's end repeat its last point. */
  private void gather(SystemBatch batch, int firstSlot) {
    double[] data = memory.data;
    double[] numbers = batch.amplitudes();
    int lanes = memory.lanes;
    int length = 2 * scheme.weightCount();
    int terms = tables.basis.blochTerms();
    int imaginary = terms * memory.row + lanes;
    Arrays.fill(data, polynomials, conjugatePolynomials + 2 * terms * memory.row, 0);
    for (int lane = 0; lane < lanes; lane++) {
      int start = batch.firstWeightOf(Math.min(firstSlot + lane, batch.count() - 1));
      for (int index = 0; index < length; index++) {
        data[weights + index * lanes + lane] = numbers[start + index];
      }
      Chebyshev.polynomials(numbers[start], terms, data, polynomials + lane, memory.row);
      for (int at = lane; at < terms * memory.row; at += memory.row) {
        double polynomial = data[polynomials + at];
        data[polynomials + imaginary + at] = polynomial;
        data[conjugatePolynomials + at] = polynomial;
        data[conjugatePolynomials + imaginary + at] = -polynomial;
      }
    }
  }

  private void addPatch(SystemTables.Patch patch, int matrix) {
    kernels.products(
        termWeights,
        memory.row,
        weights,
        tables.termWeights,
        polynomials,
        tables.termPolynomials,
        patch.firstTerm(),
        patch.terms(),
        1);
    for (int entry = 0; entry < patch.entries(); entry += SystemTables.GROUP) {
      int values = patch.firstValue() + entry * patch.terms();
      kernels.combine(
          tables.values,
          values,
          patch.terms(),
          termWeights,
          tables.targets,
          patch.firstEntry() + entry,
          matrix,
          memory.row);
    }
  }

  /** Writes an order's B, or its conjugate, so many cells apart. */
  private void transform(int order, int series, int target, int cells) {
    for (int entry = 0; entry < counting.length; entry += SystemTables.GROUP) {
      int values = tables.firstTransformOf(order) + entry * tables.transformTerms;
      kernels.combine(
          tables.transforms,
          values,
          tables.transformTerms,
          series,
          counting,
          entry,
          target,
          cells * memory.row);
    }
  }

  /**
   * Writes wB with the transforms at hand, for some rows w of weights.
   *
   * @param rowCells how many cells lie from one row's result to the next's
   * @param functionCells and from one function's to the next's
   */
  private void weigh(int firstWeight, int rows, int target, int rowCells, int functionCells) {
    for (int row = 0; row < rows; row++) {
      kernels.products(
          target + row * rowCells * memory.row,
          functionCells * memory.row,
          weights + (firstWeight + row * tables.components) * memory.row,
          tables.firstComponents,
          transforms,
          firstParts,
          0,
          tables.size,
          parts);
    }
  }

  /**
   * Adds B†ZB for the orders that are held. A row of B† meets only the fields in its own
   * components.
   */
  private void addOrders(int count, int matrix) {
    int cell = memory.row;
    int rowStep = tables.rowStep() * cell;
    int fieldStep = tables.size * cell;
    int adjointStep = parts * count * cell;
    for (int row = 0; row < tables.size; row += 2) {
      int own = fields + tables.firstComponents[row] * count * fieldStep;
      for (int column = tables.symmetric ? row : 0; column < tables.size; column += 2) {
        kernels.subtractProduct(
            matrix + row * rowStep + column * cell,
            rowStep,
            adjoints + row * adjointStep,
            adjointStep,
            own + column * cell,
            fieldStep,
            parts * count);
      }
    }
  }
}
