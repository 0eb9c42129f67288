package org.hopesolver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopesolver.benchmarks.Ratios.Subject;

/**
 * What the host does for a GPU, through {@code bin/hope} on {@code timing_driver.c}. That driver
 * computes nothing, so these figures say nothing of any GPU's speed.
 */
final class HostTargets {
  /** The driver's compute units. */
  private static final int UNITS = 108;

  /** So many that start-up and Java's compiling, which are included, count for about a tenth. */
  private static final long MANY_POINTS = 400_000_000;

  private static final long RACE_POINTS = 10_000_000;
  private static final Path LAUNCHES = Programs.FOLDER.resolve("launches.txt");

  private HostTargets() {}

  static void measure() throws IOException {
    Programs.timeOfHope(List.of("--version"));
    Subject fftw =
        new Subject("FFTW's 32 transforms", () -> Programs.printedBy("fftw_transforms", List.of()));
    Subject auto = host("The host, `auto`", Workload.RIBBONS, 1);
    Subject vector = race("`--backend vector`", "vector", 0);
    Ratios ratios = new Ratios();
    ratios.add(auto, fftw, "≤ 0.02");
    ratios.add(host("The host, `auto`, four media", Workload.STACK, 1), fftw, "");
    ratios.add(host("The host, `hope`", Workload.RIBBONS.by("hope"), 1), fftw, "");
    ratios.add(auto, host("two threads", Workload.RIBBONS, 2), "");
    ratios.add(race("The default, with a slow GPU", "auto", 5000), vector, "≤ 1.3");
    ratios.add(race("The default, with kernels that take no time", "auto", 0), vector, "");
    ratios.write("host", 3);

    ResultSection section =
        new ResultSection("launches", "Sweep", "Launches", "Fewest groups", "Units busy", "Target");
    addLaunches(
        section, "1,000 fills by 1,000 frequencies", Workload.FILLS.withFrequencies(1000), 0);
    // A point takes a whole group, and a full block takes well over the time that halves one.
    addLaunches(
        section,
        "Slow points: `hope` at N = 512, 20 ms a wave",
        Workload.RIBBONS.by("hope").with("solver.modes", 512).withFrequencies(10_000),
        20_000);
    section.write();
  }

  private static Subject host(String name, Workload workload, int threads) {
    return new Subject(
        name, () -> timeOf(workload, MANY_POINTS, threads, 0, "opencl", " on opencl (Timing GPU)"));
  }

  private static Subject race(String name, String backend, int waveMicros) {
    String expected = backend.equals("auto") ? "auto chose " : " on vector";
    return new Subject(
        name, () -> timeOf(Workload.RIBBONS, RACE_POINTS, 2, waveMicros, backend, expected));
  }

  /** Returns the time for each point, on as many cores as threads. The case has four periods. */
  private static Measurements timeOf(
      Workload workload, long points, int threads, int waveMicros, String backend, String expected)
      throws IOException {
    List<String> command =
        workload
            .withFrequencies(points / 4)
            .command(
                Programs.nullDevice(),
                "--backend",
                backend,
                "--threads",
                Integer.toString(threads));
    Measurements time = Programs.timeOfHope(threads, driver(waveMicros), command);
    System.err.print(Programs.said(expected));
    return time.dividedBy((double) points);
  }

  /** A launch takes whole waves of one group for each unit, and the last wave may not be full. */
  private static void addLaunches(
      ResultSection section, String name, Workload workload, int waveMicros) throws IOException {
    Map<String, String> variables = new HashMap<>(driver(waveMicros));
    variables.put("DRIVER_LOG", LAUNCHES.toString());
    Programs.timeOfHope(
        0, variables, workload.command(Programs.nullDevice(), "--backend", "opencl"));
    Programs.said(" on opencl (Timing GPU)");
    int[] groups = Files.readAllLines(LAUNCHES).stream().mapToInt(Integer::parseInt).toArray();
    double waves = IntStream.of(groups).map(count -> (count + UNITS - 1) / UNITS).sum();
    section.row(
        name,
        groups.length,
        IntStream.of(groups).min().orElseThrow(),
        Measurements.rounded(IntStream.of(groups).sum() / (waves * UNITS)),
        "≥ 0.8");
  }

  private static Map<String, String> driver(int waveMicros) {
    return Map.of(
        "LD_LIBRARY_PATH",
        Programs.FOLDER.resolve("native/driver").toAbsolutePath().toString(),
        "DRIVER_WAVE_MICROS",
        Integer.toString(waveMicros));
  }
}
