package org.hopesolver.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.model.Method;
import org.hopesolver.model.Status;

/**
 * What a run did, for its closing line.
 *
 * @param backend the back end's name, such as {@code vector}
 * @param device the device's name, or several joined by commas
 * @param statuses the count of points with each status; every status is a key
 * @param methods the count of points that each method answered; never {@code AUTO} or a count of 0
 * @param planar how many of those had no pattern, so that the recursion through the layers was all
 * @param pointsOnCpu the points that a device's back end handed to the CPU
 * @param warnings what the user should know, such as that a device failed
 * @param choice what {@code auto} chose and why, if it found a GPU
 */
public record RunReport(
    String backend,
    String device,
    Map<Status, Long> statuses,
    Map<Method, Long> methods,
    Map<Method, Long> planar,
    long pointsOnCpu,
    List<String> warnings,
    Optional<String> choice) {
  /** Returns the count of points solved. */
  public long points() {
    return statuses.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the count of points with a status. */
  public long count(Status status) {
    return statuses.getOrDefault(status, 0L);
  }
}
