package org.hopesolver.internal.sweep;

import java.util.List;
import java.util.function.LongToDoubleFunction;

/** One swept value: a column of the results. */
public sealed interface Axis {
  /** Returns the name without a unit, such as {@code fermi_level}. */
  String name();

  /** Returns the column's name, such as {@code fermi_level_eV}. */
  String column();

  /** Returns the count of values. */
  long size();

  /**
   * Numbers, computed on demand since a range may be too long to store.
   *
   * @param unit as it stands in a column's name, such as {@code um}; empty for a pure number
   * @param logarithmic whether the values are evenly spaced in their logarithm
   */
  record Numbers(
      String name, String unit, long size, LongToDoubleFunction values, boolean logarithmic)
      implements Axis {
    /** Returns an axis of listed values. */
    public static Numbers of(String name, String unit, double... values) {
      return new Numbers(name, unit, values.length, index -> values[(int) index], false);
    }

    @Override
    public String column() {
      return unit.isEmpty() ? name : name + "_" + unit;
    }

    /** Returns one value, in the axis's unit. */
    public double value(long index) {
      return values.applyAsDouble(index);
    }
  }

  /** Words, such as polarizations, models, complex numbers or file names. */
  record Words(String name, List<String> values) implements Axis {
    @Override
    public String column() {
      return name;
    }

    @Override
    public long size() {
      return values.size();
    }
  }
}
