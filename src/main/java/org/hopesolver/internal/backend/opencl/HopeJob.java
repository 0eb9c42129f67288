package org.hopesolver.internal.backend.opencl;

import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  public long tableSize() {
    return 3L * grid().size();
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
  public IntStream describe(Launch launch) {
    return Stream.of(
            describeGrid(launch),
            IntStream.of(launch.table(scheme.perturbation())),
            Launch.real(scheme.x0()),
            IntStream.of(scheme.order(), scheme.denominatorDegree()))
        .flatMapToInt(members -> members);
  }
}
