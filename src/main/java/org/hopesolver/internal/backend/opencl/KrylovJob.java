package org.hopesolver.internal.backend.opencl;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.method.grid.KrylovScheme;

/** The host's side of {@code krylov.cl}. A step is an iteration. */
record KrylovJob(KrylovScheme scheme, int orderCount) implements GridJob {
  @Override
  public String kernel() {
    return "krylov";
  }

  @Override
  public FourierGrid grid() {
    return scheme.grid();
  }

  @Override
  public long memory() {
    return (3L * sideCount() + 2) * grid().size() + orderCount + (orderCount + 1) / 2 + 2;
  }

  @Override
  public long tableSize() {
    return (2 + 3L * sideCount()) * grid().size();
  }

  @Override
  public int steps() {
    return scheme.maxIterations();
  }

  @Override
  public double stepWork() {
    return 2 * sideCount() * filterWork();
  }

  @Override
  public IntStream describe(Launch launch) {
    return Stream.of(
            describeGrid(launch),
            IntStream.of(launch.table(scheme, this::envelopes), sideCount(), steps()),
            Launch.real(Arrays.stream(scheme.side().support()).sum()),
            Launch.real(scheme.uniformEnvelope()),
            Launch.real(scheme.tolerance()))
        .flatMapToInt(members -> members);
  }

  private int sideCount() {
    return scheme.even() ? 1 : 2;
  }

  private double[] envelopes() {
    return Stream.of(scheme.side(), scheme.twin())
        .limit(sideCount())
        .flatMap(side -> Stream.of(side.support(), side.resistance(), side.weight()))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
