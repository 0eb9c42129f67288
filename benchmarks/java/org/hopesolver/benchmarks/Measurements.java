package org.hopesolver.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/** Repeated measurements of one figure. A time is in nanoseconds. */
record Measurements(List<Double> values) {
  Measurements {
    values = values.stream().sorted().toList();
  }

  /** Returns the shortest, since whatever else the machine does can only add time. */
  double best() {
    return values.get(0);
  }

  private double median() {
    return (values.get(values.size() / 2) + values.get((values.size() - 1) / 2)) / 2;
  }

  Measurements dividedBy(double count) {
    return new Measurements(values.stream().map(value -> value / count).toList());
  }

  Measurements and(Measurements other) {
    return new Measurements(Stream.concat(values.stream(), other.values.stream()).toList());
  }

  /** Returns the shortest, and how far above it the median lies. */
  @Override
  public String toString() {
    return duration(best()) + " (+" + Math.round(100 * (median() / best() - 1)) + "%)";
  }

  static String duration(double nanoseconds) {
    List<String> units = List.of("ns", "µs", "ms", "s");
    int unit = (int) Math.max(0, Math.min(3, Math.log10(nanoseconds) / 3));
    return rounded(nanoseconds / Math.pow(1000, unit)) + " " + units.get(unit);
  }

  static String rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }
}
