package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.List;
import org.hopesolver.benchmarks.Ratios.Subject;

/** What the Python package adds to a solve. {@code benchmarks/run} has installed it. */
final class PythonTargets {
  private static final int POINTS_IN_A_TURN = 200;
  private static final Workload RIBBONS = Workload.RIBBONS.with("period", "8 um");

  private PythonTargets() {}

  static void measure() throws IOException {
    Ratios ratios = new Ratios();
    Workload turn = RIBBONS.withFrequencies(POINTS_IN_A_TURN);
    Subject alone =
        new Subject(
            "the solve alone, from Java", () -> Jmh.timeOf(turn).dividedBy(1.0 / POINTS_IN_A_TURN));
    String target = "≤ 1 ms in all";
    ratios.add(python("A `Plan`: a change and 200 points", "loop"), alone, target);
    ratios.add(python("with a table of 2,000 rows", "tables"), alone, target);
    ratios.add(python("at an array of wavenumbers", "array"), alone, target);
    ratios.add(python("in the first thousand turns", "cold"), alone, "");

    Subject million =
        new Subject("from Java", () -> Jmh.timeOf(RIBBONS.withFrequencies(1_000_000)));
    ratios.add(python("Each of a million points from Python", "million"), million, "≤ 1.3");
    ratios.add(python("given as an array", "listed"), million, "≤ 1.3");
    ratios.write("python", 3);
  }

  private static Subject python(String name, String part) {
    List<String> arguments = List.of("benchmarks/python/plan_times.py", part);
    return new Subject(name, () -> Programs.printedBy("venv/bin/python", arguments));
  }
}
