package org.hopesolver.internal.casefile.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Pairs (x, y) from a table, with the line of each. */
final class Samples {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int[] lines = new int[16];
  private int size;

  void add(double x, double y, int line) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
      lines = Arrays.copyOf(lines, 2 * size);
    }
    xs[size] = x;
    ys[size] = y;
    lines[size] = line;
    size++;
  }

  int size() {
    return size;
  }

  double x(int index) {
    return xs[index];
  }

  double y(int index) {
    return ys[index];
  }

  int line(int index) {
    return lines[index];
  }

  double[] xs() {
    return Arrays.copyOf(xs, size);
  }

  double[] ys() {
    return Arrays.copyOf(ys, size);
  }

  /** Returns whether x never falls, or never rises. */
  boolean isOrdered() {
    return runs(1) || runs(-1);
  }

  /** Returns the pairs by ascending x. Descending ones are reversed, which keeps a jump's sides. */
  Samples sorted() {
    if (runs(1)) {
      return this;
    }
    IntStream order =
        runs(-1)
            ? IntStream.range(0, size).map(index -> size - 1 - index)
            : IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(this::x))
                .mapToInt(Integer::intValue);
    Samples sorted = new Samples();
    order.forEachOrdered(index -> sorted.add(xs[index], ys[index], lines[index]));
    return sorted;
  }

  /** Returns whether a pair has the x of the one before it, but another y. */
  boolean jumpsAt(int index) {
    return index > 0 && xs[index] == xs[index - 1] && ys[index] != ys[index - 1];
  }

  private boolean runs(int direction) {
    for (int index = 1; index < size; index++) {
      if (direction * (xs[index] - xs[index - 1]) < 0) {
        return false;
      }
    }
    return true;
  }
}
