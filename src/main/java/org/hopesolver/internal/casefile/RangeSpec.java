package org.hopesolver.internal.casefile;

import java.util.List;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.Range;
import org.hopesolver.internal.sweep.Sweep;

/** A range as typed: <code>{ from = …, to = …, points = …, spacing = … }</code>. */
record RangeSpec(Node node, Node from, Node to, long points, boolean logarithmic) {
  private static final List<String> KEYS = List.of("from", "to", "points", "spacing");

  static RangeSpec of(Node node) {
    Section.requireKnownKeys(node, KEYS);
    Node count = part(node, "points");
    long points = Section.wholeNumber(count);
    if (points < 1 || points > Sweep.MAX_POINTS) {
      throw count.error("a range has from 1 point to the limit of 1e12; give a count within that");
    }
    return new RangeSpec(node, part(node, "from"), part(node, "to"), points, isLogarithmic(node));
  }

  /** Returns the values between two ends. */
  Range between(double first, double last) {
    if (points == 1 && first != last) {
      throw node.error("one point cannot span a range; give more points, or a single value");
    }
    double ratio = first == last ? 1 : last / first;
    if (logarithmic && !(ratio > 0 && Double.isFinite(ratio))) {
      throw node.error("log spacing cannot reach or cross 0; move that end, or drop the spacing");
    }
    return new Range(first, last, points, logarithmic);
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
      throw range.error("the range lacks " + key + "; give from, to and points");
    }
    return part;
  }
}
