package org.hopesolver.internal.optics.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hopesolver.internal.tuning.ProfileTuning;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.SampledEnvelope;
import org.hopesolver.model.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's X(x) as straight lines between samples, cut into the runs on which it is not zero.
 * Positions are in periods, from the centre of the cell. See "Measured profiles" in
 * docs/mathematics.md.
 */
public final class Profile {
  /** Samples this close differ by rounding, and make a jump. */
  private static final double SAME_PLACE = 1e-12;

  /** A value below this share of the largest is a zero that rounding missed, such as sin π. */
  private static final double ROUNDED_ZERO = 1e-13;

  /** So many chords follow a built-in curve to 1e-9, once they are raised to keep its mean. */
  private static final int CHORDS = 1 << 13;

  /**
   * A stretch on which X is positive, but perhaps for its ends. It may pass the border of the cell.
   *
   * @param x the samples' positions, in which a jump stands twice. A closed run has those of the
   *     periods beside it too
   * @param closed whether it has no ends, and joins itself after a period
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Run(double from, double to, double[] x, double[] values, boolean closed) {
    /** Returns its width. */
    public double width() {
      return to - from;
    }

    /** Returns its largest X. */
    public double peak() {
      return Arrays.stream(values).max().orElseThrow();
    }

    /** Returns the last sample at or before a position, unless that is the last of all. */
    public int sampleBefore(double position) {
      int found = Arrays.binarySearch(x, position);
      int sample = found < 0 ? Math.max(0, -found - 2) : found;
      while (sample + 1 < x.length && x[sample + 1] <= position) {
        sample++;
      }
      return Math.min(sample, x.length - 2);
    }

    /**
     * Returns X at an offset from a position, on the line that starts at a sample. It keeps its
     * digits near a zero.
     */
    public double at(int sample, double position, double offset) {
      return (values[sample] * (x[sample + 1] - position - offset)
              + values[sample + 1] * (position - x[sample] + offset))
          / (x[sample + 1] - x[sample]);
    }

    /** Returns the integral of a function of X, by the midpoint rule on four parts of each line. */
    public double integral(DoubleUnaryOperator function) {
      double sum = 0;
      for (int sample = sampleBefore(from); x[sample] < to; sample++) {
        double step = (x[sample + 1] - x[sample]) / 4;
        for (int part = 0; part < 4 && step > 0; part++) {
          sum += step * function.applyAsDouble(at(sample, x[sample], (part + 0.5) * step));
        }
      }
      return sum;
    }
  }

  /** A straight line of X. */
  private record Line(double from, double to, double left, double right) {
    Line shifted(double by) {
      return new Line(from + by, to + by, left, right);
    }
  }

  private final List<Line> lines;
  private final int hash;
  private final List<Run> runs = new ArrayList<>();

  /** Takes ascending lines within one period. */
  private Profile(List<Line> lines) {
    this.lines = lines;
    hash = lines.hashCode();
    int count = lines.size();
    // Starting after the widest gap keeps the runs as close together as they can be.
    int first =
        IntStream.range(0, count)
            .filter(index -> !continues(index))
            .boxed()
            .max(Comparator.comparingDouble(this::gapBefore))
            .orElse(-1);
    if (first < 0 && count > 0) {
      runs.add(run(-count, 2 * count, true));
    }
    for (int start = first; start >= 0 && start < first + count; ) {
      int end = start + 1;
      while (continues(end)) {
        end++;
      }
      runs.add(run(start, end, false));
      start = end;
    }
  }

  /** Returns whether a sheet's envelope is one that only a profile describes. */
  public static boolean isNeeded(Sheet sheet) {
    return sheet.isPatterned()
        && !sheet.isAbsent()
        && sheet.shapes().isEmpty()
        && (sheet.envelope() instanceof SampledEnvelope
            || sheet.envelope() instanceof Envelope.Sinusoid
            || (sheet.envelope() instanceof Envelope.Ribbon ribbon && ribbon.fill() == 1));
  }

  /**
   * Returns the profile of a sheet with ribbons for its shapes, or with any envelope that is built
   * in.
   */
  public static Profile of(Sheet sheet, Length period) {
    if (sheet.envelope() instanceof SampledEnvelope sampled) {
      return of(sampled);
    }
    double[] x = new double[CHORDS + 1];
    double square = Math.pow(Math.PI / CHORDS, 2);
    if (sheet.envelope() instanceof Envelope.Sinusoid sinusoid && sheet.shapes().isEmpty()) {
      Arrays.setAll(x, sample -> (double) sample / CHORDS - 0.5);
      return of(
          x,
          Arrays.stream(x)
              .map(place -> Math.max(0, 1 + (sinusoid.at(place + 0.5) - 1) * (1 + square / 3)))
              .toArray());
    }
    if (sheet.envelope() instanceof Envelope.Ribbon ribbon
        && ribbon.profile() == Envelope.Ribbon.Profile.ELLIPTICAL) {
      Arrays.setAll(x, sample -> -ribbon.fill() / 2 * Math.cos(Math.PI * sample / CHORDS));
      return of(
          x,
          IntStream.rangeClosed(0, CHORDS)
              .mapToDouble(sample -> (1 + square / 6) * Math.sin(Math.PI * sample / CHORDS))
              .toArray());
    }
    return new Profile(
        Strip.of(sheet, period).stream()
            .map(
                strip ->
                    new Line(
                        strip.centre() - strip.width() / 2,
                        strip.centre() + strip.width() / 2,
                        1,
                        1))
            .sorted(Comparator.comparingDouble(Line::from))
            .toList());
  }

  /** Returns the profile of some samples. */
  public static Profile of(SampledEnvelope sampled) {
    return of(Arrays.stream(sampled.positions()).map(x -> x - 0.5).toArray(), sampled.values());
  }

  private static Profile of(double[] x, double[] samples) {
    double least = ROUNDED_ZERO * Arrays.stream(samples).max().orElseThrow();
    double[] values = Arrays.stream(samples).map(value -> value < least ? 0 : value).toArray();
    List<Line> lines = new ArrayList<>();
    for (int sample = 0; sample < x.length; sample++) {
      int next = (sample + 1) % x.length;
      Line line = new Line(x[sample], next == 0 ? x[0] + 1 : x[next], values[sample], values[next]);
      if (line.to - line.from > SAME_PLACE && line.left + line.right > 0) {
        lines.add(line);
      }
    }
    return new Profile(lines);
  }

  /** Returns its runs, ascending. There are none if X is zero throughout. */
  public List<Run> runs() {
    return runs;
  }

  /** Returns the gap between a run and the one before it. It is 0 where X only touches zero. */
  public double gapBeforeRun(int run) {
    int index = run % runs.size();
    double end = index == 0 ? runs.get(runs.size() - 1).to - 1 : runs.get(index - 1).to;
    double gap = runs.get(index).from - end;
    return gap < 4 * SAME_PLACE ? 0 : gap;
  }

  /** Returns its least sample that is not zero. It must have a run. */
  public double faintest() {
    return runs.stream()
        .flatMapToDouble(run -> Arrays.stream(run.values))
        .filter(value -> value > 0)
        .min()
        .orElseThrow();
  }

  /** Returns where it conducts. */
  public List<Strip> strips() {
    return runs.stream()
        .map(
            run ->
                new Strip(
                    Math.IEEEremainder((run.from + run.to) / 2, 1),
                    run.width(),
                    Envelope.Ribbon.Profile.STEP))
        .toList();
  }

  /** Returns whether X is zero somewhere, jumps, or changes too steeply for a uniform grid. */
  public boolean hasEdges() {
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      double steepest = ProfileTuning.STEEPEST_ON_A_GRID * Math.min(line.left, line.right);
      if (!continues(index)
          || line.left != line(index - 1).right
          || Math.abs(line.right - line.left) > steepest * (line.to - line.from)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Profile profile && hash == profile.hash && lines.equals(profile.lines);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns a line, counting on into the periods beside this one. */
  private Line line(int index) {
    return lines
        .get(Math.floorMod(index, lines.size()))
        .shifted(Math.floorDiv(index, lines.size()));
  }

  private double gapBefore(int index) {
    return line(index).from - line(index - 1).to;
  }

  /** Returns whether the current passes into a line from the one before. */
  private boolean continues(int index) {
    int own = index % lines.size();
    return gapBefore(own) < 4 * SAME_PLACE && line(own).left > 0 && line(own - 1).right > 0;
  }

  private Run run(int start, int end, boolean closed) {
    DoubleStream.Builder x = DoubleStream.builder().add(line(start).from);
    DoubleStream.Builder values = DoubleStream.builder().add(line(start).left);
    for (int index = start; index < end; index++) {
      Line line = line(index);
      if (index > start && line.left != line(index - 1).right) {
        x.add(line(index - 1).to);
        values.add(line.left);
      }
      x.add(line.to);
      values.add(line.right);
    }
    double from = closed ? line(-1).to : line(start).from;
    return new Run(
        from,
        line(closed ? lines.size() - 1 : end - 1).to,
        x.build().toArray(),
        values.build().toArray(),
        closed);
  }
}
