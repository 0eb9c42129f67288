package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A top among a spectrum's samples, and the valleys that part it from its neighbours. */
record Hill(Sample below, Sample top, Sample above) {
  /** Returns the tops from which the curve surely falls by more than a prominence on both sides. */
  static List<Hill> among(Collection<Sample> samples, double prominence) {
    // Valleys and tops in turn. The last is the best so far, until the curve has surely turned.
    List<Sample> turns = new ArrayList<>(samples.stream().limit(1).toList());
    for (Sample sample : samples) {
      Sample last = turns.get(turns.size() - 1);
      boolean climbing = turns.size() % 2 == 0;
      if (climbing ? last.exceeds(sample, prominence) : sample.exceeds(last, prominence)) {
        turns.add(sample);
      } else if (climbing
          ? sample.value() - sample.noise() > last.value() - last.noise()
          : sample.value() + sample.noise() < last.value() + last.noise()) {
        turns.set(turns.size() - 1, sample);
      }
    }
    List<Hill> hills = new ArrayList<>();
    for (int top = 1; top + 1 < turns.size(); top += 2) {
      hills.add(new Hill(turns.get(top - 1), turns.get(top), turns.get(top + 1)));
    }
    return hills;
  }

  Sample valley(Side side) {
    return side == Side.ABOVE ? above : below;
  }

  /** Returns the height above the higher valley. */
  double rise() {
    return top.value() - Math.max(below.value(), above.value());
  }
}
