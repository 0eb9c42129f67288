package org.hopesolver;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.hopesolver.internal.sweep.ModeWatch;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.PolarizationState;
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
  private final Object callBackTurn = new Object();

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
    return solve(problem, frequencies, new Detail[0]);
  }

  /** Returns a new spectrum that has some details too. */
  public Spectrum solve(Problem problem, Frequencies frequencies, Detail... details) {
    Spectrum spectrum = Spectrum.ofSize(frequencies.size(), details);
    fill(problem, frequencies, spectrum);
    return spectrum;
  }

  /**
   * Returns a new spectrum for each of several polarizations, which take the place of the problem's
   * own. Where TM and TE mix, they share most of the work.
   */
  public List<Spectrum> solve(
      Problem problem, List<PolarizationState> polarizations, Frequencies frequencies) {
    return solve(problem, polarizations, frequencies, new Detail[0]);
  }

  /** Returns a new spectrum with some details for each of several polarizations. */
  public List<Spectrum> solve(
      Problem problem,
      List<PolarizationState> polarizations,
      Frequencies frequencies,
      Detail... details) {
    List<Spectrum> spectra =
        polarizations.stream().map(light -> Spectrum.ofSize(frequencies.size(), details)).toList();
    fill(problem, polarizations, frequencies, spectra);
    return spectra;
  }

  /** Fills a spectrum that has as many points as there are frequencies. */
  public Report fill(Problem problem, Frequencies frequencies, Spectrum spectrum) {
    checkSize(spectrum, frequencies);
    spectrum.clearFor(problem);
    return run(
        frequencies.sweepOf(problem), false, spectrum.details(), rows -> spectrum.store(rows, 0));
  }

  /** Fills a spectrum, and tells of its progress. A cancelled solve leaves the rest NaN. */
  public Report fill(
      Problem problem, Frequencies frequencies, Spectrum spectrum, Progress progress) {
    checkSize(spectrum, frequencies);
    spectrum.clearFor(problem);
    refuseReentry();
    // A watch must not see the modes of a solve that this one waits for.
    synchronized (runner) {
      try (ModeWatch unused =
          PatternedStack.variesAlongY(problem.structure()) ? watchModes(progress) : null) {
        return run(
            frequencies.sweepOf(problem),
            false,
            spectrum.details(),
            rows -> {
              spectrum.store(rows, 0);
              cancelUnless(progress.advanced(rows.firstPoint() + rows.count(), frequencies.size()));
            });
      }
    }
  }

  private ModeWatch watchModes(Progress progress) {
    Consumer<ModeProgress.Stage> tell =
        stage ->
            cancelUnless(
                progress.findingModes(
                    stage.columns(), stage.rows(), stage.done(), stage.planned()));
    return new ModeWatch(
        runner.modeProgress(), stage -> stage.ifPresent(now -> callBack(tell, now)));
  }

  private static void cancelUnless(boolean goesOn) {
    if (!goesOn) {
      throw new CancellationException("the solve was cancelled");
    }
  }

  /**
   * Fills one spectrum for each of several polarizations, which take the place of the problem's
   * own. No two of the spectra may share an array. The report counts the points of them all.
   */
  public Report fill(
      Problem problem,
      List<PolarizationState> polarizations,
      Frequencies frequencies,
      List<Spectrum> spectra) {
    List<Spectrum> targets = List.copyOf(spectra);
    if (polarizations.isEmpty() || polarizations.size() != targets.size()) {
      throw new IllegalArgumentException(
          "give one polarization or more, and a spectrum for each; there are %d and %d"
              .formatted(polarizations.size(), targets.size()));
    }
    targets.forEach(spectrum -> checkSize(spectrum, frequencies));
    List<double[]> arrays = targets.stream().flatMap(one -> one.arrays().stream()).toList();
    if (arrays.stream().distinct().count() < arrays.size()) {
      throw new IllegalArgumentException("each polarization needs a spectrum with its own arrays");
    }
    targets.forEach(spectrum -> spectrum.clearFor(problem));
    long size = frequencies.size();
    return run(
        frequencies.sweepOf(problem, polarizations),
        false,
        targets.stream().flatMap(one -> one.details().stream()).toList(),
        rows -> {
          long end = rows.firstPoint() + rows.count();
          for (int index = (int) (rows.firstPoint() / size); index * size < end; index++) {
            targets.get(index).store(rows, index * size);
          }
        });
  }

  private static void checkSize(Spectrum spectrum, Frequencies frequencies) {
    if (spectrum.size() != frequencies.size()) {
      throw new IllegalArgumentException(
          "the spectrum has %d points, but there are %d frequencies"
              .formatted(spectrum.size(), frequencies.size()));
    }
  }

  /**
   * Gives each point to a consumer: in order, one at a time, on any thread. Memory does not grow
   * with their count. What the consumer throws ends the solve, and is thrown again here.
   */
  public Report stream(Problem problem, Frequencies frequencies, Consumer<Point> consumer) {
    return stream(problem, frequencies, false, Set.of(), consumer);
  }

  /** Streams points that have some details too. */
  public Report stream(
      Problem problem, Frequencies frequencies, Consumer<Point> consumer, Detail... details) {
    return stream(problem, frequencies, false, Detail.setOf(details), consumer);
  }

  private Report stream(
      Problem problem,
      Frequencies frequencies,
      boolean orders,
      Set<Detail> details,
      Consumer<Point> consumer) {
    return run(
        frequencies.sweepOf(problem),
        orders,
        details,
        rows -> Point.visit(problem, rows, orders, details, consumer));
  }

  /** Streams points that also have their {@link Point#orders} and {@link Point#waves}. */
  public Report streamWithOrders(
      Problem problem, Frequencies frequencies, Consumer<Point> consumer) {
    return stream(problem, frequencies, true, Set.of(), consumer);
  }

  /** Streams points that have their orders and some details. */
  public Report streamWithOrders(
      Problem problem, Frequencies frequencies, Consumer<Point> consumer, Detail... details) {
    return stream(problem, frequencies, true, Detail.setOf(details), consumer);
  }

  /** Releases the devices. A later solve throws {@link IllegalStateException}. */
  @Override
  public void close() {
    refuseReentry();
    runner.close();
  }

  private Report run(
      Sweep sweep, boolean orders, Collection<Detail> details, Consumer<Rows> consumer) {
    refuseReentry();
    return new Report(
        runner.visit(
            sweep,
            0,
            sweep.size(),
            orders,
            Detail.powersFor(details),
            rows -> callBack(consumer, rows)));
  }

  /** Runs a caller's code, on one thread at a time. */
  private <T> void callBack(Consumer<T> consumer, T value) {
    synchronized (callBackTurn) {
      calledBack = Thread.currentThread();
      try {
        consumer.accept(value);
      } finally {
        calledBack = null;
      }
    }
  }

  private void refuseReentry() {
    if (Thread.currentThread().equals(calledBack)) {
      throw new IllegalStateException("a plan cannot be used from its own callback; make another");
    }
  }
}
