package org.hopesolver.internal.backend.opencl;

import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.method.grid.HopeScheme;

/** The host's side of {@code hope.cl}. */
record HopeJob(HopeScheme scheme, int orderCount) implements GridJob {
  @Override
  public String kernel() {
    return "hope";
  }

  @Override
  public FourierGrid grid() {
    return scheme.grid();
  }

  @Override
  public long memory() {
    int degree = scheme.denominatorDegree();
    long terms = (scheme.order() + 1L) * orderCount;
    return 1 + terms + Math.max(2 * grid().size(), degree * (degree + 1));
  }

  @Override
  public long largestTable() {
    return grid().twiddles().length;
  }

  /** Padé's systems are solved one after another, on as few work-items as they have columns. */
  @Override
  public double stepWork() {
    double degree = scheme.denominatorDegree() + 1;
    double idleness = Math.max(1, Math.min(parallelism(), 32) / degree);
    double pade = idleness * (3 * degree * degree * degree + 10 * degree * scheme.order());
    return scheme.order() * filterWork() + orderCount * pade;
  }

  @Override
  public void pass(Arguments arguments, DeviceTables tables, int firstStep, int endStep) {
    passGrid(arguments, tables)
        .buffer(tables.of(scheme.perturbation()))
        .real(scheme.x0())
        .integer(scheme.order())
        .integer(scheme.denominatorDegree());
  }
}
