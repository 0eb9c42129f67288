package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/**
 * An axis's values in ascending groups, each no wider than a pixel. No group is empty, so a group
 * that received no result is a true gap.
 */
final class PixelBins {
  /** A longer axis is a range, and so monotonic: this many of its values reach every pixel. */
  private static final int SAMPLES = 1 << 20;

  private final double[] lowest;
  private final double[] highest;

  /** Groups the values of an axis, which come in any order, for a count of pixels. */
  PixelBins(long size, LongToDoubleFunction values, PlotAxis axis, int pixels) {
    int samples = (int) Math.min(size, SAMPLES);
    double[] sorted = new double[samples];
    Arrays.setAll(sorted, i -> values.applyAsDouble(i * (size - 1) / Math.max(1, samples - 1)));
    Arrays.sort(sorted);
    if (samples == 0 || !axis.holds(sorted[0]) || !axis.holds(sorted[samples - 1])) {
      throw new IllegalArgumentException(
          axis.label() + " has no values, or one that its axis cannot show");
    }
    Scale scale = Scale.of(sorted[0], sorted[samples - 1], axis.logarithmic());
    double[] lows = new double[pixels + 1];
    double[] highs = new double[pixels + 1];
    int bin = -1;
    long lastPixel = -1;
    for (double value : sorted) {
      long pixel = Math.round(scale.fraction(value) * pixels);
      if (pixel > lastPixel) {
        lows[++bin] = value;
        lastPixel = pixel;
      }
      highs[bin] = value;
    }
    lowest = Arrays.copyOf(lows, bin + 1);
    highest = Arrays.copyOf(highs, bin + 1);
  }

  int count() {
    return lowest.length;
  }

  double min() {
    return lowest[0];
  }

  double max() {
    return highest[count() - 1];
  }

  double middle(int bin) {
    return (lowest[bin] + highest[bin]) / 2;
  }

  /** Returns the group of one of the axis's values. */
  int of(double value) {
    int found = Arrays.binarySearch(lowest, value);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Returns the group nearest to a place on a scale, or -1 where that is well past either end. */
  int nearest(Scale scale, double fraction) {
    double value = scale.valueAt(fraction);
    if (count() > 1 && (value < 2 * min() - middle(1) || value > 2 * max() - middle(count() - 2))) {
      return -1;
    }
    int bin = of(value);
    if (bin + 1 == count() || value <= highest[bin]) {
      return bin;
    }
    double below = Math.abs(fraction - scale.fraction(highest[bin]));
    return below <= Math.abs(scale.fraction(lowest[bin + 1]) - fraction) ? bin : bin + 1;
  }
}
