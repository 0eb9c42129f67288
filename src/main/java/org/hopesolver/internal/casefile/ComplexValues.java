package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.sweep.Range;
import org.hopesolver.model.Complex;

/** Values that may be complex: a permittivity, an index or a conductivity. */
final class ComplexValues {
  /** Complex values are words in the results, and words are stored. */
  private static final int MAX_RANGE_POINTS = 100_000;

  private static final String EXAMPLE = "3.9 or \"2.1+0.05i\", or as { file = \"table.csv\" }";

  private ComplexValues() {}

  /** Returns whether every value is a real number of one dimension, and so makes a number axis. */
  static boolean areReal(Node node) {
    return node.memo().answer("real", () -> areReal(node.samples()));
  }

  private static boolean areReal(List<Node> samples) {
    for (Node sample : samples) {
      if (sample.kind() != Node.Kind.SCALAR
          || quantity(sample).number().imaginary() != 0
          || dimensionOf(sample) != dimensionOf(samples.get(0))) {
        return false;
      }
    }
    return !samples.isEmpty();
  }

  /** Returns a conductance for a scalar with a unit, since only a conductivity may have one. */
  static Dimension dimensionOf(Node scalar) {
    return quantity(scalar).unit().isEmpty() ? Dimension.NUMBER : Dimension.CONDUCTANCE;
  }

  /** Returns the points of a range along a straight line in the complex plane. */
  static List<Node> expand(Node node) {
    return expand(node, dimensionOf(RangeSpec.endsOf(node).get(0)));
  }

  /** Returns the points of a range whose values become words in the results. */
  static List<Node> expand(Node node, Dimension dimension) {
    RangeSpec range = RangeSpec.of(node, dimension);
    if (range.points() > MAX_RANGE_POINTS) {
      throw node.error(
          "a range of complex numbers or of polarizations has a limit of 100000 points; give fewer");
    }

    Range real = range.values(Complex::real);
    Range imaginary = range.values(Complex::imaginary);
    List<Node> points = new ArrayList<>();
    for (int i = 0; i < range.points(); i++) {
      Complex value = new Complex(real.applyAsDouble(i), imaginary.applyAsDouble(i));
      points.add(
          Node.scalar(node.origin(), node.path(), dimension.withUnit(Numerals.format(value))));
    }
    return points;
  }

  private static Numerals.Quantity quantity(Node scalar) {
    return scalar.parse(text -> Numerals.quantity(text, EXAMPLE));
  }
}
