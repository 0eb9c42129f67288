package org.hopesolver.internal.sweep;

import java.math.BigDecimal;
import java.util.function.LongToDoubleFunction;

/** Evenly spaced values, computed on demand, with exact ends and round values where due. */
public final class Range implements LongToDoubleFunction {
  /** Whole numbers up to here are exact in a double. */
  private static final double EXACT = 0x1p53;

  private final double from;
  private final double to;
  private final long steps;
  private final boolean logarithmic;

  /** A power of ten that makes both ends whole numbers. */
  private final double scale;

  private final double scaledFrom;
  private final double scaledTo;
  private final boolean exact;

  /** Makes the range of two points or more. */
  public Range(double from, double to, long points, boolean logarithmic) {
    this.from = from;
    this.to = to;
    this.steps = points - 1;
    this.logarithmic = logarithmic;
    int decimals = Math.max(decimalsOf(from), decimalsOf(to));
    scale = Math.pow(10, decimals);
    scaledFrom = Math.rint(from * scale);
    scaledTo = Math.rint(to * scale);
    double largest = Math.max(scale, Math.max(Math.abs(scaledFrom), Math.abs(scaledTo)));
    exact = largest * (double) steps < EXACT / 4;
  }

  @Override
  public double applyAsDouble(long index) {
    if (index == 0 || index == steps) {
      return index == 0 ? from : to;
    }
    double done = (double) index;
    double all = (double) steps;
    if (exact && !logarithmic) {
      // Only the division rounds, so this is the double nearest to the decimal value.
      return (scaledFrom * (all - done) + scaledTo * done) / (scale * all);
    }
    double part = done / all;
    double value =
        logarithmic ? snapped(from * Math.pow(to / from, part)) : from + (to - from) * part;
    return Math.min(Math.max(value, Math.min(from, to)), Math.max(from, to));
  }

  /** Returns the value with the ends' count of decimals, where that is only roundings away. */
  private double snapped(double value) {
    double round = Math.rint(value * scale) / scale;
    return Math.abs(round - value) <= 4e-15 * Math.abs(value) ? round : value;
  }

  private static int decimalsOf(double value) {
    return Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
  }
}
