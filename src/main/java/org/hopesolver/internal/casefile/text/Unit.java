package org.hopesolver.internal.casefile.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * A unit, as factor·10^exponent of its dimension's base unit.
 *
 * @param spellings the usual one first
 */
public record Unit(int exponent, double factor, List<String> spellings) {
  static Unit of(int exponent, String... spellings) {
    return new Unit(exponent, 1, List.of(spellings));
  }

  static Unit times(double factor, String... spellings) {
    return new Unit(0, factor, List.of(spellings));
  }

  /** Returns a value in the base unit. The decimal point moves exactly: 700 nm is 0.7 um. */
  public double toBase(double value) {
    return factor
        * (exponent == 0
            ? value
            : BigDecimal.valueOf(value).scaleByPowerOfTen(exponent).doubleValue());
  }

  boolean isSpelt(String typed) {
    String bare = bare(typed);
    for (String spelling : spellings) {
      if (bare(spelling).equals(bare)) {
        return true;
      }
    }
    return false;
  }

  /** Drops letter case and the marks that people put into cm^2/(V s) or leave out. */
  private static String bare(String unit) {
    StringBuilder kept = new StringBuilder();
    for (char letter : unit.toLowerCase(Locale.ROOT).toCharArray()) {
      if (" ^(){}*·⋅_".indexOf(letter) < 0) {
        kept.append(letter);
      }
    }
    return kept.toString();
  }
}
