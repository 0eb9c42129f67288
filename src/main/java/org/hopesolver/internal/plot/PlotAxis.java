package org.hopesolver.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * An axis of a picture, or the scale of its colours.
 *
 * @param label the name, and the unit too where that is fixed, as in {@code Time (s)}
 * @param unit that of the values, as a column spells it, if the picture may change its prefix
 * @param from the value at the left or the bottom; NaN to fit the data
 * @param to the value at the other end, which may be the smaller; NaN to fit the data
 */
public record PlotAxis(String label, String unit, boolean logarithmic, double from, double to) {
  /** Returns an even axis that fits the data. */
  public static PlotAxis linear(String label) {
    return new PlotAxis(label, "", false, Double.NaN, Double.NaN);
  }

  /** Returns a logarithmic axis that fits the data. Only positive values have a place on it. */
  public static PlotAxis log(String label) {
    return new PlotAxis(label, "", true, Double.NaN, Double.NaN);
  }

  /** Returns this axis with fixed ends. */
  public PlotAxis between(double start, double end) {
    if (!holds(start) || !holds(end)) {
      throw new IllegalArgumentException(label + " cannot run from " + start + " to " + end);
    }
    return new PlotAxis(label, unit, logarithmic, start, end);
  }

  /**
   * Returns this axis for values in a unit, such as {@code um}, which the picture may show as nm.
   */
  public PlotAxis in(String columnUnit) {
    return new PlotAxis(label, columnUnit, logarithmic, from, to);
  }

  /** Returns the unit of its label and its ticks, once its scale is known. */
  DisplayUnit unitOn(Scale scale) {
    return DisplayUnit.of(
        unit, scale.logarithmic() ? scale.valueAt(0.5) : Math.max(-scale.min(), scale.max()));
  }

  /** Returns this axis with its ends fixed at two values, and a share of its length beyond each. */
  PlotAxis around(double least, double greatest, double margin) {
    Scale scale = scale(DoubleStream.of(least, greatest), margin);
    return between(scale.from(), scale.to());
  }

  /** Returns whether a value has a place on such an axis, between its ends or not. */
  boolean holds(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  /** Returns the scale between the fixed ends, or else over the values and a share more. */
  Scale scale(DoubleStream values, double margin) {
    if (!Double.isNaN(from)) {
      return Scale.of(from, to, logarithmic);
    }
    DoubleSummaryStatistics range = values.filter(this::holds).summaryStatistics();
    return range.getCount() == 0
        ? Scale.of(1, 1, logarithmic)
        : Scale.of(range.getMin(), range.getMax(), logarithmic).widened(margin);
  }
}
