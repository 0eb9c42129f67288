package org.hopesolver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.output.FinishedTable;
import org.hopesolver.internal.sweep.Sweep;

/** The ratios that are measured through {@code bin/hope}, with start-up and output included. */
final class CommandLineTargets {
  private static final int FREQUENCIES = 5_000_001;
  private static final int POINTS = 4 * FREQUENCIES;
  private static final int CHECKED_STEPS = 100;
  private static final int ROUNDS = 3;

  private final Map<String, Sample> times = new HashMap<>();

  private CommandLineTargets() {}

  static void measure() throws IOException {
    new CommandLineTargets().run();
  }

  /** Rounds take each program in turn, so that a machine's slow spell touches them alike. */
  private void run() throws IOException {
    Programs.timeOfHope(List.of("--version"));
    for (int round = 0; round < ROUNDS; round++) {
      add("fftw", Programs.printedBy("fftw_transforms", List.of()));
      add("npy", sweep("npy", 1));
      add("dense", Programs.printedBy("dense_solve", List.of()));
      add("csv", sweep("csv", 1));
      add("threads", sweep("npy", 2));
      for (int repeat = 0; repeat < 3; repeat++) {
        add("version", Programs.timeOfHope(List.of("--version")));
        add("cold", Programs.timeOfHope(List.of("run", "examples/ribbons.toml")));
      }
    }
    Section section = Targets.newSection("command-line");
    compare(section, "A `hope` point", "npy", "FFTW's 32 transforms", "fftw", "≤ 0.75");
    compare(section, "OpenBLAS's dense solve", "dense", "a `hope` point", "npy", "≥ 100");
    compare(section, "One thread", "npy", "two threads", "threads", "≥ 1.8");
    compare(section, "CSV", "csv", "`.npy`", "npy", "≤ 1.3");
    compare(section, "`examples/ribbons.toml`, cold", "cold", "`hope --version`", "version", "≤ 3");
    section.write();
  }

  private void add(String key, Sample sample) {
    times.merge(key, sample, Sample::and);
  }

  private void compare(
      Section section, String name, String key, String otherName, String otherKey, String target) {
    Targets.compare(
        section,
        name,
        Objects.requireNonNull(times.get(key)),
        otherName,
        Objects.requireNonNull(times.get(otherKey)),
        target);
  }

  private static Sample sweep(String format, int threads) throws IOException {
    Workload workload = Workload.RIBBONS.by("hope").withFrequencies(FREQUENCIES);
    Path output = Programs.FOLDER.resolve("sweep." + format);
    List<String> arguments =
        new ArrayList<>(List.of("run", workload.file().toString(), "-o", output.toString()));
    arguments.addAll(List.of("--backend", "vector", "--threads", Integer.toString(threads)));
    workload.overrides().forEach(override -> arguments.addAll(List.of("--set", override)));
    Sample time = Programs.timeOfHope(arguments);
    check(output, workload);
    Files.delete(output);
    return time.dividedBy(POINTS);
  }

  /** Reads the whole file back, and checks rows that are spread over it. */
  private static void check(Path output, Workload workload) throws IOException {
    Case read = workload.read();
    double[] absorbances = new double[POINTS];
    FinishedTable.open(output).replay(read.sweep(), () -> rows -> Workload.copy(rows, absorbances));
    Sweep thinned = workload.withFrequencies(CHECKED_STEPS + 1).read().sweep();
    double[] sampled = new double[(int) thinned.size()];
    int stride = (FREQUENCIES - 1) / CHECKED_STEPS;
    Arrays.setAll(
        sampled,
        row ->
            absorbances[
                row / (CHECKED_STEPS + 1) * FREQUENCIES + row % (CHECKED_STEPS + 1) * stride]);
    Workload.check(thinned, read.settings(), sampled);
  }
}
