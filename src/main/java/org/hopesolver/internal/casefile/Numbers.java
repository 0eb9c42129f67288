package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.Axis;

/** A real parameter, in its dimension's base unit: one number, a list or a range. */
final class Numbers extends Parameter {
  private final Dimension dimension;
  private final LongToDoubleFunction values;
  private final boolean logarithmic;
  private final double lowest;
  private final double highest;

  /** Takes the numbers that were typed, among which are the extremes. */
  private Numbers(
      Node node,
      Dimension dimension,
      long size,
      LongToDoubleFunction values,
      boolean logarithmic,
      double... typed) {
    super(node, size);
    this.dimension = dimension;
    this.values = values;
    this.logarithmic = logarithmic;
    double least = typed[0];
    double most = typed[0];
    for (double value : typed) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    lowest = least;
    highest = most;
  }

  static Numbers read(Node node, Dimension dimension, Limit limit) {
    if (node.kind() == Node.Kind.TABLE) {
      RangeSpec range = RangeSpec.of(node);
      double from = number(range.from(), dimension, limit);
      double to = number(range.to(), dimension, limit);
      return new Numbers(
          node, dimension, range.points(), range.between(from, to), range.logarithmic(), from, to);
    }
    List<Node> items = Section.itemsOf(node);
    double[] listed = new double[items.size()];
    for (int i = 0; i < listed.length; i++) {
      listed[i] = number(items.get(i), dimension, limit);
    }
    return new Numbers(node, dimension, listed.length, i -> listed[(int) i], false, listed);
  }

  double at(long combination) {
    return values.applyAsDouble(indexIn(combination));
  }

  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }

  /** Returns a value with its unit, for a message. */
  String describe(double value) {
    return dimension.withUnit(Numerals.format(value));
  }

  /** Returns whether every value is 0. */
  boolean isZero() {
    return lowest == 0 && highest == 0;
  }

  /** Returns the value that lies farthest from 0. */
  double largest() {
    return -lowest > highest ? lowest : highest;
  }

  /** Returns whether any value is 0. */
  boolean includesZero() {
    if (lowest >= 0 || highest <= 0) {
      return lowest == 0 || highest == 0;
    }
    if (node().isRange()) {
      double part = Math.abs(values.applyAsDouble(0)) / (highest - lowest);
      return values.applyAsDouble(Math.round(part * (double) (size() - 1))) == 0;
    }
    for (long index = 0; index < size(); index++) {
      if (values.applyAsDouble(index) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the values as a case file would give them, in the base unit. */
  Object resolved() {
    if (node().isRange()) {
      Map<String, Object> range = new LinkedHashMap<>();
      range.put("from", resolved(0));
      range.put("to", resolved(size() - 1));
      range.put("points", size());
      range.put("spacing", logarithmic ? "log" : "linear");
      return range;
    }
    List<Object> all = new ArrayList<>();
    for (long index = 0; index < size(); index++) {
      all.add(resolved(index));
    }
    return isSwept() ? all : all.get(0);
  }

  private Object resolved(long index) {
    double value = values.applyAsDouble(index);
    return dimension == Dimension.NUMBER ? value : describe(value);
  }

  @Override
  Axis.Numbers axis(String name) {
    return new Axis.Numbers(name, dimension.column(), size(), values, logarithmic);
  }

  private static double number(Node node, Dimension dimension, Limit limit) {
    if (node.isRange()) {
      throw node.error("a range cannot stand inside a list; give one range, or list the values");
    }
    double value = node.parse(dimension::parse);
    if (!limit.allows(value)) {
      throw node.error(Spelling.quote(node.text()) + " is out of range; " + limit.mend());
    }
    return value;
  }
}
