package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.Pade;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.model.SolverSettings;

/** {@link Pade}, one lane at a time. */
final class ScalarSeries implements GridKernels.Series {
  private final LaneMemory memory;
  private final Pade pade = new Pade();
  private final MutableComplex sum = new MutableComplex();
  private final double[] laneTerms = new double[2 * SolverSettings.MAX_ORDER + 2];

  ScalarSeries(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void sum(int terms, int order, int degree, int result) {
    sumLane(0, terms, order, degree, result);
  }

  void sumLane(int lane, int terms, int order, int degree, int result) {
    for (int term = 0; term <= order; term++) {
      laneTerms[2 * term] = memory.real(terms + term * memory.row, lane);
      laneTerms[2 * term + 1] = memory.imaginary(terms + term * memory.row, lane);
    }
    pade.sum(laneTerms, order, degree, sum);
    memory.set(result, lane, sum.real, sum.imaginary);
  }
}
