package org.hopesolver.internal.method.general;

import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.Slots;

/**
 * Points that share a {@link SystemScheme}: their weights, which the host fills, and room for their
 * answers. A record holds one probe's answers for the two sources.
 */
public final class SystemBatch implements Slots {
  private final int count;
  private final int probes;
  private final int weightLength;
  private final int hostLength;
  private final int start;
  private final double[] numbers;

  /** Takes room for so many points, and for some more numbers of each that only the host reads. */
  public SystemBatch(SystemScheme scheme, int count, int hostNumbers, Arena arena) {
    this.count = count;
    probes = scheme.probes();
    weightLength = 2 * scheme.weightCount();
    hostLength = hostNumbers;
    start = arena.take(count * lengthOf(scheme, hostNumbers));
    numbers = arena.array();
  }

  /** Returns the count of doubles that a point takes. */
  public static int lengthOf(SystemScheme scheme, int hostNumbers) {
    return 2 * scheme.weightCount() + scheme.probes() * RECORD + hostNumbers;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int recordCount() {
    return probes;
  }

  /** Returns the one array that holds the weights, the answers and the host's numbers. */
  @Override
  public double[] amplitudes() {
    return numbers;
  }

  @Override
  public int firstRecordOf(int slot) {
    return firstWeightOf(count) + slot * probes * RECORD;
  }

  @Override
  public boolean needsOrders() {
    return true;
  }

  /** Returns the count of doubles in a point's weights. */
  public int weightLength() {
    return weightLength;
  }

  /** Returns where a slot's weights start, each as Re and Im. The slots follow one another. */
  public int firstWeightOf(int slot) {
    return start + slot * weightLength;
  }

  /** Returns where an answer starts. */
  public int answerOf(int slot, int probe, int source) {
    return firstRecordOf(slot) + probe * RECORD + source * SystemScheme.ANSWER;
  }

  /**
   * Takes the weights and the host's numbers of a batch with the same points, samples and orders.
   */
  public void copyWeights(SystemBatch other) {
    System.arraycopy(other.numbers, other.start, numbers, start, firstHostNumberOf(count) - start);
  }

  /** Adds the answers of the same points in another class of currents. */
  public void addAnswers(SystemBatch other) {
    int offset = other.firstRecordOf(0) - firstRecordOf(0);
    for (int at = firstRecordOf(0); at < firstRecordOf(count); at += SystemScheme.ANSWER) {
      for (int place = at; place < at + SystemScheme.SENSITIVITY; place++) {
        numbers[place] += other.numbers[place + offset];
      }
      int last = at + SystemScheme.SENSITIVITY;
      double root = Math.sqrt(numbers[last]) + Math.sqrt(other.numbers[last + offset]);
      numbers[last] = root * root;
    }
  }

  /** Returns where the host's own numbers for a slot start. */
  int firstHostNumberOf(int slot) {
    return firstRecordOf(count) + slot * hostLength;
  }
}
