package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.model.Complex;

/** A real parameter, in its dimension's base unit: one number, a list or a range. */
final class Numbers extends Parameter {
  /**
   * The resolved case gives only the ends of a longer array, whose text would cost more than its
   * solve.
   */
  private static final int LONGEST_RESOLVED_ARRAY = 1000;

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
      RangeSpec range =
          node.memo().answer(List.of(dimension, limit), () -> rangeIn(node, dimension, limit));
      return new Numbers(
          node,
          dimension,
          range.points(),
          range.values(Complex::real),
          range.logarithmic(),
          range.first().real(),
          range.last().real());
    }
    double[] listed =
        node.memo().answer(List.of(dimension, limit), () -> listedIn(node, dimension, limit));
    return new Numbers(node, dimension, listed.length, i -> listed[(int) i], false, listed);
  }

  private static RangeSpec rangeIn(Node node, Dimension dimension, Limit limit) {
    RangeSpec.endsOf(node).forEach(end -> number(end, dimension, limit));
    return RangeSpec.of(node, dimension);
  }

  private static double[] listedIn(Node node, Dimension dimension, Limit limit) {
    Optional<GivenNumbers> array = node.given(GivenNumbers.class);
    if (array.isEmpty()) {
      return Section.itemsOf(node).stream()
          .mapToDouble(item -> number(item, dimension, limit))
          .toArray();
    }
    node.samples().forEach(end -> number(end, dimension, limit));
    try {
      return array.get().in(dimension);
    } catch (IllegalArgumentException wrong) {
      throw new InputException(node.place(), wrong);
    }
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
    return ascending().anyWithin(0, 0);
  }

  /** Returns the values in ascending order. A range's are still computed on demand. */
  Ascending ascending() {
    if (node().isRange()) {
      boolean rises = values.applyAsDouble(0) == lowest;
      return new Ascending(
          size(), index -> values.applyAsDouble(rises ? index : size() - 1 - index));
    }
    double[] sorted = LongStream.range(0, size()).mapToDouble(values).sorted().toArray();
    return new Ascending(size(), index -> sorted[(int) index]);
  }

  /** Values that never fall. */
  record Ascending(long size, LongToDoubleFunction values) {
    /** Returns whether any lies between two bounds, or on one. */
    boolean anyWithin(double least, double most) {
      long first = 0;
      for (long end = size; first < end; ) {
        long middle = (first + end) / 2;
        if (values.applyAsDouble(middle) < least) {
          first = middle + 1;
        } else {
          end = middle;
        }
      }
      return first < size && values.applyAsDouble(first) <= most;
    }
  }

  /** Returns the values as a case file would give them, in the base unit. */
  Object resolved() {
    return node().memo().answer(dimension, this::resolve);
  }

  private Object resolve() {
    boolean cut = size() > LONGEST_RESOLVED_ARRAY && node().given(GivenNumbers.class).isPresent();
    if (node().isRange() || cut) {
      Map<String, Object> range = new LinkedHashMap<>();
      range.put("from", resolved(0));
      range.put("to", resolved(size() - 1));
      range.put("points", size());
      range.put("spacing", cut ? "listed" : logarithmic ? "log" : "linear");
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
