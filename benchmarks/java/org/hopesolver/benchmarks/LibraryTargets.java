package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.benchmarks.Ratios.Subject;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.model.BackendChoice;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** The ratios that are measured on compiled code, without start-up or output. */
final class LibraryTargets {
  private static final Workload AUTO = Workload.RIBBONS;
  private static final Workload HOPE = AUTO.by("hope");
  private static final Workload KRYLOV = AUTO.by("krylov").with("solver.modes", 128);
  private static final Workload CALL = AUTO.with("period", "8 um").withFrequencies(100_000);

  private LibraryTargets() {}

  static void measure() throws IOException {
    Ratios ratios = new Ratios();
    Subject hope = sweep("`hope`", HOPE);
    Subject auto = sweep("`auto`", AUTO);
    ratios.add(auto, hope, "≤ 0.5");
    ratios.add(sweep("`auto` at 30°", AUTO.with("light.angle", "30 deg")), hope, "≤ 5");
    ratios.add(sweep("`hope` at 30°", HOPE.with("light.angle", "30 deg")), hope, "");
    ratios.add(sweep("`krylov`, N = 128", KRYLOV), hope, "≤ 1.5");
    ratios.add(sweep("`hope`, N = 1024", HOPE.with("solver.modes", 1024)), hope, "≤ 14");
    addDevices(ratios, hope, "hope");
    addDevices(ratios, auto, "auto");
    Workload longer = HOPE.withFrequencies(32_768);
    ratios.add(
        sweep("`hope`, one thread", longer),
        subject("two threads", longer, Jmh.sweep(longer).param("threads", "2")),
        "≥ 1.8");
    if (System.getProperty("os.arch").equals("amd64")) {
      ratios.add(
          withAvx2("`hope`, `scalar`, AVX2", BackendChoice.SCALAR),
          withAvx2("`vector`, AVX2", BackendChoice.VECTOR),
          "≥ 2.5");
    }
    List<String> arguments =
        Stream.concat(Stream.of(CALL.file().toString()), CALL.overrides().stream()).toList();
    ratios.add(
        new Subject(
            "`auto`, 100,000 points from C", () -> Programs.printedBy("call_overhead", arguments)),
        sweep("from Java", CALL),
        "≤ 1.1");
    ratios.write("library", 5);
    measureAllocation();
  }

  private static void addDevices(Ratios ratios, Subject plain, String method) {
    Workload kubo =
        AUTO.by(method)
            .with("layer.graphene.sheet", "kubo")
            .with("layer.graphene.temperature", "300 K");
    ratios.add(sweep(plain.name() + ", four media", Workload.STACK.by(method)), plain, "≤ 3");
    ratios.add(sweep(plain.name() + ", Kubo sheet", kubo), plain, "≤ 3");
  }

  private static void measureAllocation() throws IOException {
    ResultSection section =
        new ResultSection("allocation", "Method", "Bytes over the count of points");
    for (Workload method : List.of(HOPE, KRYLOV, AUTO)) {
      // Long enough that a sweep's own buffers count for little.
      Workload workload = method.withFrequencies(65_536);
      Case read = workload.read();
      double bytes = Jmh.allocatedBy(workload);
      section.row(
          ResultSection.code(read.settings().method()),
          Measurements.rounded(bytes / (double) read.sweep().size()));
    }
    section.write();
  }

  private static Subject sweep(String name, Workload workload) {
    return subject(name, workload, Jmh.sweep(workload));
  }

  private static Subject withAvx2(String name, BackendChoice backend) {
    return subject(
        name, HOPE, Jmh.options(SweepBenchmark.class, HOPE, backend).jvmArgsAppend("-XX:UseAVX=2"));
  }

  private static Subject subject(String name, Workload workload, ChainedOptionsBuilder options) {
    return new Subject(name, () -> Jmh.timeOf(workload, Jmh.run(options)));
  }
}
