package org.hopesolver.benchmarks;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.hopesolver.internal.sweep.Backends;
import org.hopesolver.model.BackendChoice;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Each back end that is usable here, with planning, transfer and compute apart. */
final class Engines {
  private static final int POINTS = 16_384;
  private static final Workload BLOCK =
      Workload.RIBBONS.with("period", "8 um").withFrequencies(POINTS);

  private final ResultSection section =
      new ResultSection(
          "back-ends", "Back end", "Method", "Planning", "Each point", "Transfer", "Kernels");

  private Engines() {}

  /**
   * Measures them.
   *
   * @param tornado what {@code kernels/tornado/prepare} printed, or nothing without an SDK
   */
  static void measure(String device, List<String> tornado) throws IOException {
    Engines engines = new Engines();
    for (BackendChoice backend :
        List.of(BackendChoice.SCALAR, BackendChoice.VECTOR, BackendChoice.OPENCL)) {
      if (Backends.describe().stream()
          .noneMatch(
              status -> status.usable() && status.backend().equalsIgnoreCase(backend.name()))) {
        System.err.println(backend + " is unusable here; `hope devices` says why");
        continue;
      }
      for (Workload workload :
          List.of(
              BLOCK.by("hope"),
              BLOCK.by("krylov").with("solver.modes", 128),
              BLOCK.by("galerkin"))) {
        engines.add(
            workload,
            backend,
            Jmh.options(EngineBenchmark.class, workload, backend).param("device", device));
      }
    }
    if (!tornado.isEmpty()) {
      engines.addTornado(tornado.get(0), tornado.get(1), tornado.get(2));
    }
    engines.section.write();
  }

  private void addTornado(String java, String argumentFile, String classes) {
    // JMH gives a fork this JVM's class path.
    String classPath = System.getProperty("java.class.path");
    System.setProperty("java.class.path", classPath + File.pathSeparator + classes);
    Workload workload = BLOCK.by("hope");
    add(
        workload,
        BackendChoice.TORNADO,
        Jmh.options(EngineBenchmark.class, workload, BackendChoice.TORNADO)
            .jvm(java)
            .jvmArgsPrepend("@" + argumentFile, "-Dhope.tornado.profile=true"));
    System.setProperty("java.class.path", classPath);
  }

  private void add(Workload workload, BackendChoice backend, ChainedOptionsBuilder options) {
    RunResult result = Jmh.run(options);
    double calls = Jmh.secondary(result, "calls");
    section.row(
        ResultSection.code(backend),
        ResultSection.code(workload.read().settings().method()),
        Measurements.duration(Jmh.secondary(result, "planning") / calls),
        Jmh.timeOf(workload, result),
        phase(Jmh.secondary(result, "transfer") / (calls * POINTS)),
        phase(Jmh.secondary(result, "compute") / (calls * POINTS)));
  }

  private static String phase(double nanoseconds) {
    return nanoseconds == 0 ? "" : Measurements.duration(nanoseconds);
  }
}
