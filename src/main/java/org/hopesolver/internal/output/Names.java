package org.hopesolver.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hopesolver.internal.sweep.RunReport;

/** How constants are spelt in files and messages. */
public final class Names {
  /** What solves a stack without a pattern, whichever method was asked for. */
  public static final String NO_METHOD = "transfer matrix";

  private Names() {}

  /** Returns a constant's name in lower case. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the names of several constants, in order. */
  public static List<String> ofAll(Enum<?>[] constants) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : constants) {
      names.add(of(constant));
    }
    return List.copyOf(names);
  }

  /** Returns what solved a run's points, each with its count of them. */
  public static Map<String, Long> ofMethods(RunReport report) {
    Map<String, Long> counts = new LinkedHashMap<>();
    report.methods().keySet().stream()
        .sorted()
        .forEach(
            method ->
                counts.put(
                    of(method),
                    report.methods().getOrDefault(method, 0L)
                        - report.planar().getOrDefault(method, 0L)));
    counts.put(NO_METHOD, report.planar().values().stream().mapToLong(Long::longValue).sum());
    counts.values().removeIf(count -> count == 0);
    return counts;
  }
}
