package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Pairs of times, each held to a target. Rounds take every measurement in turn, so that a machine's
 * slow spell touches them alike.
 */
final class Ratios {
  /** Takes one round's times. */
  @FunctionalInterface
  interface Timer {
    Measurements measure() throws IOException;
  }

  /** Something to time, and its name in the table. */
  record Subject(String name, Timer timer) {}

  private record Row(Subject measured, Subject against, String target) {}

  private final List<Row> rows = new ArrayList<>();

  void add(Subject measured, Subject against, String target) {
    rows.add(new Row(measured, against, target));
  }

  /** Measures them all in some rounds, and writes the table of this name. */
  void write(String name, int rounds) throws IOException {
    List<Subject> subjects =
        rows.stream().flatMap(row -> Stream.of(row.measured(), row.against())).distinct().toList();
    Map<Subject, Measurements> times = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Subject subject : subjects) {
        times.merge(subject, subject.timer().measure(), Measurements::and);
      }
    }
    ResultSection section =
        new ResultSection(name, "Measured", "Time", "Against", "Time", "Ratio", "Target");
    for (Row row : rows) {
      Measurements time = Objects.requireNonNull(times.get(row.measured()));
      Measurements other = Objects.requireNonNull(times.get(row.against()));
      section.row(
          row.measured().name(),
          time,
          row.against().name(),
          other,
          Measurements.rounded(time.best() / other.best()),
          row.target());
    }
    section.write();
  }
}
