package org.hopesolver.internal.solver.general;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.HonestyScores;
import org.hopesolver.Spectrum;
import org.hopesolver.internal.solver.general.RandomLattices.Kind;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.junit.jupiter.api.Test;

/**
 * On patterns in two directions, no {@code ok} point is further than its tolerance from a solve by
 * other means. The long run of the benchmarks is this test with the property {@code
 * hope.honesty.draws} set. Without it, a few quick seeds stand for those.
 */
class PlaneHonestyTest {
  private static final int DRAWS = Integer.getInteger("hope.honesty.draws", 0);

  /**
   * The hardest draws take many minutes, so the long run stops each after this long, and lists it.
   */
  private static final int LONGEST_DRAW_SECONDS = Integer.getInteger("hope.honesty.seconds", 40);

  @Test
  void discs() throws IOException {
    judge(Kind.DISCS, new int[] {2, 8}, 1e-7, 1e-3, 1e-6);
  }

  @Test
  void discsOnTheGrid() throws IOException {
    judge(Kind.DISCS_ON_THE_GRID, new int[] {2, 4}, 1e-3, 1e-2);
  }

  @Test
  void turnedRibbons() throws IOException {
    judge(Kind.TURNED_RIBBONS, new int[] {2}, 1e-5, 1e-2);
  }

  @Test
  void shapes() throws IOException {
    judge(Kind.SHAPES, new int[] {2}, 5e-3, 1e-2);
  }

  private static void judge(Kind kind, int[] quickSeeds, double finer, double... tolerances)
      throws IOException {
    HonestyScores scores = new HonestyScores(tolerances);
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    (DRAWS > 0 ? IntStream.range(0, DRAWS) : IntStream.of(quickSeeds))
        .parallel()
        .forEach(
            seed -> {
              Future<?> stop =
                  clock.schedule(
                      Thread.currentThread()::interrupt,
                      DRAWS > 0 ? LONGEST_DRAW_SECONDS : Integer.MAX_VALUE,
                      TimeUnit.SECONDS);
              try {
                judge(RandomLattices.draw(kind, seed, 8), finer, tolerances, scores);
              } catch (CancellationException stopped) {
                scores.leaveOut("seed " + seed);
              } finally {
                stop.cancel(false);
                Thread.interrupted();
              }
            });
    clock.shutdownNow();
    scores.assertHonest(0.5);
  }

  private static void judge(
      RandomLattices draw, double finer, double[] tolerances, HonestyScores scores) {
    Spectrum reference = solve(draw.reference(), finer, draw.terahertz());
    for (double tolerance : tolerances) {
      Spectrum spectrum = solve(draw.problem(), tolerance, draw.terahertz());
      for (int point = 0; point < spectrum.size(); point++) {
        scores.add(
            tolerance,
            spectrum.status(point),
            Fixtures.distance(spectrum, reference, point),
            reference.error()[point],
            draw.description() + ", " + draw.terahertz()[point] + " THz");
      }
    }
  }

  private static Spectrum solve(Problem problem, double tolerance, double[] terahertz) {
    return Fixtures.solve(
        BackendChoice.VECTOR,
        SolverSettings.defaults().withTolerance(tolerance),
        problem,
        terahertz);
  }
}
