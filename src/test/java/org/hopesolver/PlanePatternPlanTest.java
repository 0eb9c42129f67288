package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopesolver.model.Length.micrometres;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a library user sees of patterns in two directions: their tolerance, and their progress. */
@Timeout(120)
class PlanePatternPlanTest {
  private static final Frequencies BAND = Frequencies.terahertz(2, 3);
  private static final Problem DISCS = of(Shape.disc(micrometres(4)));
  private static final Problem HOLES = of(Shape.disc(micrometres(5)).asHole());

  /**
   * A cross at this tolerance needs the finest grid, which takes far longer than a first report.
   */
  private static final SolverSettings FINE = SolverSettings.defaults().withTolerance(1e-5);

  private static final Problem CROSSES = of(Shape.cross(micrometres(1.6), micrometres(6)));

  private static Problem of(Shape shape) {
    return Problem.of(Fixtures.between(8, Sheet.of(Fixtures.GRAPHENE).withShapes(List.of(shape))));
  }

  /** Keeps what it is told of the modes, and then asks whether to go on. */
  private record Follower(List<int[]> stages, BooleanSupplier goesOn) implements Progress {
    Follower(BooleanSupplier goesOn) {
      this(new CopyOnWriteArrayList<>(), goesOn);
    }

    @Override
    public boolean advanced(long solved, long total) {
      return true;
    }

    @Override
    public boolean findingModes(int columns, int rows, int done, int planned) {
      stages.add(new int[] {columns, rows, done, planned});
      return goesOn.getAsBoolean();
    }
  }

  @Test
  void onePlanGivesEachPatternItsOwnDefaultTolerance() {
    try (Plan plan = Plan.create()) {
      Spectrum holes = plan.solve(HOLES, BAND);
      assertThat(holes.count(Status.OK)).isEqualTo(2);
      assertThat(holes.error()).isEqualTo(Fixtures.solveTo(1e-2, HOLES, 2, 3).error());
      assertThat(plan.solve(DISCS, BAND).error())
          .isEqualTo(Fixtures.solveTo(1e-6, DISCS, 2, 3).error());
    }
  }

  @Test
  void theSearchForModesIsToldOfAndCanBeCancelled() {
    Follower follower = new Follower(() -> false);
    Spectrum spectrum = Spectrum.ofSize(2);
    try (Plan plan = Plan.create(FINE)) {
      assertThatThrownBy(() -> plan.fill(CROSSES, BAND, spectrum, follower))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.currentThread().isInterrupted()).isFalse();
      assertThat(follower.stages()).hasSize(1);
      int[] stage = follower.stages().get(0);
      assertThat(stage[0]).isBetween(1, 1024);
      assertThat(stage[2]).isBetween(0, stage[3]);
      assertThat(spectrum.absorbance()[0]).isNaN();
      assertThat(plan.solve(DISCS, BAND).count(Status.OK)).isEqualTo(2);
    }
  }

  @Test
  void anInterruptEndsThatSearch() {
    Thread caller = Thread.currentThread();
    Follower follower =
        new Follower(
            () -> {
              caller.interrupt();
              return true;
            });
    try (Plan plan = Plan.create(FINE)) {
      assertThatThrownBy(() -> plan.fill(CROSSES, BAND, Spectrum.ofSize(2), follower))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aPlanCannotBeUsedFromThatCallback() {
    try (Plan plan = Plan.create(FINE)) {
      Follower follower = new Follower(() -> plan.solve(DISCS, BAND).size() > 0);
      assertThatThrownBy(() -> plan.fill(CROSSES, BAND, Spectrum.ofSize(2), follower))
          .hasStackTraceContaining("from its own callback");
    }
  }
}
