package org.hopesolver.internal.solver;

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
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.Spectrum;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Method;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;

/**
 * No {@code ok} point is further than its tolerance from a far finer solve. The long run of the
 * benchmarks is this test with the property {@code hope.honesty.draws} set.
 */
class HonestErrorTest {
  private static final int DRAWS = Integer.getInteger("hope.honesty.draws", 0);
  private static final double[] TOLERANCES = {1e-3, 1e-4, 1e-6, 1e-8, 1e-10};

  /** What one tolerance came to. */
  private static final class Score {
    int points;
    int flagged;
    int unjudged;
    double worst;
    final List<String> misses = new ArrayList<>();

    synchronized void add(
        Status status, double distance, double doubt, double tolerance, String where) {
      points++;
      if (status != Status.OK) {
        flagged++;
      } else if (!(doubt < tolerance) && distance <= tolerance + doubt) {
        unjudged++;
      } else {
        worst = Math.max(worst, distance / tolerance);
        if (!(distance <= tolerance)) {
          misses.add(
              "%s: off by %.1e at a tolerance of %.0e".formatted(where, distance, tolerance));
        }
      }
    }
  }

  @Test
  void autoIsHonest() throws IOException {
    Map<Double, Score> scores = new LinkedHashMap<>();
    Arrays.stream(TOLERANCES).forEach(tolerance -> scores.put(tolerance, new Score()));
    IntStream.range(0, DRAWS > 0 ? DRAWS : 20)
        .parallel()
        .forEach(
            seed -> {
              RandomRibbons draw = RandomRibbons.draw(seed, DRAWS > 0 ? 100 : 12);
              Answers finer = new FarFinerSolve(draw.problem(), draw.terahertz()).answers;
              scores.forEach(
                  (tolerance, score) -> judge(draw, Method.AUTO, tolerance, finer, score));
            });
    if (DRAWS > 0) {
      Files.write(Path.of(System.getProperty("hope.honesty.table")), table(scores));
    }
    for (Score score : scores.values()) {
      assertThat(score.misses).isEmpty();
      assertThat(score.flagged + score.unjudged).isLessThan(score.points / 8);
    }
  }

  @Test
  void krylovIsHonest() {
    Score score = new Score();
    for (int seed = 100; seed < 110; seed++) {
      RandomRibbons draw = RandomRibbons.draw(seed, 2);
      judge(
          draw,
          Method.KRYLOV,
          1e-3,
          new FarFinerSolve(draw.problem(), draw.terahertz()).answers,
          score);
    }
    assertThat(score.misses).isEmpty();
    assertThat(score.flagged + score.unjudged).isLessThan(score.points / 4);
  }

  private static void judge(
      RandomRibbons draw, Method method, double tolerance, Answers finer, Score score) {
    Spectrum spectrum =
        Fixtures.solve(
            BackendChoice.VECTOR,
            Fixtures.by(method).withTolerance(tolerance),
            draw.problem(),
            draw.terahertz());
    for (int point = 0; point < spectrum.size(); point++) {
      double reflected = spectrum.reflectance()[point] - finer.reflectance(point);
      double transmitted = spectrum.transmittance()[point] - finer.transmittance(point);
      double distance =
          Math.max(
              Math.abs(reflected + transmitted),
              Math.max(Math.abs(reflected), Math.abs(transmitted)));
      String where = draw.description() + ", " + draw.terahertz()[point] + " THz";
      score.add(spectrum.status(point), distance, finer.error(point), tolerance, where);
    }
  }

  private static List<String> table(Map<Double, Score> scores) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "| Tolerance | Points | Misses | Flagged | No finer reference | Worst error / tolerance |");
    lines.add("| --- | --- | --- | --- | --- | --- |");
    scores.forEach(
        (tolerance, score) ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "| %.0e | %d | %d | %d | %d | %.2f |",
                    tolerance,
                    score.points,
                    score.misses.size(),
                    score.flagged,
                    score.unjudged,
                    score.worst)));
    return lines;
  }
}
