package org.hopesolver.model;

import java.util.Arrays;

/**
 * Samples joined by straight lines, and the last to the first of the next period. {@link
 * Envelope#sampled} makes one.
 */
public final class SampledEnvelope implements Envelope {
  private final double[] positions;
  private final double[] values;

  SampledEnvelope(double[] positions, double[] values) {
    Checks.require(positions.length > 0, "the count of samples must be positive", 0);
    Checks.require(
        values.length == positions.length,
        "the count of values must be " + positions.length,
        values.length);
    this.positions = positions.clone();
    this.values = values.clone();
    double previous = 0;
    for (int i = 0; i < positions.length; i++) {
      Checks.require(
          positions[i] >= previous && positions[i] <= 1,
          "each position must ascend from 0 to 1",
          positions[i]);
      Checks.notNegative("an envelope", values[i]);
      previous = positions[i];
    }
  }

  /** Returns x/d of each sample. */
  public double[] positions() {
    return positions.clone();
  }

  /** Returns X at each sample. */
  public double[] values() {
    return values.clone();
  }

  /** Returns whether X is zero throughout. */
  boolean isZero() {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }

  @Override
  public double at(double position) {
    int count = positions.length;
    int found = Arrays.binarySearch(positions, position);
    int right = found < 0 ? -found - 1 : found;
    while (right < count && positions[right] <= position) {
      right++;
    }
    double start = right == 0 ? positions[count - 1] - 1 : positions[right - 1];
    double end = right == count ? positions[0] + 1 : positions[right];
    double left = values[(right + count - 1) % count];
    return left + (values[right % count] - left) * ((position - start) / (end - start));
  }
}
