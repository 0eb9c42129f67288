package org.hopesolver.internal.backend.cpu.galerkin;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinTables;
import org.hopesolver.internal.optics.MutableComplex;

/** L D Lᵀ for one point. */
final class ScalarFactorization implements GalerkinKernels.Factorization {
  private final LaneMemory memory;
  private final MutableComplex value = new MutableComplex();
  private final MutableComplex other = new MutableComplex();
  private final MutableComplex sum = new MutableComplex();

  ScalarFactorization(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void factor(GalerkinTables tables, int matrix, int scales) {
    for (int row = 0; row < tables.size(); row++) {
      int start = entry(matrix, row, 0);
      substitute(matrix, row, start);
      double scale = Math.abs(tables.matrices()[EdgeBasis.packed(row, row)]);
      memory.get(start + 2 * row, 0, sum);
      for (int column = 0; column < row; column++) {
        memory.get(entry(matrix, column, column), 0, value);
        value.multiply(memory.get(start + 2 * column, 0, other));
        memory.set(start + 2 * column, 0, value.real, value.imaginary);
        value.multiply(other);
        sum.add(-value.real, -value.imaginary);
        scale += value.size();
      }
      memory.data[scales + row] = scale + sum.size();
      value.set(1, 0).divide(sum);
      memory.set(start + 2 * row, 0, value.real, value.imaginary);
    }
  }

  @Override
  public void forward(int matrix, int size, int vector, int y) {
    for (int row = 0; row < size; row++) {
      memory.set(y + 2 * row, 0, memory.data[vector + row], 0);
    }
    substitute(matrix, size, y);
  }

  @Override
  public void project(
      int matrix, int size, int scales, int y, int incident, int firstTail, int result) {
    double[] data = memory.data;
    double tail = 0;
    sum.set(0, 0);
    for (int row = 0; row < size; row++) {
      memory.get(y + 2 * row, 0, value).multiply(memory.get(entry(matrix, row, row), 0, other));
      memory.set(y + 2 * row, 0, value.real, value.imaginary);
      value.multiply(memory.get(incident + 2 * row, 0, other));
      sum.add(value.real, value.imaginary);
      tail += row >= firstTail ? value.size() : 0;
    }
    double norm = 0;
    for (int row = size - 1; row >= 0; row--) {
      double real = data[y + 2 * row];
      double imaginary = data[y + 2 * row + 1];
      norm += data[scales + row] * (real * real + imaginary * imaginary);
      int start = entry(matrix, row, 0);
      for (int at = 0; at < 2 * row; at += 2) {
        data[y + at] -= real * data[start + at] - imaginary * data[start + at + 1];
        data[y + at + 1] -= real * data[start + at + 1] + imaginary * data[start + at];
      }
    }
    memory.set(result, 0, sum.real, sum.imaginary);
    memory.set(result + 2, 0, tail, norm);
  }

  /** Solves with the leading rows of L, in place. */
  private void substitute(int matrix, int rows, int vector) {
    double[] data = memory.data;
    for (int row = 1; row < rows; row++) {
      int start = entry(matrix, row, 0);
      double real = 0;
      double imaginary = 0;
      for (int at = 0; at < 2 * row; at += 2) {
        real += data[start + at] * data[vector + at] - data[start + at + 1] * data[vector + at + 1];
        imaginary +=
            data[start + at] * data[vector + at + 1] + data[start + at + 1] * data[vector + at];
      }
      data[vector + 2 * row] -= real;
      data[vector + 2 * row + 1] -= imaginary;
    }
  }

  private static int entry(int matrix, int row, int column) {
    return matrix + 2 * EdgeBasis.packed(row, column);
  }
}
