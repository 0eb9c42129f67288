package org.hopesolver.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A mark on an axis at a round value. A minor one has an empty label. */
record Tick(double value, String label) {
  private static final List<Integer> ROUND_DIGITS = List.of(1, 2, 5);

  /** Returns a scale's ticks, with no more labels than {@code most}, or than 3. */
  static List<Tick> along(Scale scale, int most) {
    boolean decades = scale.logarithmic() && scale.max() >= 10 * scale.min();
    List<Tick> ticks =
        decades ? logarithmic(scale, Math.max(most, 3)) : even(scale, Math.max(most, 3));
    return ticks.stream().filter(tick -> scale.contains(tick.value)).toList();
  }

  /** Returns those ticks with their labels in another unit than the scale's. */
  static List<Tick> along(Scale scale, DisplayUnit unit, int most) {
    return along(scale.times(unit.factor()), most).stream()
        .map(tick -> new Tick(tick.value / unit.factor(), tick.label))
        .toList();
  }

  boolean major() {
    return !label.isEmpty();
  }

  private static List<Tick> even(Scale scale, int most) {
    BigDecimal step = roundUp(scale.max() / most - scale.min() / most);
    long first = (long) Math.floor(scale.min() / step.doubleValue());
    double largest = Math.max(-scale.min(), scale.max());
    return LongStream.rangeClosed(first, first + most + 1)
        .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
        .map(value -> new Tick(value.doubleValue(), NumberLabels.of(value, largest)))
        .toList();
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is no less than a value. */
  private static BigDecimal roundUp(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    return ROUND_DIGITS.stream()
        .map(digit -> BigDecimal.valueOf(digit, -exponent))
        .filter(round -> round.doubleValue() >= value)
        .findFirst()
        .orElse(BigDecimal.valueOf(1, -exponent - 1));
  }

  private static List<Tick> logarithmic(Scale scale, int most) {
    double low = Math.log10(scale.min());
    double high = Math.log10(scale.max());
    // Over many decades, only every so many of them is labelled.
    int stride = (int) Math.ceil((high - low) / most);
    boolean labelsWithinDecades = high - low < 2 || 3 * (high - low) <= most;
    boolean powers = low < -3.5 || high > 4.5;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high + 1; exponent++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -exponent);
        boolean labelled =
            labelsWithinDecades
                ? ROUND_DIGITS.contains(digit)
                : digit == 1 && exponent % stride == 0;
        String label =
            powers ? NumberLabels.scientific(value).replace("1×", "") : NumberLabels.plain(value);
        ticks.add(new Tick(value.doubleValue(), labelled ? label : ""));
      }
    }
    return ticks;
  }
}
