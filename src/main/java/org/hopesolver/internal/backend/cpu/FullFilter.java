package org.hopesolver.internal.backend.cpu;

import org.hopesolver.internal.optics.Wavenumbers;
import org.jspecify.annotations.Nullable;

/** The filter for any function: a row for each point of the grid, and one for each order. */
final class FullFilter extends Filter {
  FullFilter(Kernels kernels) {
    super(kernels);
  }

  @Override
  int rows() {
    return grid.size();
  }

  @Override
  Wavenumbers wavenumbers() {
    return grid.wavenumbers();
  }

  @Override
  int rowOf(int order) {
    return grid.rowOf(order);
  }

  @Override
  double[] onRows(double[] values) {
    return values;
  }

  @Override
  double[] measure(double[] weights) {
    return weights;
  }

  @Override
  void dot(double[] measure, int left, int right, int result) {
    kernels.rows().dot(measure, left, right, true, result);
  }

  @Override
  void apply(double @Nullable [] weights, int input, int multiplier, int output, boolean tap) {
    forward(weights, input, output, rows());
    core(output, multiplier, tap);
    inverse(output, rows());
  }
}
