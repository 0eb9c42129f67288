package org.hopesolver;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Method;
import org.hopesolver.model.Status;

/** What a solve did, and where. */
public final class Report {
  private final RunReport run;

  Report(RunReport run) {
    this.run = run;
  }

  /**
   * Returns the back end that solved most points, such as {@code vector}, or that took over from a
   * failed one.
   */
  public String backend() {
    return run.backend();
  }

  /** Returns the device's name, or several joined by commas. */
  public String device() {
    return run.device();
  }

  /** Returns the count of points with a status. */
  public long count(Status status) {
    return run.count(status);
  }

  /** Returns the count of points that a method answered. It is 0 for {@link Method#AUTO}. */
  public long count(Method method) {
    return run.methods().getOrDefault(method, 0L);
  }

  /** Returns the count of points that a device handed to the CPU. */
  public long pointsOnCpu() {
    return run.pointsOnCpu();
  }

  /** Returns what the back end {@code auto} chose and why, if it found a GPU to try. */
  public Optional<String> backendChoice() {
    return run.choice();
  }

  /** Returns what the user should know, such as that a device failed and the CPU took over. */
  public List<String> warnings() {
    return run.warnings();
  }
}
