package org.hopesolver.internal.casefile;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.Range;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Complex;

/**
 * A range: <code>{ from = …, to = …, points = …, spacing = … }</code>, or with a {@code step}.
 *
 * @param first its first value, in the dimension's base unit
 * @param last its last value, which falls short of {@code to} where a step does not divide the
 *     range
 */
record RangeSpec(Node node, Complex first, Complex last, long points, boolean logarithmic) {
  private static final List<String> KEYS = List.of("from", "to", "points", "step", "spacing");

  /** A range within this share of a step of a whole count of steps is taken to have that count. */
  private static final double SLACK = 1e-6;

  /** Returns the values typed as {@code from} and {@code to}, once the range's keys are checked. */
  static List<Node> endsOf(Node node) {
    Section.requireKnownKeys(node, KEYS);
    return List.of(part(node, "from"), part(node, "to"));
  }

  static RangeSpec of(Node node, Dimension dimension) {
    List<Complex> ends =
        endsOf(node).stream().map(end -> end.parse(dimension::parseComplex)).toList();
    if (node.has("step")) {
      return stepped(node, ends.get(0), ends.get(1), dimension);
    }
    Node count = part(node, "points");
    long points = Section.wholeNumber(count);
    if (points < 1 || points > Sweep.MAX_POINTS) {
      throw count.error("a range has from 1 point to the limit of 1e12; give a count within that");
    }
    return new RangeSpec(node, ends.get(0), ends.get(1), points, isLogarithmic(node));
  }

  /** Steps from one end toward the other, whatever the step's sign, and never past it. */
  private static RangeSpec stepped(Node node, Complex from, Complex to, Dimension dimension) {
    Node typed = part(node, "step");
    if (node.has("points")) {
      throw typed.error("points is given too; keep only one of them");
    }
    if (isLogarithmic(node)) {
      throw typed.error("log spacing has no one step; give points in its place");
    }
    Complex step = typed.parse(dimension::parseComplex);
    Complex ratio = plusSteps(to, -1, from).dividedBy(step);
    double count = Math.abs(ratio.real());
    if (!(count < Sweep.MAX_POINTS)) {
      throw typed.error(
          "with this step the range passes the limit of 1e12 points; give a larger one");
    }
    double slack = SLACK + 4 * Math.ulp(count);
    if (Math.abs(ratio.imaginary()) > slack) {
      throw typed.error(
          "this step does not lead from one end to the other; give one that does, or give points");
    }
    long steps = (long) (count + slack);
    if (steps == 0 && count > 0) {
      throw typed.error("the step is longer than the whole range; check its number and unit");
    }
    Complex last =
        count - (double) steps <= slack
            ? to
            : plusSteps(from, ratio.real() < 0 ? -steps : steps, step);
    return new RangeSpec(node, from, last, steps + 1, false);
  }

  /** Works in decimals, so that three steps of 0.1 make 0.3. */
  private static Complex plusSteps(Complex start, long steps, Complex step) {
    DoubleBinaryOperator sum =
        (origin, size) ->
            BigDecimal.valueOf(size)
                .multiply(BigDecimal.valueOf(steps))
                .add(BigDecimal.valueOf(origin))
                .doubleValue();
    return new Complex(
        sum.applyAsDouble(start.real(), step.real()),
        sum.applyAsDouble(start.imaginary(), step.imaginary()));
  }

  /** Returns the real or the imaginary parts of the values. */
  Range values(ToDoubleFunction<Complex> part) {
    double from = part.applyAsDouble(first);
    double to = part.applyAsDouble(last);
    if (points == 1 && from != to) {
      throw node.error("one point cannot span a range; give more points, or a single value");
    }
    double ratio = from == to ? 1 : to / from;
    if (logarithmic && !(ratio > 0 && Double.isFinite(ratio))) {
      throw node.error("log spacing cannot reach or cross 0; move that end, or drop the spacing");
    }
    return new Range(from, to, points, logarithmic);
  }

  private static boolean isLogarithmic(Node range) {
    Node spacing = range.children().get("spacing");
    if (spacing == null) {
      return false;
    }
    return switch (Spelling.fold(spacing.text())) {
      case "log", "logarithmic" -> true;
      case "lin", "linear" -> false;
      default ->
          throw spacing.error(
              Spelling.quote(spacing.text()) + " is unknown; write \"linear\" or \"log\"");
    };
  }

  private static Node part(Node range, String key) {
    Node part = range.children().get(key);
    if (part == null) {
      throw range.error("the range lacks " + key + "; give from, to, and points or step");
    }
    return part;
  }
}
