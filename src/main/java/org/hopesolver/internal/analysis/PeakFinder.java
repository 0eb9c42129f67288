package org.hopesolver.internal.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hopesolver.internal.plot.SweepQuantity;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/** Finds the resonances in each of a sweep's spectra. */
public final class PeakFinder {
  /** A spectrum is held in memory, so it may have no more frequencies than this. */
  private static final int MOST_FREQUENCIES = 1_000_000;

  /** How often a point of {@code hope} is solved again, each time a few roundings away. */
  private static final int REPEATS = 4;

  /** The noise is taken as this many times the largest change among those. */
  private static final double SAFETY = 4;

  private static final double ROUNDING = 1e-13;

  /**
   * What counts as a resonance.
   *
   * @param dips whether it is a minimum of the quantity
   * @param prominence how far the curve must fall on both sides of it
   */
  public record Target(SweepQuantity quantity, boolean dips, double prominence) {
    /** Checks the prominence. */
    public Target {
      if (!(prominence >= 0 && Double.isFinite(prominence))) {
        throw new IllegalArgumentException(
            "the prominence is a share of the incident power, such as 0.01; not " + prominence);
      }
    }
  }

  private final Sweep sweep;
  private final SolverSettings settings;
  private final Target target;
  private final double[] grid;
  private @Nullable RunReport report;

  /** Makes a finder, or refuses a sweep whose frequencies could show no peak. */
  public PeakFinder(Sweep sweep, SolverSettings settings, Target target) {
    this.sweep = sweep;
    this.settings = settings;
    this.target = target;
    long size = sweep.frequencies().size();
    if (size > MOST_FREQUENCIES) {
      throw new IllegalArgumentException(
          "peaks takes at most 1000000 frequencies, not %d; it refines a coarser range by itself"
              .formatted(size));
    }
    grid = LongStream.range(0, size).mapToDouble(sweep.frequencies()::value).toArray();
    if (Arrays.stream(grid).distinct().limit(3).count() < 3) {
      throw new IllegalArgumentException(
          "peaks needs at least 3 frequencies; give light.frequency a range, such as"
              + " { from = \"1 THz\", to = \"9 THz\", points = 200 }");
    }
  }

  /** Returns the resonances of one combination of the other swept values. */
  public PeakSearch find(long combination, SweepRunner runner) {
    Problem problem = sweep.problem(combination);
    double passiveLeast = target.dips() ? -1 : 0;
    PeakSearch search =
        PeakSearch.of(
            terahertz -> measure(runner, problem, terahertz),
            grid,
            target.prominence(),
            problem.structure().gainAllowed() ? Double.NEGATIVE_INFINITY : passiveLeast);
    return target.dips() ? search.inverted() : search;
  }

  /** Returns what has been solved so far, on the grid and in refining. */
  public RunReport report() {
    return Objects.requireNonNull(report);
  }

  /** Padé's ill-conditioned system turns rounding into noise, which must not pass for peaks. */
  private List<SpectrumPoint> measure(SweepRunner runner, Problem problem, double[] terahertz) {
    List<SpectrumPoint> samples = solve(runner, problem, terahertz);
    for (int repeat = 1; settings.method() == Method.HOPE && repeat <= REPEATS; repeat++) {
      double nudge = 1 + 1e-15 * repeat;
      List<SpectrumPoint> again =
          solve(runner, problem, Arrays.stream(terahertz).map(value -> value * nudge).toArray());
      for (int index = 0; index < terahertz.length; index++) {
        double change = Math.abs(again.get(index).value() - samples.get(index).value());
        samples.set(index, samples.get(index).blurred(change < 1 ? SAFETY * change : 1));
      }
    }
    return samples;
  }

  private List<SpectrumPoint> solve(SweepRunner runner, Problem problem, double[] terahertz) {
    List<SpectrumPoint> samples = new ArrayList<>(terahertz.length);
    RowSink sink =
        new RowSink() {
          @Override
          public boolean needsOrders() {
            return true;
          }

          @Override
          public Stage newStage() {
            return rows -> {
              for (int row = 0; row < rows.count(); row++) {
                samples.add(sample(rows, row));
              }
            };
          }
        };
    try {
      RunReport latest = runner.run(Sweep.of(problem, terahertz), 0, terahertz.length, sink);
      report = report == null ? latest : sum(report, latest);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return samples;
  }

  private SpectrumPoint sample(Rows rows, int row) {
    int[] orders = new int[1];
    rows.visitOrders(row, order -> orders[0]++);
    double value = target.quantity().of(rows, row);
    return new SpectrumPoint(
        rows.terahertz(row),
        target.dips() ? -value : value,
        Math.max(ROUNDING, noise(rows.error(row))),
        orders[0],
        rows.status(row));
  }

  /** An estimate far below the tolerance is not promised, so it is not relied on. */
  private double noise(double error) {
    if (Double.isNaN(error)) {
      return settings.tolerance();
    }
    return Math.min(1, Math.max(error, settings.tolerance() / 10));
  }

  private static RunReport sum(RunReport earlier, RunReport latest) {
    return new RunReport(
        latest.backend(),
        latest.device(),
        sum(earlier.statuses(), latest.statuses()),
        sum(earlier.methods(), latest.methods()),
        earlier.pointsOnCpu() + latest.pointsOnCpu(),
        Stream.concat(earlier.warnings().stream(), latest.warnings().stream()).toList(),
        latest.choice().or(earlier::choice));
  }

  private static <K> Map<K, Long> sum(Map<K, Long> one, Map<K, Long> other) {
    Map<K, Long> counts = new HashMap<>(one);
    other.forEach((key, count) -> counts.merge(key, count, Long::sum));
    return counts;
  }
}
