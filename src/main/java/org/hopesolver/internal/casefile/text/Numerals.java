package org.hopesolver.internal.casefile.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopesolver.model.Complex;

/** Reads and writes real and complex numbers, whatever the locale. */
public final class Numerals {
  /** A number without a sign, with a decimal point or comma, and an exponent in C or Fortran. */
  private static final String UNSIGNED =
      "(?:\\d++(?:\\.\\d*+|,\\d++)?+|[.,]\\d++)(?:[eEdD][+-]?\\d++)?+";

  private static final String REAL = "[+-]?" + UNSIGNED;

  private static final String IMAGINARY = "(?:(" + UNSIGNED + ") *\\*? *)?[ijIJ]";
  private static final Pattern COMPLEX =
      Pattern.compile(
          "\\(? *(?:(" + REAL + ") *(?=[+-]))?([+-]?) *" + IMAGINARY + " *\\)?\\s*+(.*)");
  private static final Pattern QUANTITY = Pattern.compile("(" + REAL + ")\\s*+(.*)");
  private static final Pattern NUMBER = Pattern.compile(REAL);
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /** A number and whatever follows it, which should be a unit. */
  public record Quantity(Complex number, String unit) {}

  private Numerals() {}

  /** Splits text such as "8um" or "0.5+2i mS", or throws with an example of the right form. */
  public static Quantity quantity(String typed, String example) {
    String text = Spelling.plain(typed);
    Matcher complex = COMPLEX.matcher(text);
    if (complex.matches() && (complex.group(3) != null || !startsWithLetter(complex.group(4)))) {
      double real = complex.group(1) == null ? 0 : unambiguous(complex.group(1));
      double imaginary = complex.group(3) == null ? 1 : unambiguous(complex.group(3));
      return new Quantity(
          new Complex(real, complex.group(2).equals("-") ? 0 - imaginary : imaginary),
          complex.group(4));
    }
    Matcher real = QUANTITY.matcher(text);
    if (!real.matches()) {
      throw new IllegalArgumentException(
          Spelling.quote(typed) + " is not a number; write it like " + example);
    }
    return new Quantity(new Complex(unambiguous(real.group(1)), 0), real.group(2));
  }

  /** Returns whether a comma in a number could as well set off thousands. */
  public static boolean mayGroupThousands(String number) {
    return THOUSANDS.matcher(number).matches();
  }

  /** Returns whether text is one real number and nothing else. */
  public static boolean isReal(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Returns the value of text for which {@link #isReal} holds. */
  public static double parse(String number) {
    double value = Double.parseDouble(number.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException(Spelling.quote(number) + " is too large; check it");
    }
    return value + 0.0; // Turns -0 into 0.
  }

  /** Returns the shortest plain text that reads back as this number. */
  public static String format(double value) {
    return Double.isFinite(value) ? format(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Returns a complex number as "2.1+0.05i", or as a real one where it is. */
  public static String format(Complex value) {
    double imaginary = value.imaginary();
    return format(value.real())
        + (imaginary == 0 ? "" : (imaginary > 0 ? "+" : "") + format(imaginary) + "i");
  }

  private static String format(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return Math.abs(stripped.precision() - stripped.scale()) < 8
        ? stripped.toPlainString()
        : stripped.toString();
  }

  /** Returns a number to six digits, for a message. */
  public static String rounded(double value) {
    return Double.isFinite(value)
        ? format(new BigDecimal(value, new MathContext(6)))
        : Double.toString(value);
  }

  private static boolean startsWithLetter(String text) {
    return !text.isEmpty() && Character.isLetter(text.charAt(0));
  }

  private static double unambiguous(String number) {
    if (mayGroupThousands(number)) {
      throw new IllegalArgumentException(
          "the comma in %s may mark decimals or thousands; write %s or %s"
              .formatted(number, number.replace(',', '.'), number.replace(",", "")));
    }
    return parse(number);
  }
}
