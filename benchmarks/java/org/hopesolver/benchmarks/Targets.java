package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.model.BackendChoice;
import org.openjdk.jmh.results.RunResult;

/** The ratios that the solver is held to, measured inside one JVM at a time. */
final class Targets {
  private static final Workload AUTO = Workload.RIBBONS;
  private static final Workload HOPE = Workload.RIBBONS.by("hope");
  private static final int CALL_POINTS = 100_000;

  private Targets() {}

  static Section newSection(String name) {
    return new Section(name, "Measured", "Time", "Against", "Time", "Ratio", "Target");
  }

  static void compare(
      Section section, String name, Sample time, String otherName, Sample other, String target) {
    section.row(
        name, time, otherName, other, Sample.rounded(time.median() / other.median()), target);
  }

  static void measure() throws IOException {
    Section section = newSection("library");
    Section allocation =
        new Section("allocation", "Sweep", "Bytes allocated, over the count of points");
    Sample hope = timeAndAllocation("`hope`", HOPE, allocation);
    Sample auto = timeAndAllocation("`auto`", AUTO, allocation);
    Sample krylov =
        timeAndAllocation(
            "`krylov`, N = 128", AUTO.by("krylov").with("solver.modes", 128), allocation);
    compare(section, "`auto`", auto, "`hope`", hope, "≤ 0.5");
    compare(
        section, "`auto` at 30°", time(AUTO.with("light.angle", "30 deg")), "`hope`", hope, "≤ 5");
    compare(section, "`hope` at 30°", time(HOPE.with("light.angle", "30 deg")), "`hope`", hope, "");
    compare(section, "`krylov`, N = 128", krylov, "`hope`", hope, "≤ 1.5");
    compare(
        section, "`hope`, N = 1024", time(HOPE.with("solver.modes", 1024)), "`hope`", hope, "≤ 14");
    for (String method : List.of("hope", "auto")) {
      String name = "`" + method + "`";
      Sample plain = method.equals("hope") ? hope : auto;
      Workload kubo =
          AUTO.by(method)
              .with("layer.graphene.sheet", "kubo")
              .with("layer.graphene.temperature", "300 K");
      compare(section, name + ", four layers", time(Workload.STACK.by(method)), name, plain, "≤ 3");
      compare(section, name + ", Kubo sheet", time(kubo), name, plain, "≤ 3");
    }
    Workload longer = HOPE.withFrequencies(16_384);
    Sample shared = Jmh.timeOf(longer, Jmh.run(Jmh.sweep(longer).param("threads", "2").forks(2)));
    compare(section, "`hope`, one thread", time(longer), "two threads", shared, "≥ 1.8");
    if (System.getProperty("os.arch").equals("amd64")) {
      compare(
          section,
          "`hope`, `scalar`, AVX2",
          withAvx2(BackendChoice.SCALAR),
          "`vector`, AVX2",
          withAvx2(BackendChoice.VECTOR),
          "≥ 2.5");
    }
    Workload call = AUTO.with("period", "8 um").withFrequencies(CALL_POINTS);
    List<String> arguments =
        Stream.concat(Stream.of(call.file().toString()), call.overrides().stream()).toList();
    Sample fromC = Programs.printedBy("call_overhead", arguments);
    for (int repeat = 1; repeat < 3; repeat++) {
      fromC = fromC.and(Programs.printedBy("call_overhead", arguments));
    }
    compare(section, "`auto`, 100,000 points from C", fromC, "from Java", time(call), "≤ 1.1");
    section.write();
    allocation.write();
  }

  private static Sample time(Workload workload) {
    return Jmh.timeOf(workload, Jmh.run(Jmh.sweep(workload).forks(2)));
  }

  private static Sample timeAndAllocation(String name, Workload workload, Section allocation) {
    RunResult result = Jmh.run(Jmh.sweep(workload).forks(3));
    double bytes = Jmh.secondary(result, "gc.alloc.rate.norm");
    allocation.row(name, Sample.rounded(bytes / (double) workload.read().sweep().size()));
    return Jmh.timeOf(workload, result);
  }

  private static Sample withAvx2(BackendChoice backend) {
    return Jmh.timeOf(
        HOPE,
        Jmh.run(Jmh.options(SweepBenchmark.class, HOPE, backend).jvmArgsAppend("-XX:UseAVX=2")));
  }
}
