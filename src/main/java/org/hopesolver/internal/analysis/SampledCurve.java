package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one curve, which grow where a search looks closely. Searches only ever look
 * between samples, so they never leave the range for which the case's tables were checked.
 */
final class SampledCurve {
  /** An interval is cut into this many parts at a time. */
  private static final int PARTS = 8;

  /** An interval narrower than this share of its frequency is cut no further. */
  private static final double FINEST = 1e-12;

  /** The samples that may be added for each one of the grid. A peak takes about 200. */
  private static final int ALLOWANCE = 200;

  private static final int LEAST_ALLOWANCE = 20_000;
  private static final int MOST_ALLOWANCE = 2_000_000;

  private final int capacity;
  private final Function<double[], List<SpectrumPoint>> solver;
  private final NavigableMap<Double, SpectrumPoint> samples = new TreeMap<>();

  /** The frequencies at which the quantity turned out to have no value. */
  private final NavigableSet<Double> gaps = new TreeSet<>();

  /** Solves a grid, which may be in any order. */
  SampledCurve(Function<double[], List<SpectrumPoint>> solver, double[] grid) {
    this.solver = solver;
    capacity = grid.length + Math.min(MOST_ALLOWANCE, LEAST_ALLOWANCE + ALLOWANCE * grid.length);
    solve(grid);
  }

  /** Returns whether it is refined no further: a curve that is rough at every scale never ends. */
  boolean isFull() {
    return samples.size() >= capacity;
  }

  /** Returns the samples in ascending frequency, less those that are not finite. */
  Collection<SpectrumPoint> samples() {
    return samples.values();
  }

  /** Returns the samples from one frequency up to another, both included. */
  Collection<SpectrumPoint> between(double from, double to) {
    return samples.subMap(from, true, to, true).values();
  }

  /** Returns whether the quantity is known to lack a value somewhere between two frequencies. */
  boolean hasGap(double from, double to) {
    return !gaps.subSet(from, true, to, true).isEmpty();
  }

  /** Returns the samples on one side of another, the nearest first. */
  Collection<SpectrumPoint> beyond(SpectrumPoint start, Side side) {
    return (side == Side.ABOVE ? samples : samples.descendingMap())
        .tailMap(start.terahertz(), false)
        .values();
  }

  /** Returns a sample's neighbour, which the end of the range lacks. */
  @Nullable SpectrumPoint next(SpectrumPoint start, Side side) {
    var rest = beyond(start, side).iterator();
    return rest.hasNext() ? rest.next() : null;
  }

  /** Returns the sample at one end of the range. */
  SpectrumPoint end(Side side) {
    return (side == Side.ABOVE ? samples.lastEntry() : samples.firstEntry()).getValue();
  }

  /** Returns the highest sample from one frequency up to another. */
  SpectrumPoint highest(double from, double to) {
    return Collections.max(between(from, to), Comparator.comparingDouble(SpectrumPoint::value));
  }

  /** Solves more frequencies, and returns their samples in the same order. */
  List<SpectrumPoint> solve(double... terahertz) {
    List<SpectrumPoint> solved = solver.apply(terahertz);
    for (SpectrumPoint sample : solved) {
      if (Double.isFinite(sample.value())) {
        samples.putIfAbsent(sample.terahertz(), sample);
      } else {
        gaps.add(sample.terahertz());
      }
    }
    return solved;
  }

  /** Adds samples between two, and returns whether there was room for any. */
  boolean subdivide(SpectrumPoint one, SpectrumPoint other) {
    int known = samples.size();
    if (!isFull() && isDivisible(one.terahertz(), other.terahertz())) {
      solve(Arrays.copyOfRange(evenly(one.terahertz(), other.terahertz()), 1, PARTS));
    }
    return samples.size() > known;
  }

  /** Adds samples between one and each neighbour that differs from it by more than a step. */
  boolean smoothAround(SpectrumPoint centre, double step) {
    List<SpectrumPoint> steep = new ArrayList<>();
    for (Side side : Side.values()) {
      SpectrumPoint next = next(centre, side);
      if (next != null && (centre.exceeds(next, step) || next.exceeds(centre, step))) {
        steep.add(next);
      }
    }
    boolean added = false;
    for (SpectrumPoint next : steep) {
      added |= subdivide(centre, next);
    }
    return added;
  }

  static boolean isDivisible(double from, double to) {
    return Math.abs(to - from) > FINEST * to;
  }

  /** Returns the ends of an interval's equal parts, with its own ends exact. */
  static double[] evenly(double from, double to) {
    double[] points = new double[PARTS + 1];
    Arrays.setAll(points, index -> index == PARTS ? to : from + (to - from) * index / PARTS);
    return points;
  }
}
