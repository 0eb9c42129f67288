package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A top among a spectrum's samples, and the valleys that part it from its neighbours. */
record LocalMaximum(SpectrumPoint below, SpectrumPoint top, SpectrumPoint above) {
  /** Returns the tops from which the curve surely falls by more than a prominence on both sides. */
  static List<LocalMaximum> among(Collection<SpectrumPoint> samples, double prominence) {
    // Valleys and tops in turn. The last is the best so far, until the curve has surely turned.
    List<SpectrumPoint> turns = new ArrayList<>(samples.stream().limit(1).toList());
    for (SpectrumPoint sample : samples) {
      SpectrumPoint last = turns.get(turns.size() - 1);
      boolean climbing = turns.size() % 2 == 0;
      if (climbing ? last.exceeds(sample, prominence) : sample.exceeds(last, prominence)) {
        turns.add(sample);
      } else if (climbing
          ? sample.value() - sample.noise() > last.value() - last.noise()
          : sample.value() + sample.noise() < last.value() + last.noise()) {
        turns.set(turns.size() - 1, sample);
      }
    }
    List<LocalMaximum> maxima = new ArrayList<>();
    for (int top = 1; top + 1 < turns.size(); top += 2) {
      maxima.add(new LocalMaximum(turns.get(top - 1), turns.get(top), turns.get(top + 1)));
    }
    return maxima;
  }

  SpectrumPoint valley(Side side) {
    return side == Side.ABOVE ? above : below;
  }

  /** Returns the height above the higher valley. */
  double rise() {
    return top.value() - Math.max(below.value(), above.value());
  }
}
