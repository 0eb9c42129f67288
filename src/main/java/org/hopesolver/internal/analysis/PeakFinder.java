package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.plot.SweepQuantity;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.ProblemSweeps;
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

  /** Below this a rotation counts as past its jump from 90°. No true top lies so low. */
  private static final double PAST_JUMP_DEGREES = -89;

  /**
   * What counts as a resonance.
   *
   * @param dips whether it is a minimum of the quantity
   * @param prominence how far the curve must fall on both sides of it
   */
  public record Target(SweepQuantity quantity, boolean dips, double prominence) {
    /** Checks the quantity and the prominence. */
    public Target {
      if (quantity.extra().filter(column -> column.group() == ColumnGroup.AXIS).isPresent()) {
        throw new IllegalArgumentException(
            quantity
                + " has no peaks; to get their positions and widths in that unit, give --with axis");
      }
      if (!(prominence >= 0 && Double.isFinite(prominence))) {
        throw new IllegalArgumentException(
            "the prominence is a fall in the quantity, such as 0.01; not " + prominence);
      }
    }
  }

  private final Sweep sweep;
  private final SolverSettings settings;
  private final Target target;
  private final double[] grid;
  private @Nullable RunReport report;

  /** That of the combination being searched. */
  private double leastNoise;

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
    boolean bounded =
        target.quantity().isPower() && !sweep.problem(combination).structure().gainAllowed();
    double passiveLeast = target.dips() ? -1 : 0;
    leastNoise = leastNoise(sweep.problem(combination));
    PeakSearch search =
        PeakSearch.of(
            terahertz -> measure(runner, combination, terahertz),
            grid,
            target.prominence(),
            bounded ? passiveLeast : Double.NEGATIVE_INFINITY);
    return target.dips() ? search.inverted() : search;
  }

  /** Returns what has been solved so far, on the grid and in refining. */
  public RunReport report() {
    return Objects.requireNonNull(report);
  }

  /** Padé's ill-conditioned system turns rounding into noise, which must not pass for peaks. */
  private List<SpectrumPoint> measure(SweepRunner runner, long combination, double[] terahertz) {
    List<SpectrumPoint> samples = solve(runner, combination, terahertz);
    for (int repeat = 1; settings.method() == Method.HOPE && repeat <= REPEATS; repeat++) {
      double nudge = 1 + 1e-15 * repeat;
      List<SpectrumPoint> again =
          solve(
              runner, combination, Arrays.stream(terahertz).map(value -> value * nudge).toArray());
      for (int index = 0; index < terahertz.length; index++) {
        double change = Math.abs(again.get(index).value() - samples.get(index).value());
        samples.set(index, samples.get(index).blurred(change < 1 ? SAFETY * change : 1));
      }
    }
    return samples;
  }

  private List<SpectrumPoint> solve(SweepRunner runner, long combination, double[] terahertz) {
    List<SpectrumPoint> samples = new ArrayList<>(terahertz.length);
    Sweep spectrum =
        ProblemSweeps.ofCombination(
            sweep, combination, Axis.Numbers.of("frequency", "THz", terahertz));
    ExtraValues extras = new ExtraValues(spectrum);
    RunReport latest =
        runner.visit(
            spectrum,
            0,
            terahertz.length,
            true,
            ExtraColumn.detailsFor(target.quantity().extra().stream().toList()),
            rows -> {
              for (int row = 0; row < rows.count(); row++) {
                samples.add(sample(rows, row, extras));
              }
            });
    report = report == null ? latest : sum(report, latest);
    return samples;
  }

  private SpectrumPoint sample(Rows rows, int row, ExtraValues extras) {
    int[] orders = new int[1];
    rows.visitOrders(row, order -> orders[0]++);
    double noise = Math.max(ROUNDING, noise(rows.error(row)));
    ExtraColumn extra = target.quantity().extra().orElse(null);
    if (extra != null) {
      extras.read(rows, row);
      noise = extras.error(extra, noise);
    }
    double value = (target.dips() ? -1 : 1) * target.quantity().of(rows, row, extras);
    boolean pastJump =
        extra != null && extra.kind() == ExtraColumn.Kind.ROTATION && value < PAST_JUMP_DEGREES;
    return new SpectrumPoint(
        rows.terahertz(row), value, noise, 2 * orders[0] + (pastJump ? 1 : 0), rows.status(row));
  }

  private double noise(double error) {
    return Double.isNaN(error) ? settings.tolerance() : Math.min(1, Math.max(error, leastNoise));
  }

  /**
   * An estimate far below the tolerance is not promised, so it is not relied on. The curve of a
   * pattern in two directions may jump by the whole tolerance where the solver changes its grid or
   * its basis, and half of that on each side keeps such a step from passing for a peak.
   */
  private double leastNoise(Problem problem) {
    double tolerance = Sweep.toleranceOf(problem, settings);
    if (target.quantity().extra().filter(ExtraColumn::isPower).isPresent()) {
      // A row's error speaks of R, T and A, and the other powers are known only to the tolerance.
      return tolerance;
    }
    return PatternedStack.variesAlongY(problem.structure()) ? tolerance / 2 : tolerance / 10;
  }

  private static RunReport sum(RunReport earlier, RunReport latest) {
    return new RunReport(
        latest.backend(),
        latest.device(),
        sum(earlier.statuses(), latest.statuses()),
        sum(earlier.methods(), latest.methods()),
        sum(earlier.planar(), latest.planar()),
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
