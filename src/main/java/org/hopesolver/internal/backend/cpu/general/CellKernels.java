package org.hopesolver.internal.backend.cpu.general;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;

/**
 * The arithmetic of the general path, on cells of a {@link LaneMemory}. A cell is a complex row:
 * one complex number for each lane. Every place is an offset, and every step a difference of
 * offsets.
 */
public interface CellKernels {
  /** Returns the kernels that take one point at a time. */
  static CellKernels scalar(LaneMemory memory) {
    return new ScalarCells(memory);
  }

  /** Returns the kernels that take a point in each SIMD lane. */
  static CellKernels vector(LaneMemory memory) {
    return new VectorCells(memory);
  }

  /**
   * Adds up a group of four entries of real tables, each term times a cell of weights.
   *
   * @param values where the group's terms start among the tables, each with its four entries
   * @param weights the terms' cells, side by side
   * @param places from {@code firstPlace} on, how many steps after the target each sum goes
   */
  void combine(
      double[] tables,
      int values,
      int terms,
      int weights,
      int[] places,
      int firstPlace,
      int target,
      int step);

  /**
   * Sets so many cells to sums of products. The k-th takes {@code parts} neighbouring cells of each
   * factor, from the places that the two lists give at {@code firstCell} + k.
   */
  void products(
      int target,
      int step,
      int left,
      int[] leftCells,
      int right,
      int[] rightCells,
      int firstCell,
      int count,
      int parts);

  /**
   * Subtracts A B from a 2×2 block, where A has two rows and B two columns. Each has a step between
   * rows.
   */
  void subtractProduct(
      int block, int blockStep, int left, int leftStep, int right, int rightStep, int count);

  /** Subtracts a factor times a run of cells from another run. */
  void subtractMultiple(int target, int source, int step, int factor, int count);

  /** Sets a run of cells to a factor times another run, which may be the same. */
  void scale(int target, int step, int source, int sourceStep, int factor, int count);

  /** Replaces a cell by its reciprocal. */
  void invert(int cell);

  /** Adds Σ |a b|₁ to a real row, for a run of neighbouring cells a and a run of cells b. */
  void addSizes(int sum, int left, int right, int rightStep, int count);

  /** Sets a real row to Σ Re(s) |c|², for a run of cells s and a run of cells c. */
  void norm(int sum, int sizes, int sizeStep, int cells, int step, int count);
}
