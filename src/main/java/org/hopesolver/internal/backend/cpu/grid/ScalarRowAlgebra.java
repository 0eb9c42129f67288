package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.optics.MutableComplex;

/** Pointwise work on one point. */
final class ScalarRowAlgebra implements GridKernels.RowAlgebra {
  private final LaneMemory memory;
  private final MutableComplex value = new MutableComplex();

  ScalarRowAlgebra(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void fill(int target, double[] values) {
    for (int row = 0; row < values.length; row++) {
      memory.set(target + 2 * row, 0, values[row], 0);
    }
  }

  @Override
  public void transpose(int source, int target) {
    double[] data = memory.data;
    data[target] = data[source];
    data[target + 1] = data[source + 1];
  }

  @Override
  public void fraction(int target, int symbol, int rows, double a, double b, double c) {
    for (int at = 0; at < 2 * rows; at += 2) {
      double real = memory.data[symbol + at];
      double imaginary = memory.data[symbol + at + 1];
      value.set(a + b * real, b * imaginary).divide(1 + c * real, c * imaginary);
      memory.set(target + at, 0, value.real, value.imaginary);
    }
  }

  @Override
  public void addWeighted(int target, double[] weights, int source) {
    double[] data = memory.data;
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        data[target + 2 * row] += weights[row] * data[source + 2 * row];
        data[target + 2 * row + 1] += weights[row] * data[source + 2 * row + 1];
      }
    }
  }

  @Override
  public void blend(int target, double[] weights, int source, int factor) {
    double[] data = memory.data;
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        memory.get(target + 2 * row, 0, value).multiply(data[factor], data[factor + 1]);
        value.add(weights[row] * data[source + 2 * row], weights[row] * data[source + 2 * row + 1]);
        memory.set(target + 2 * row, 0, value.real, value.imaginary);
      }
    }
  }

  @Override
  public void addScaled(int target, double[] weights, int source, int factor, int norm) {
    double[] data = memory.data;
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        memory.get(source + 2 * row, 0, value).multiply(data[factor], data[factor + 1]);
        value.add(data[target + 2 * row], data[target + 2 * row + 1]);
        memory.set(target + 2 * row, 0, value.real, value.imaginary);
        sum += weights[row] * value.absSquared();
      }
    }
    data[norm] = sum;
  }

  @Override
  public void dot(double[] weights, int left, int right, int period, int result) {
    double[] data = memory.data;
    double real = 0;
    double imaginary = 0;
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        int partner = right + 2 * GridKernels.RowAlgebra.mirrored(row, period);
        memory.get(left + 2 * row, 0, value).multiply(data[partner], data[partner + 1]);
        real += weights[row] * value.real;
        imaginary += weights[row] * value.imaginary;
      }
    }
    memory.set(result, 0, real, imaginary);
  }

  @Override
  public void dotAndSquare(double[] weights, int left, int right, int period, int result) {
    dot(weights, left, right, period, result);
    dot(weights, left, left, period, result + memory.row);
  }
}
