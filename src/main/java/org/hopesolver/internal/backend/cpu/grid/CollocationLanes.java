package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.backend.cpu.lanes.LaneSolver;
import org.hopesolver.internal.method.DenseSystem;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.Wavenumbers;

/** {@link CollocationScheme}'s dense solve, one lane after another, by EJML's LU. */
public final class CollocationLanes implements LaneSolver<CollocationScheme> {
  private final LaneMemory memory;
  private final MutableComplex rowSymbol = new MutableComplex();
  private final DenseSystem system = new DenseSystem();

  /** Makes the solver of one engine. */
  public CollocationLanes(GridKernels kernels) {
    memory = kernels.memory();
  }

  @Override
  public Wavenumbers prepare(CollocationScheme scheme, Batch batch) {
    return scheme.wavenumbers();
  }

  @Override
  public void solve(CollocationScheme scheme, Batch batch, int firstSlot, int count, int symbol) {
    FourierGrid grid = scheme.grid();
    int size = grid.size();
    double[] coefficients = scheme.coefficients();
    for (int lane = 0; lane < count; lane++) {
      system.clear(size, 1);
      for (int row = 0; row < size; row++) {
        memory.get(symbol + grid.rowOf(row) * memory.row, lane, rowSymbol);
        // Rows are balanced, since g is vast at a pole and at a nonlocal sheet's high orders.
        double scale = 1 / (1 + rowSymbol.size());
        double real = scale * rowSymbol.real;
        double imaginary = scale * rowSymbol.imaginary;
        for (int column = 0; column < size; column++) {
          int at = 2 * ((row - column) & (size - 1));
          system.add(
              row,
              column,
              real * coefficients[at] - imaginary * coefficients[at + 1],
              real * coefficients[at + 1] + imaginary * coefficients[at]);
        }
        system.add(row, row, scale, 0);
        system.setSource(row, 0, row == 0 ? scale : 0, 0);
      }
      system.solve();
      for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
        system.solution(order & (size - 1), 0, rowSymbol);
        batch.setField(firstSlot + lane, order, rowSymbol.real, rowSymbol.imaginary, 0, 0);
      }
    }
  }
}
