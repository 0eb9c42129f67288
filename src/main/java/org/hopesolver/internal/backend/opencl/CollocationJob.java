package org.hopesolver.internal.backend.opencl;

import java.util.stream.IntStream;
import org.hopesolver.internal.method.grid.CollocationScheme;

/** The host's side of {@code collocation.cl}. */
record CollocationJob(CollocationScheme scheme) implements Job {
  @Override
  public String kernel() {
    return "collocation";
  }

  /** A work-item takes a column. */
  @Override
  public int parallelism() {
    return scheme.grid().size();
  }

  @Override
  public long memory() {
    return scheme.grid().size() * (scheme.grid().size() + 1L);
  }

  @Override
  public long tableSize() {
    return scheme.coefficients().length;
  }

  /** Each of N pivots takes eight operations in half of the entries, on average. */
  @Override
  public double stepWork() {
    return 4.0 * scheme.grid().size() * (double) memory();
  }

  @Override
  public IntStream describe(Launch launch) {
    return IntStream.of(scheme.grid().size(), launch.table(scheme.coefficients()));
  }
}
