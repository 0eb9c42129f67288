package org.hopesolver.internal.solver.shared;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How far a run's threads are in finding a pattern's modes, which no count of solved points shows.
 * Any thread may ask.
 */
public final class ModeProgress {
  /** The work on one grid: so many of the planned steps are done. */
  public record Stage(int columns, int rows, int done, int planned) {}

  private final Map<Thread, Stage> stages = new ConcurrentHashMap<>();

  /** Notes how far this thread has come. */
  public void report(Stage stage) {
    stages.put(Thread.currentThread(), stage);
  }

  /** Notes that this thread finds modes no longer. */
  public void finish() {
    stages.remove(Thread.currentThread());
  }

  /** Returns the work on the finest grid that any thread is at. */
  public Optional<Stage> current() {
    return stages.values().stream()
        .max(Comparator.comparingInt(stage -> stage.columns() * stage.rows()));
  }
}
