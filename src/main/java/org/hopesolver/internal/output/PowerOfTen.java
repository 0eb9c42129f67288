package org.hopesolver.internal.output;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The leading 128 bits of a power of ten, rounded up.
 *
 * @param binaryExponent the floor of the power's logarithm to base 2
 */
record PowerOfTen(long high, long low, int binaryExponent) {
  private static final int LARGEST = 324;

  // Filled on demand, since a run needs few. Threads may race: a record's fields are final.
  private static final @Nullable PowerOfTen[] KNOWN = new PowerOfTen[2 * LARGEST + 1];

  /** Returns 10^exponent, for any exponent that a double needs. */
  static PowerOfTen of(int exponent) {
    PowerOfTen power = KNOWN[exponent + LARGEST];
    if (power == null) {
      power = compute(exponent);
      KNOWN[exponent + LARGEST] = power;
    }
    return power;
  }

  private static PowerOfTen compute(int exponent) {
    BigInteger numerator = BigInteger.TEN.pow(Math.max(exponent, 0));
    BigInteger denominator = BigInteger.TEN.pow(Math.max(-exponent, 0));
    int binary = exponent >= 0 ? numerator.bitLength() - 1 : -denominator.bitLength();
    numerator = numerator.shiftLeft(Math.max(127 - binary, 0));
    denominator = denominator.shiftLeft(Math.max(binary - 127, 0));
    BigInteger bits = numerator.subtract(BigInteger.ONE).divide(denominator).add(BigInteger.ONE);
    return new PowerOfTen(bits.shiftRight(64).longValue(), bits.longValue(), binary);
  }

  /** Returns these bits times a positive factor over 2¹²⁸, made odd if that is not whole. */
  long timesRoundedToOdd(long factor) {
    long carried = unsignedMultiplyHigh(low, factor);
    long fraction = high * factor + carried;
    long carry = Long.compareUnsigned(fraction, carried) < 0 ? 1 : 0;
    // The fraction's last bit may come from having rounded the power up.
    return (unsignedMultiplyHigh(high, factor) + carry) | (fraction >>> 1 == 0 ? 0 : 1);
  }

  private static long unsignedMultiplyHigh(long unsigned, long positive) {
    return Math.multiplyHigh(unsigned, positive) + ((unsigned >> 63) & positive);
  }
}
