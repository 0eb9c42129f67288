package org.hopesolver.benchmarks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.hopesolver.model.BackendChoice;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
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
  static Measurements timeOf(Workload workload) {
    return timeOf(workload, run(sweep(workload)));
  }

  static Measurements timeOf(Workload workload, RunResult result) {
    return scores(result, IterationResult::getPrimaryResult)
        .dividedBy((double) workload.read().sweep().size());
  }

  /**
   * Returns a sweep's bytes: the least of the iterations, since the last also checks the answers.
   */
  static double allocatedBy(Workload workload) {
    RunResult result = run(sweep(workload).addProfiler(GCProfiler.class));
    return scores(
            result,
            iteration ->
                Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm")))
        .best();
  }

  private static Measurements scores(
      RunResult result, Function<IterationResult, Result<?>> figure) {
    return new Measurements(
        result.getAggregatedResult().getIterationResults().stream()
            .map(iteration -> figure.apply(iteration).getScore())
            .toList());
  }

  /** Returns a counter's total. */
  static double secondary(RunResult result, String name) {
    return Objects.requireNonNull(result.getSecondaryResults().get(name), name).getScore();
  }
}
