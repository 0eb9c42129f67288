package org.hopesolver.internal.casefile.table;

import org.hopesolver.internal.casefile.text.Spectral;

/** The frequencies between two ends, in THz. */
public record Band(double lowest, double highest) {
  /** How far, relatively, a change of units may move an end; half of what the model allows. */
  private static final double ROUNDING = 5e-13;

  /** Returns the band between two frequencies in either order. */
  public static Band between(double one, double other) {
    return new Band(Math.min(one, other), Math.max(one, other));
  }

  /** Returns whether two bands share a frequency. */
  public boolean meets(Band other) {
    return lowest <= other.highest && other.lowest <= highest;
  }

  /** Returns the band in some measure, such as "7 to 50 um". */
  public String in(Spectral spectral) {
    return spectral.span(lowest, highest);
  }

  boolean covers(Band other) {
    return other.lowest >= lowest * (1 - ROUNDING) && other.highest <= highest * (1 + ROUNDING);
  }

  /** Returns what it shares with a band that it meets. */
  Band overlap(Band other) {
    return new Band(Math.max(lowest, other.lowest), Math.min(highest, other.highest));
  }
}
