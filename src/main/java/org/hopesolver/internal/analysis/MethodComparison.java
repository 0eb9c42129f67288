package org.hopesolver.internal.analysis;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.plot.Picture;
import org.hopesolver.internal.plot.SweepPlot;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/**
 * Tries methods on a case, each against the same reference: {@code auto}, a hundred times finer, or
 * ten times where a pattern needs the grid.
 */
public final class MethodComparison {
  private static final double FINER = 100;

  /** The grid's error falls so slowly that a hundredth of it is seldom within reach. */
  private static final double FINER_ON_GRID = 10;

  private static final double FINEST_TOLERANCE = 1e-12;

  private final SolverSettings settings;
  private final List<String> layerNames;
  private final Hardware hardware;
  private final double seconds;
  private final TimedRun reference;

  /**
   * Solves the reference.
   *
   * @param seconds the longest that one pass over the points should take; a method too slow for
   *     that is tried on fewer
   */
  public MethodComparison(Case input, Hardware hardware, double seconds) throws IOException {
    settings = input.settings();
    layerNames = input.layerNames();
    this.hardware = hardware;
    this.seconds = seconds;
    Case.GridUse grid = input.patterns().grid();
    double factor = grid == Case.GridUse.NOWHERE ? FINER : FINER_ON_GRID;
    double finer = Math.max(grid.largestTolerance(settings) / factor, FINEST_TOLERANCE);
    SolverSettings converged = SolverSettings.defaults().withTolerance(finer);
    // On the CPU, since the back end under test may not serve auto.
    Hardware cpu = Hardware.defaults().withThreads(hardware.threads());
    try (SweepRunner runner = SweepRunner.open(converged, cpu)) {
      reference = TimedRun.largest(runner, input.sweep(), seconds);
    }
  }

  /** Returns the count of the reference's points, among which every trial's are. */
  public long points() {
    return reference.count();
  }

  /** Returns the reference's largest estimate of its own error. */
  public double referenceError() {
    return Arrays.stream(reference.errors)
        .map(error -> Double.isNaN(error) ? Double.POSITIVE_INFINITY : error)
        .max()
        .orElseThrow();
  }

  /**
   * Tries a method. It is timed only once it has run before, so that its code is compiled and its
   * tables are made, and the fastest of its passes counts.
   *
   * @throws IllegalArgumentException if it cannot take the case, with the reason
   */
  public MethodTrial attempt(Method method) throws IOException {
    SolverSettings own = settingsOf(method);

    try (SweepRunner runner = SweepRunner.open(own, hardware)) {
      long start = System.nanoTime();
      TimedRun fastest = TimedRun.largest(runner, reference.points.sweep(), seconds);
      boolean warm = fastest.count() > TimedRun.FEWEST_POINTS;
      while (!warm || 1e-9 * (System.nanoTime() - start) < seconds / 2) {
        TimedRun again = new TimedRun(runner, fastest.points);
        fastest = !warm || again.seconds < fastest.seconds ? again : fastest;
        warm = true;
      }
      return new MethodTrial(own, fastest, reference);
    }
  }

  /** A grid that was meant for {@code hope} or {@code collocation} leaves {@code krylov} free. */
  private SolverSettings settingsOf(Method method) {
    boolean keepsGrid =
        needsGrid(method) || (method == Method.KRYLOV && !needsGrid(settings.method()));
    SolverSettings free = SolverSettings.defaults();
    free = settings.hasTolerance() ? free.withTolerance(settings.tolerance()) : free;
    return (keepsGrid ? settings : free).withMethod(method);
  }

  private static boolean needsGrid(Method method) {
    return method == Method.HOPE || method == Method.COLLOCATION;
  }

  /**
   * Returns an empty overlay.
   *
   * @throws IllegalArgumentException if no picture could show these methods on this case
   */
  public SweepPlot blankOverlay(List<Method> methods, String title, String quantities) {
    List<String> names = methods.stream().map(Names::of).toList();
    return SweepPlot.comparing(
        names, new ColumnCatalog(reference.points.sweep(), layerNames), title, quantities);
  }

  /** Returns the trials' curves overlaid, beside their errors. */
  public Picture overlay(List<MethodTrial> trials, String title, String quantities)
      throws IOException {
    List<Method> methods = trials.stream().map(trial -> trial.settings().method()).toList();
    SweepPlot plot = blankOverlay(methods, title, quantities);
    for (int index = 0; index < trials.size(); index++) {
      trials.get(index).replay(plot, index * points());
    }
    return plot;
  }
}
