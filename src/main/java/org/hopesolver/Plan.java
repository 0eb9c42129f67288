package org.hopesolver;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems with one set of settings on one back end. It keeps its tables, buffers and
 * compiled kernels, so make it once and use it for many problems.
 *
 * <p>A solve uses all the threads that the hardware allows. Solves from several threads are safe,
 * and take turns. Interrupting the calling thread cancels one with a {@link CancellationException}.
 * A solve throws {@link IllegalArgumentException} for a problem that cannot be solved, such as one
 * outside a table's range, and {@link BackendException} if a device that was asked for fails.
 *
 * <p>The vector back end needs {@code java --add-modules jdk.incubator.vector}. Without that, the
 * default is the slower scalar one.
 */
public final class Plan implements AutoCloseable {
  private final SweepRunner runner;

  /** The thread that is in a caller's consumer, if any is. */
  private volatile @Nullable Thread calledBack;

  private Plan(SweepRunner runner) {
    this.runner = runner;
  }

  /** Returns a plan with the default settings and hardware. */
  public static Plan create() {
    return create(SolverSettings.defaults());
  }

  /** Returns a plan on the default hardware. */
  public static Plan create(SolverSettings settings) {
    return create(settings, Hardware.defaults());
  }

  /**
   * Returns a plan.
   *
   * @throws BackendException if a back end or a device that was asked for is unusable
   * @throws IllegalArgumentException if that back end does not serve the method
   */
  public static Plan create(SolverSettings settings, Hardware hardware) {
    return new Plan(SweepRunner.open(settings, hardware));
  }

  /** Returns a new spectrum. */
  public Spectrum solve(Problem problem, Frequencies frequencies) {
    Spectrum spectrum = Spectrum.ofSize(frequencies.size());
    fill(problem, frequencies, spectrum);
    return spectrum;
  }

  /** Fills a spectrum that has as many points as there are frequencies. */
  public Report fill(Problem problem, Frequencies frequencies, Spectrum spectrum) {
    return fill(problem, frequencies, spectrum, (solved, total) -> true);
  }

  /** Fills a spectrum, and tells of its progress. A cancelled solve leaves the rest NaN. */
  public Report fill(
      Problem problem, Frequencies frequencies, Spectrum spectrum, Progress progress) {
    if (spectrum.size() != frequencies.size()) {
      throw new IllegalArgumentException(
          "the spectrum has %d points, but there are %d frequencies"
              .formatted(spectrum.size(), frequencies.size()));
    }
    spectrum.clear();
    return run(
        problem,
        frequencies,
        false,
        rows -> {
          spectrum.store(rows);
          if (!progress.advanced(rows.firstPoint() + rows.count(), frequencies.size())) {
            throw new CancellationException("the solve was cancelled");
          }
        });
  }

  /**
   * Gives each point to a consumer: in order, one at a time, on any thread. Memory does not grow
   * with their count. What the consumer throws ends the solve, and is thrown again here.
   */
  public Report stream(Problem problem, Frequencies frequencies, Consumer<Point> consumer) {
    return run(problem, frequencies, false, rows -> Point.visit(rows, false, consumer));
  }

  /** Streams points that also have their {@link Point#orders}. */
  public Report streamWithOrders(
      Problem problem, Frequencies frequencies, Consumer<Point> consumer) {
    return run(problem, frequencies, true, rows -> Point.visit(rows, true, consumer));
  }

  /** Releases the devices. A later solve throws {@link IllegalStateException}. */
  @Override
  public void close() {
    refuseReentry();
    runner.close();
  }

  private Report run(
      Problem problem, Frequencies frequencies, boolean orders, Consumer<Rows> consumer) {
    refuseReentry();
    Sweep sweep = frequencies.sweepOf(problem);
    return new Report(
        runner.visit(
            sweep,
            0,
            sweep.size(),
            orders,
            rows -> {
              calledBack = Thread.currentThread();
              try {
                consumer.accept(rows);
              } finally {
                calledBack = null;
              }
            }));
  }

  private void refuseReentry() {
    if (Thread.currentThread().equals(calledBack)) {
      throw new IllegalStateException("a plan cannot be used from its own callback; make another");
    }
  }
}
