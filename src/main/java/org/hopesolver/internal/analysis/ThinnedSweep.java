package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;

/** Evenly spread points of a sweep, as a sweep of their own. Each axis keeps its ends. */
final class ThinnedSweep {
  /** By axis, with the frequencies last. */
  private final long[] wholeSizes;

  private final long[] sizes;
  private final Sweep sweep;

  /** Halves the longest axis until no more than this many points are left. */
  ThinnedSweep(Sweep whole, long mostPoints) {
    int last = whole.axes().size();
    wholeSizes =
        LongStream.concat(
                whole.axes().stream().mapToLong(Axis::size),
                LongStream.of(whole.frequencies().size()))
            .toArray();
    sizes = wholeSizes.clone();
    while (LongStream.of(sizes).reduce(1, Math::multiplyExact) > mostPoints) {
      int longest = 0;
      for (int axis = 1; axis <= last; axis++) {
        longest = sizes[axis] > sizes[longest] ? axis : longest;
      }
      sizes[longest] = (sizes[longest] + 1) / 2;
    }
    List<Axis> axes = new ArrayList<>();
    for (int axis = 0; axis < last; axis++) {
      axes.add(
          whole.axes().get(axis) instanceof Axis.Words words
              ? thin(words, axis)
              : thin((Axis.Numbers) whole.axes().get(axis), axis));
    }
    sweep =
        new Sweep(
            axes,
            thin(whole.frequencies(), last),
            thin(whole.spectral(), last),
            combination -> whole.problem(wholePoint(combination * sizes[last]) / wholeSizes[last]),
            whole.general());
  }

  Sweep sweep() {
    return sweep;
  }

  /** Returns a point's index in the whole sweep. */
  long wholePoint(long point) {
    long whole = 0;
    long stride = 1;
    long rest = point;
    for (int axis = sizes.length - 1; axis >= 0; axis--) {
      whole += stride * wholeIndex(axis, rest % sizes[axis]);
      rest /= sizes[axis];
      stride *= wholeSizes[axis];
    }
    return whole;
  }

  private long wholeIndex(int axis, long index) {
    return Math.round((double) index / Math.max(1, sizes[axis] - 1) * (wholeSizes[axis] - 1));
  }

  private Axis.Numbers thin(Axis.Numbers numbers, int axis) {
    return new Axis.Numbers(
        numbers.name(),
        numbers.unit(),
        sizes[axis],
        index -> numbers.value(wholeIndex(axis, index)),
        numbers.logarithmic());
  }

  private Axis.Words thin(Axis.Words words, int axis) {
    return new Axis.Words(
        words.name(),
        LongStream.range(0, sizes[axis])
            .mapToObj(index -> words.values().get((int) wholeIndex(axis, index)))
            .toList());
  }
}
