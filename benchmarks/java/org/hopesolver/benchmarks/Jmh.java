package org.hopesolver.benchmarks;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.hopesolver.model.BackendChoice;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a benchmark in forks that have this JVM's options. */
final class Jmh {
  /** Many short ones, so that some escape whatever else the machine is doing. */
  private static final int ITERATIONS = 15;

  private Jmh() {}

  static ChainedOptionsBuilder options(
      Class<?> benchmark, Workload workload, BackendChoice backend) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .param("workload", workload.text())
        .param("backend", backend.name())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .warmupIterations(1)
        .warmupTime(TimeValue.seconds(3))
        .measurementIterations(ITERATIONS)
        .measurementTime(TimeValue.milliseconds(100))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  static ChainedOptionsBuilder sweep(Workload workload) {
    return options(SweepBenchmark.class, workload, BackendChoice.VECTOR);
  }

  static RunResult run(ChainedOptionsBuilder options) {
    Options built = options.build();
    System.err.println(
        "measuring "
            + built.getParameter("workload").get()
            + " on "
            + built.getParameter("backend").get());
    try {
      return new Runner(built).runSingle();
    } catch (RunnerException failure) {
      throw new IllegalStateException("a benchmark failed", failure);
    }
  }

  /** Returns the time for each point of a sweep on the vector back end. */
  static Sample timeOf(Workload workload) {
    return timeOf(workload, run(sweep(workload)));
  }

  static Sample timeOf(Workload workload, RunResult result) {
    List<Double> scores =
        result.getAggregatedResult().getIterationResults().stream()
            .map(iteration -> iteration.getPrimaryResult().getScore())
            .toList();
    return new Sample(scores).dividedBy((double) workload.read().sweep().size());
  }

  /** Returns a counter or a profiler's figure. */
  static double secondary(RunResult result, String name) {
    return Objects.requireNonNull(result.getSecondaryResults().get(name), name).getScore();
  }
}
