package org.hopesolver.internal.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Some points of a {@link PointTable}, as runs of consecutive indices. Neighbours in a sweep are
 * mostly solved alike, so there are far fewer runs than points.
 */
public final class PointRuns {
  /** Each run's first point. */
  private int[] starts = new int[2];

  /** The count of points before each run, and then that of all. */
  private int[] before = new int[3];

  private int runs;

  /** Returns the points from {@code from} up to {@code to}. */
  public static PointRuns range(int from, int to) {
    PointRuns points = new PointRuns();
    points.add(from, to);
    return points;
  }

  /** Adds a point. */
  public void add(int point) {
    add(point, point + 1);
  }

  /** Adds the points from {@code from} up to {@code to}. */
  public void add(int from, int to) {
    if (runs == 0 || to(runs - 1) != from) {
      if (runs == starts.length) {
        starts = Arrays.copyOf(starts, 2 * runs);
        before = Arrays.copyOf(before, 2 * runs + 1);
      }
      starts[runs] = from;
      before[runs + 1] = before[runs];
      runs++;
    }
    before[runs] += to - from;
  }

  /** Returns the count of points. */
  public int count() {
    return before[runs];
  }

  /** Returns the count of runs. */
  public int runCount() {
    return runs;
  }

  /** Returns a run's first point. */
  public int from(int run) {
    return starts[run];
  }

  /** Returns the point after a run's last. */
  public int to(int run) {
    return starts[run] + before[run + 1] - before[run];
  }

  /** Returns how many points were added before this one. They must have been added ascending. */
  public int indexOf(int point) {
    int found = Arrays.binarySearch(starts, 0, runs, point);
    int run = found >= 0 ? found : -found - 2;
    return before[run] + point - starts[run];
  }

  /** Visits the points in the order in which they were added. */
  public void forEach(IntConsumer visitor) {
    for (int run = 0; run < runs; run++) {
      for (int point = from(run); point < to(run); point++) {
        visitor.accept(point);
      }
    }
  }

  /** Returns the same points in parts of at most this many. */
  public List<PointRuns> split(int most) {
    if (count() <= most) {
      return List.of(this);
    }
    List<PointRuns> parts = new ArrayList<>();
    forEach(
        point -> {
          if (parts.isEmpty() || parts.get(parts.size() - 1).count() == most) {
            parts.add(new PointRuns());
          }
          parts.get(parts.size() - 1).add(point);
        });
    return parts;
  }
}
