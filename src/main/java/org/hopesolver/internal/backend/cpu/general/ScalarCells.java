package org.hopesolver.internal.backend.cpu.general;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.MutableComplex;

/** The general path's arithmetic for one point. */
final class ScalarCells implements CellKernels {
  private final LaneMemory memory;
  private final MutableComplex first = new MutableComplex();
  private final MutableComplex second = new MutableComplex();
  private final MutableComplex total = new MutableComplex();

  ScalarCells(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void combine(
      double[] tables,
      int values,
      int terms,
      int weights,
      int[] places,
      int firstPlace,
      int target,
      int step) {
    double[] data = memory.data;
    for (int entry = 0; entry < SystemTables.GROUP; entry++) {
      double real = 0;
      double imaginary = 0;
      for (int term = 0; term < terms; term++) {
        double value = tables[values + term * SystemTables.GROUP + entry];
        real += value * data[weights + 2 * term];
        imaginary += value * data[weights + 2 * term + 1];
      }
      memory.set(target + places[firstPlace + entry] * step, 0, real, imaginary);
    }
  }

  @Override
  public void products(
      int target,
      int step,
      int left,
      int[] leftCells,
      int right,
      int[] rightCells,
      int firstCell,
      int count,
      int parts) {
    for (int index = 0; index < count; index++) {
      dot(
          left + 2 * leftCells[firstCell + index],
          right + 2 * rightCells[firstCell + index],
          2,
          parts);
      store(target + index * step, total);
    }
  }

  @Override
  public void subtractProduct(
      int block, int blockStep, int left, int leftStep, int right, int rightStep, int count) {
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 2; column++) {
        subtract(
            block + row * blockStep + 2 * column,
            dot(left + row * leftStep, right + 2 * column, rightStep, count));
      }
    }
  }

  @Override
  public void subtractMultiple(int target, int source, int step, int factor, int count) {
    memory.get(factor, 0, second);
    for (int index = 0; index < count; index++) {
      subtract(target + index * step, memory.get(source + index * step, 0, first).multiply(second));
    }
  }

  @Override
  public void scale(int target, int step, int source, int sourceStep, int factor, int count) {
    memory.get(factor, 0, second);
    for (int index = 0; index < count; index++) {
      store(
          target + index * step,
          memory.get(source + index * sourceStep, 0, first).multiply(second));
    }
  }

  @Override
  public void invert(int cell) {
    store(cell, first.set(1, 0).divide(memory.get(cell, 0, second)));
  }

  @Override
  public void addSizes(int sum, int left, int right, int rightStep, int count) {
    for (int index = 0; index < count; index++) {
      memory
          .get(left + 2 * index, 0, first)
          .multiply(memory.get(right + index * rightStep, 0, second));
      memory.data[sum] += first.size();
    }
  }

  @Override
  public void norm(int sum, int sizes, int sizeStep, int cells, int step, int count) {
    double norm = 0;
    for (int index = 0; index < count; index++) {
      norm +=
          memory.data[sizes + index * sizeStep]
              * memory.get(cells + index * step, 0, first).absSquared();
    }
    memory.data[sum] = norm;
  }

  private MutableComplex dot(int left, int right, int rightStep, int count) {
    double[] data = memory.data;
    double real = 0;
    double imaginary = 0;
    for (int index = 0; index < count; index++) {
      int a = left + 2 * index;
      int b = right + index * rightStep;
      real += data[a] * data[b] - data[a + 1] * data[b + 1];
      imaginary += data[a] * data[b + 1] + data[a + 1] * data[b];
    }
    return total.set(real, imaginary);
  }

  private void store(int cell, MutableComplex value) {
    memory.set(cell, 0, value.real, value.imaginary);
  }

  private void subtract(int cell, MutableComplex value) {
    memory.data[cell] -= value.real;
    memory.data[cell + 1] -= value.imaginary;
  }
}
