package org.hopesolver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hopesolver.benchmarks.Ratios.Subject;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.output.FinishedTable;
import org.hopesolver.internal.sweep.Sweep;

/** The ratios that are measured through {@code bin/hope}, with start-up and output included. */
final class CommandLineTargets {
  private static final int FREQUENCIES = 10_000_001;
  private static final int POINTS = 4 * FREQUENCIES;
  private static final int CHECKED_STEPS = 100;

  private CommandLineTargets() {}

  static void measure() throws IOException {
    // The first start may have to build.
    Programs.timeOfHope(List.of("--version"));
    Subject npy = new Subject("`hope` to `.npy`", () -> sweep("npy", 1));
    Ratios ratios = new Ratios();
    ratios.add(npy, baseline("FFTW's 32 transforms", "fftw_transforms"), "≤ 0.75");
    ratios.add(baseline("OpenBLAS's dense solve", "dense_solve"), npy, "≥ 100");
    ratios.add(npy, new Subject("two cores", () -> sweep("npy", 2)), "≥ 1.8");
    ratios.add(new Subject("`hope` to CSV", () -> sweep("csv", 1)), npy, "≤ 1.3");
    ratios.add(
        cold("`examples/ribbons.toml`, whole", "run", "examples/ribbons.toml"),
        cold("`hope --version`", "--version"),
        "≤ 3");
    ratios.write("command-line", 3);
  }

  private static Subject baseline(String name, String program) {
    return new Subject(name, () -> Programs.printedBy(program, List.of()));
  }

  private static Subject cold(String name, String... arguments) {
    return new Subject(
        name,
        () -> Programs.timeOfHope(List.of(arguments)).and(Programs.timeOfHope(List.of(arguments))));
  }

  private static Measurements sweep(String format, int threads) throws IOException {
    Workload workload = Workload.RIBBONS.by("hope").withFrequencies(FREQUENCIES);
    Path output = Programs.FOLDER.resolve("sweep." + format);
    Measurements time =
        Programs.timeOfHope(
            threads,
            Map.of(),
            workload.command(
                output, "--backend", "vector", "--threads", Integer.toString(threads)));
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
