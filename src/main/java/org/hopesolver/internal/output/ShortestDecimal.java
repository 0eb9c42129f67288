package org.hopesolver.internal.output;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Writes a double as the shortest decimal that reads back exactly, without allocating.
 *
 * <p>The digits come from R. Giulietti, "The Schubfach way to render doubles" (2020): scale by a
 * power of ten such that the double's rounding interval holds at least one integer and at most one
 * multiple of ten.
 */
final class ShortestDecimal {
  /** The free bytes that writing a number needs. */
  static final int ROOM = 32;

  private static final int DIGITS = 17;
  private static final long TEN_TO_8 = 100_000_000L;
  private static final long TEN_TO_16 = TEN_TO_8 * TEN_TO_8;
  private static final long HIDDEN_BIT = 1L << 52;
  private static final long ASCII_ZEROS = 0x3030303030303030L;
  private static final byte[] NAN = "NaN".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] INFINITY = "Infinity".getBytes(StandardCharsets.US_ASCII);

  private ShortestDecimal() {}

  /** Writes text such as 30.0, 0.25 or 1.5e-7 into a little-endian buffer, and returns its end. */
  static int write(double value, ByteBuffer out, int start) {
    if (Double.isNaN(value)) {
      out.put(start, NAN);
      return start + NAN.length;
    }
    long bits = Double.doubleToRawLongBits(value);
    out.put(start, (byte) '-');
    int at = start + (int) (bits >>> 63);
    if (Double.isInfinite(value)) {
      out.put(at, INFINITY);
      return at + INFINITY.length;
    }
    if (value == 0) {
      return writeZero(out, at) + 3;
    }
    int biased = (int) (bits >>> 52) & 0x7ff;
    long fraction = bits & (HIDDEN_BIT - 1);
    long significand = biased == 0 ? fraction : fraction | HIDDEN_BIT;
    int binary = Math.max(biased, 1) - 1075;
    // Just above a power of two, the double below is half as far away as the one above.
    boolean lopsided = fraction == 0 && biased > 1;
    // The floor of log₁₀ of the rounding interval's width: 2^binary, or 3/4 of that.
    int decimal = (binary * 1_262_611 - (lopsided ? 524_031 : 0)) >> 22;
    return layOut(shortest(significand, binary, decimal, lopsided), decimal, out, at);
  }

  /** Returns the roundest n for which n 10^decimal reads back as significand 2^binary. */
  private static long shortest(long significand, int binary, int decimal, boolean lopsided) {
    PowerOfTen scale = PowerOfTen.of(-decimal);
    int shift = binary + scale.binaryExponent() + 1;
    // All three are in quarters. A tie reads back as the even neighbour, so odd ones lose the ends.
    long odd = significand & 1;
    long value = scale.timesRoundedToOdd((4 * significand) << shift);
    long lowest = scale.timesRoundedToOdd((4 * significand - (lopsided ? 1 : 2)) << shift) + odd;
    long highest = scale.timesRoundedToOdd((4 * significand + 2) << shift) - odd;

    long tens = highest / 40 * 10;
    if (4 * tens >= lowest) {
      return tens;
    }
    long nearest = (value + 1 + ((value >> 2) & 1)) >> 2;
    return Math.max(nearest, (lowest + 3) >> 2);
  }

  private static int layOut(long digits, int decimal, ByteBuffer out, int at) {
    long padded = digits;
    int exponent = decimal + DIGITS - 1;
    while (padded < TEN_TO_16) {
      padded *= 10;
      exponent--;
    }
    if (exponent < 0 && exponent >= -4) {
      int first = writeZero(out, at) + 1 - exponent;
      return first + writeDigits(padded, out, first);
    }
    int count = writeDigits(padded, out, at + 1);
    boolean plain = exponent >= 0 && exponent < DIGITS - 1;
    int whole = plain ? exponent + 1 : 1;
    for (int i = 0; i < whole; i++) {
      out.put(at + i, out.get(at + i + 1));
    }
    out.put(at + whole, (byte) '.');
    int end = at + 1 + Math.max(count, whole + 1);
    return plain ? end : writeExponent(exponent, out, end);
  }

  /** Writes 0.000000, and returns where it starts. */
  private static int writeZero(ByteBuffer out, int at) {
    out.putLong(at, ASCII_ZEROS).put(at + 1, (byte) '.');
    return at;
  }

  /** Writes all 17 digits, and returns their count without the trailing zeros. */
  private static int writeDigits(long digits, ByteBuffer out, int at) {
    long upper = digits / TEN_TO_8;
    long first = upper / TEN_TO_8;
    long middle = digitBytes(upper - first * TEN_TO_8);
    long last = digitBytes(digits - upper * TEN_TO_8);
    out.put(at, (byte) ('0' + first));
    out.putLong(at + 1, middle | ASCII_ZEROS).putLong(at + 9, last | ASCII_ZEROS);
    int zeroBits =
        last == 0 ? 64 + Long.numberOfLeadingZeros(middle) : Long.numberOfLeadingZeros(last);
    return DIGITS - (zeroBits >> 3);
  }

  /** Spreads eight digits over eight bytes, first digit lowest, dividing all the lanes at once. */
  private static long digitBytes(long number) {
    long fours = number / 10_000 | (number % 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007f0000007fL;
    long twos = hundreds | (fours - 100 * hundreds) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000f000f000f000fL;
    return tens | (twos - 10 * tens) << 8;
  }

  private static int writeExponent(int exponent, ByteBuffer out, int start) {
    out.put(start, (byte) 'e').put(start + 1, (byte) '-');
    return writeWhole(Math.abs(exponent), out, start + (exponent < 0 ? 2 : 1));
  }

  /** Writes a whole number from 0 to 99,999,999, and returns its end. */
  static int writeWhole(int number, ByteBuffer out, int at) {
    long digits = digitBytes(number);
    int leadingZeros = Math.min(7, Long.numberOfTrailingZeros(digits) >> 3);
    out.putLong(at, (digits | ASCII_ZEROS) >>> (8 * leadingZeros));
    return at + 8 - leadingZeros;
  }
}
