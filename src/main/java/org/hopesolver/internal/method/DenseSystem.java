package org.hopesolver.internal.method;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.hopesolver.internal.optics.MutableComplex;

/** A complex linear system, solved by EJML's pivoted LU. Reusable. */
public final class DenseSystem {
  private final LinearSolverDense<ZMatrixRMaj> solver = LinearSolverFactory_ZDRM.lu(0);
  private final ZMatrixRMaj matrix = new ZMatrixRMaj(0, 0);
  private final ZMatrixRMaj sources = new ZMatrixRMaj(0, 0);
  private final ZMatrixRMaj solutions = new ZMatrixRMaj(0, 0);

  /** Starts a system of zeros. */
  public void clear(int size, int sourceCount) {
    matrix.reshape(size, size);
    matrix.zero();
    sources.reshape(size, sourceCount);
    sources.zero();
    solutions.reshape(size, sourceCount);
  }

  /** Adds to an entry of the matrix. */
  public void add(int row, int column, double real, double imaginary) {
    int at = matrix.getIndex(row, column);
    matrix.data[at] += real;
    matrix.data[at + 1] += imaginary;
  }

  /** Sets an entry of a right-hand side. */
  public void setSource(int row, int source, double real, double imaginary) {
    sources.set(row, source, real, imaginary);
  }

  /** Solves for every right-hand side. A singular system gives values that are not finite. */
  public void solve() {
    if (solver.setA(matrix)) {
      solver.solve(sources, solutions);
    } else {
      Arrays.fill(solutions.data, Double.NaN);
    }
  }

  /** Reads an entry of a solution. */
  public MutableComplex solution(int row, int source, MutableComplex into) {
    return into.set(solutions.getReal(row, source), solutions.getImag(row, source));
  }
}
