package org.hopesolver.internal.analysis;

import java.util.Arrays;
import org.hopesolver.internal.casefile.Quantities;
import org.hopesolver.internal.casefile.text.Spelling;

/** Evenly spaced positions in µm, both ends included. */
public record FieldAxis(double from, double to, int count) {
  public static final String SYNTAX = "FROM[:TO[:POINTS]]";

  /** The most positions along one axis. */
  private static final int MOST_POINTS = 100_000;

  /** Further out, in µm, a double no longer holds the wave's phase. */
  private static final double FURTHEST = 1e7;

  /** Returns a single position. */
  public static FieldAxis at(double position) {
    return new FieldAxis(position, position, 1);
  }

  /** Returns whether an option's text gives a range, and not one position. */
  public static boolean isRange(String text) {
    return text.contains(":");
  }

  /** Returns whether it has more than one position. */
  public boolean isRange() {
    return count > 1;
  }

  public double length() {
    return to - from;
  }

  /** Reads one position, or a range whose count may be left out. */
  public static FieldAxis parse(String option, String text, int usualCount) {
    String[] parts = text.split(":", -1);
    if (parts.length > 3) {
      throw error(option, text, "has too many colons");
    }
    double from = Quantities.micrometres(option, parts[0]);
    double to = parts.length == 1 ? from : Quantities.micrometres(option, parts[1]);
    if (Math.max(Math.abs(from), Math.abs(to)) > FURTHEST) {
      throw error(option, text, "reaches past 10 m");
    }
    if (parts.length == 1) {
      return at(from);
    }
    if (from == to) {
      throw error(option, text, "ends where it starts");
    }
    String typed = parts.length == 3 ? parts[2].strip() : Integer.toString(usualCount);
    int count = typed.matches("[0-9]{1,9}") ? Integer.parseInt(typed) : 0;
    if (count < 2 || count > MOST_POINTS) {
      throw error(option, text, "needs a whole number of points from 2 to " + MOST_POINTS);
    }
    return new FieldAxis(Math.min(from, to), Math.max(from, to), count);
  }

  /** Returns the positions. One that misses zero only by rounding is zero. */
  public double[] positions() {
    double[] positions = new double[count];
    Arrays.setAll(
        positions,
        index -> {
          if (index == 0 || index == count - 1) {
            return index == 0 ? from : to;
          }
          double position = (from * (count - 1 - index) + to * index) / (count - 1);
          return Math.abs(position) < 1e-14 * (to - from) ? 0 : position;
        });
    return positions;
  }

  private static IllegalArgumentException error(String option, String text, String fault) {
    return new IllegalArgumentException(
        "%s: %s %s; write it like -2um:2um:200, -2um:2um or 10nm"
            .formatted(option, Spelling.quote(text), fault));
  }
}
