package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hopesolver.model.Status;

/**
 * Counts, for each tolerance, the points that lie beyond it though they are {@code ok}. Threads may
 * share it.
 */
public final class HonestyScores {
  /** What one tolerance came to. */
  private static final class Score {
    int points;
    int flagged;
    int unjudged;
    final List<String> misses = new ArrayList<>();
  }

  private final Map<Double, Score> scores = new LinkedHashMap<>();

  private final List<String> leftOut = new ArrayList<>();

  public HonestyScores(double... tolerances) {
    Arrays.stream(tolerances).forEach(tolerance -> scores.put(tolerance, new Score()));
  }

  /** A reference that is less certain than the tolerance is allowed its own doubt too. */
  public static boolean isMiss(double distance, double doubt, double tolerance) {
    return !(distance <= tolerance + (doubt < tolerance ? 0 : doubt));
  }

  /** Counts a point that lies at a distance from a reference, which has its own doubt. */
  public synchronized void add(
      double tolerance, Status status, double distance, double doubt, String where) {
    Score score = scores.get(tolerance);
    score.points++;
    if (status != Status.OK) {
      score.flagged++;
    } else if (isMiss(distance, doubt, tolerance)) {
      score.misses.add(
          "%s: off by %.1e at a tolerance of %.0e".formatted(where, distance, tolerance));
    } else if (!(doubt < tolerance)) {
      score.unjudged++;
    }
  }

  /**
   * Asserts that nothing was missed, and that less than a share of the points escaped judgement.
   * First it writes the counts to the file that the property {@code hope.honesty.table} names, if
   * any.
   */
  public void assertHonest(double share) throws IOException {
    String table = System.getProperty("hope.honesty.table");
    if (table != null) {
      Files.write(Path.of(table), table());
    }
    assertThat(scores.values().stream().flatMap(score -> score.misses.stream())).isEmpty();
    for (Score score : scores.values()) {
      assertThat(score.flagged + score.unjudged).isLessThan((int) (share * score.points));
    }
  }

  /** Notes a draw that was stopped before its end. */
  public synchronized void leaveOut(String draw) {
    leftOut.add(draw);
  }

  private List<String> table() {
    List<String> lines = new ArrayList<>();
    lines.add("| Tolerance | Points | Misses | Flagged | No finer reference |");
    lines.add("| --- | --- | --- | --- | --- |");
    scores.forEach(
        (tolerance, score) ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "| %.0e | %d | %d | %d | %d |",
                    tolerance,
                    score.points,
                    score.misses.size(),
                    score.flagged,
                    score.unjudged)));
    if (!leftOut.isEmpty()) {
      lines.add("\nStopped before their end: " + String.join(", ", leftOut));
    }
    return lines;
  }
}
