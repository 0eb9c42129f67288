package org.hopesolver.internal.plot;

/** Places values along an axis: {@code from} at the fraction 0 and {@code to} at 1. */
record Scale(double from, double to, boolean logarithmic) {
  /** Returns the scale between two values, moved apart where they differ by rounding at most. */
  static Scale of(double from, double to, boolean logarithmic) {
    if (Math.abs(to - from) > 1e-13 * Math.abs(from) + Double.MIN_NORMAL) {
      return new Scale(from, to, logarithmic);
    }
    double half = Math.abs(from) < 1e-300 ? 1 : 0.1 * Math.abs(from);
    return new Scale(from - half, from + half, logarithmic && from > half);
  }

  double min() {
    return Math.min(from, to);
  }

  double max() {
    return Math.max(from, to);
  }

  double fraction(double value) {
    return (warp(value) - warp(from)) / (warp(to) - warp(from));
  }

  double valueAt(double fraction) {
    double warped = (1 - fraction) * warp(from) + fraction * warp(to);
    return logarithmic ? Math.exp(warped) : warped;
  }

  /** Returns this scale with a share of its length added at each end. */
  Scale widened(double share) {
    return share == 0 ? this : new Scale(valueAt(-share), valueAt(1 + share), logarithmic);
  }

  /** Returns this scale in a unit that is so many times smaller. */
  Scale times(double factor) {
    return new Scale(from * factor, to * factor, logarithmic);
  }

  boolean contains(double value) {
    return Math.abs(fraction(value) - 0.5) <= 0.5 + 1e-9;
  }

  private double warp(double value) {
    return logarithmic ? Math.log(value) : value;
  }
}
