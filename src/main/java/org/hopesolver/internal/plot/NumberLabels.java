package org.hopesolver.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** Numbers as they are printed in a picture, the same in every locale. */
final class NumberLabels {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private NumberLabels() {}

  /** Returns a value in the notation that suits a magnitude, such as its axis's largest. */
  static String of(BigDecimal value, double magnitude) {
    if (magnitude >= 1e-3 && magnitude < 1e6) {
      return plain(value);
    }
    return value.signum() == 0 ? "0" : scientific(value);
  }

  /** Returns values with six digits at most, or as many more as tell them apart. */
  static List<String> distinct(double[] values) {
    long different = Arrays.stream(values).distinct().count();
    for (int digits = 6; ; digits++) {
      MathContext rounding = new MathContext(digits);
      List<String> texts =
          Arrays.stream(values)
              .mapToObj(
                  value ->
                      of(new BigDecimal(value, rounding).stripTrailingZeros(), Math.abs(value)))
              .toList();
      if (digits == 17 || texts.stream().distinct().count() == different) {
        return texts;
      }
    }
  }

  static String plain(BigDecimal value) {
    return value.toPlainString().replace('-', '−');
  }

  /** Returns a value such as 2×10⁻⁶ . */
  static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    String mantissa = plain(value.scaleByPowerOfTen(-exponent).stripTrailingZeros());
    StringBuilder text = new StringBuilder(mantissa + "×10");
    Integer.toString(exponent)
        .chars()
        .forEach(digit -> text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }
}
