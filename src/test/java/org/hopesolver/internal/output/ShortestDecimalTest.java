package org.hopesolver.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestDecimalTest {
  private final ByteBuffer buffer =
      ByteBuffer.allocate(ShortestDecimal.ROOM).order(ByteOrder.LITTLE_ENDIAN);

  // The digits are those of Python's repr.
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0",
        "-0.0",
        "1.0",
        "30.0",
        "-12.5",
        "0.1",
        "0.30000000000000004",
        "0.0001",
        "9.9e-5",
        "1.0e-7",
        "1234567890123456.0",
        "1.0e16",
        "1.0e23",
        "2.0e23",
        "5.0e-324",
        "-2.2250738585072014e-308",
        "1.7976931348623157e308",
        "-0.00012345678901234567",
        "NaN",
        "Infinity",
        "-Infinity"
      })
  void writesKnownNumbers(String text) {
    assertThat(format(Double.parseDouble(text))).isEqualTo(text);
  }

  @Test
  void isShortestAndNearestAroundEveryPowerOfTwo() {
    for (int exponent = -1073; exponent <= 1023; exponent++) {
      double power = Math.scalb(1.0, exponent);
      checkShortestAndNearest(power);
      checkShortestAndNearest(Math.nextDown(power));
      checkShortestAndNearest(Math.nextUp(power));
    }
  }

  @Test
  void isShortestAndNearestForRandomNumbers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      checkShortestAndNearest(Double.longBitsToDouble(random.nextLong(1, 0x7ff0000000000000L)));
      checkShortestAndNearest(random.nextDouble());
      checkShortestAndNearest(random.nextInt(1, 1_000_000) / 1000.0);
      checkShortestAndNearest(Math.scalb((double) random.nextLong(1, 1L << 53), i % 12 - 6));
    }
  }

  @Test
  void readsBackExactly() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 100_000; i++) {
      double value = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-70, 70));
      assertThat(Double.parseDouble(format(value))).isEqualTo(value);
    }
  }

  @Test
  void writesWholeNumbers() {
    for (int number : new int[] {0, 7, 10, 99, 100, 9999, 10_000, 32_768, 99_999_999}) {
      assertThat(text(ShortestDecimal.writeWhole(number, buffer, 0))).isEqualTo("" + number);
    }
  }

  /** Checks the definition itself, in exact arithmetic. */
  private void checkShortestAndNearest(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal written = new BigDecimal(format(value)).stripTrailingZeros();
    int digits = written.precision();
    if (digits > 1) {
      assertThat(neighboursThatReadBack(value, digits - 1)).as("shorter than " + written).isEmpty();
    }
    BigDecimal nearest =
        neighboursThatReadBack(value, digits).stream()
            .min(Comparator.comparing(candidate -> candidate.subtract(exact).abs()))
            .orElseThrow();
    assertThat(written).isEqualByComparingTo(nearest);
  }

  private static List<BigDecimal> neighboursThatReadBack(double value, int digits) {
    return Stream.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)
        .map(mode -> new BigDecimal(value, new MathContext(digits, mode)))
        .filter(candidate -> Double.parseDouble(candidate.toString()) == value)
        .toList();
  }

  private String format(double value) {
    return text(ShortestDecimal.write(value, buffer, 0));
  }

  private String text(int length) {
    return new String(buffer.array(), 0, length, StandardCharsets.US_ASCII);
  }
}
