package org.hopesolver.benchmarks;

import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A whole sweep, from its problems to its rows. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class SweepBenchmark {
  /** A {@link Workload}. */
  @Param({
    "ribbons;solver.method=hope",
    "ribbons;solver.method=collocation;light.frequency.points=8"
  })
  public String workload;

  /** The back end that must run. */
  @Param("VECTOR")
  public BackendChoice backend;

  /** The count of CPU threads. */
  @Param("1")
  public int threads;

  private Case read;
  private SweepRunner runner;
  private double[] absorbances;

  /** Reads the case and opens the back end. */
  @Setup
  public void open() {
    read = new Workload(workload).read();
    runner =
        SweepRunner.open(
            read.settings(), Hardware.defaults().withBackend(backend).withThreads(threads));
    absorbances = new double[(int) read.sweep().size()];
  }

  /** Solves every point. */
  @Benchmark
  public RunReport sweep() {
    return Workload.solveInto(runner, read.sweep(), absorbances);
  }

  /** Checks the last sweep's answers. */
  @TearDown
  public void check() {
    runner.close();
    Workload.check(read.sweep(), read.settings(), absorbances);
  }
}
