package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.optics.Wavenumbers;
import org.jspecify.annotations.Nullable;

/** The filter for any function: a row for each point of the grid, and one for each order. */
final class FullFilter extends Filter {
  FullFilter(GridKernels kernels) {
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
  int mirrorPeriod() {
    return grid.size();
  }

  @Override
  int multiplicity(int row) {
    return 1;
  }

  @Override
  int middle(int output) {
    return output;
  }

  @Override
  void analyse(double @Nullable [] weights, int input, int output) {
    forward(weights, input, output, rows());
  }

  @Override
  void synthesise(int output) {
    inverse(output, rows());
  }
}
