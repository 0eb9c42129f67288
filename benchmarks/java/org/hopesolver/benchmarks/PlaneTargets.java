package org.hopesolver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hopesolver.benchmarks.Ratios.Subject;

/** The ratios and the memory of patterns in two directions. */
final class PlaneTargets {
  private static final Workload DISCS = new Workload("discs");
  private static final Workload HEXAGONAL = new Workload("hexagonal");
  private static final Workload CROSS = new Workload("cross");
  private static final Path OUTPUT = Programs.FOLDER.resolve("patterns.csv");

  private PlaneTargets() {}

  static void measure() throws IOException {
    // The first start may have to build.
    Programs.timeOfHope(List.of("--version"));
    Subject fftw =
        new Subject("FFTW's 32 transforms", () -> Programs.printedBy("fftw_transforms", List.of()));
    Subject ribbons =
        cold("`examples/ribbons.toml`, cold", List.of("run", "examples/ribbons.toml"));
    Ratios ratios = new Ratios();
    ratios.add(new Subject("Discs", () -> Jmh.timeOf(DISCS)), fftw, "≤ 8");
    ratios.add(
        new Subject("Hexagonal discs, at an angle", () -> Jmh.timeOf(HEXAGONAL)), fftw, "≤ 400");
    ratios.add(new Subject("The cross", () -> Jmh.timeOf(CROSS)), fftw, "≤ 50");
    ratios.add(cold("1,000 points of discs, cold", DISCS.command(OUTPUT)), ribbons, "≤ 3");
    ratios.add(cold("1,000 points of the cross, cold", CROSS.command(OUTPUT)), ribbons, "≤ 20");
    ratios.write("patterns", 2);

    ResultSection memory =
        new ResultSection("patterns-memory", "Run", "Peak memory, MiB", "Target");
    memory.row("Discs", Programs.mebibytesOfHope(DISCS.command(OUTPUT)), "≤ 1024");
    memory.row("Hexagonal discs", Programs.mebibytesOfHope(HEXAGONAL.command(OUTPUT)), "≤ 1024");
    memory.row("The cross", Programs.mebibytesOfHope(CROSS.command(OUTPUT)), "≤ 1024");
    // No smaller grid meets this tolerance.
    Workload finest =
        CROSS.with("solver.tolerance", 1e-4).with("light.angle", "30 deg").withFrequencies(4);
    memory.row(
        "The cross at an angle, on the largest grid",
        Programs.mebibytesOfHope(finest.command(OUTPUT)),
        "≤ 6144");
    memory.write();
    Files.delete(OUTPUT);
  }

  private static Subject cold(String name, List<String> arguments) {
    return new Subject(
        name,
        () ->
            Programs.timeOfHope(2, Map.of(), arguments)
                .and(Programs.timeOfHope(2, Map.of(), arguments)));
  }
}
