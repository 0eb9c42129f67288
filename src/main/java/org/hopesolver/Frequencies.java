package org.hopesolver;

import java.util.List;
import java.util.Objects;
import org.hopesolver.internal.optics.ResponseChecks;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ProblemSweeps;
import org.hopesolver.internal.sweep.Range;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;

/** The frequencies of a spectrum. A range is computed on demand, so its length costs no memory. */
public final class Frequencies {
  private final Axis.Numbers axis;

  private Frequencies(Axis.Numbers axis) {
    this.axis = axis;
  }

  /** Returns evenly spaced frequencies, both ends included. */
  public static Frequencies linear(Frequency from, Frequency to, long points) {
    return range(from, to, points, false);
  }

  /** Returns frequencies with evenly spaced logarithms, both ends included. */
  public static Frequencies logarithmic(Frequency from, Frequency to, long points) {
    return range(from, to, points, true);
  }

  /** Returns listed frequencies, in any order. The array is copied. */
  public static Frequencies terahertz(double... values) {
    double[] copy = values.clone();
    ResponseChecks.frequencies(copy, 0, copy.length);
    return new Frequencies(Axis.Numbers.of("frequency", "THz", copy));
  }

  /** Returns the count of frequencies. */
  public long size() {
    return axis.size();
  }

  /** Returns one frequency in THz. */
  public double terahertzAt(long index) {
    return axis.value(Objects.checkIndex(index, size()));
  }

  Sweep sweepOf(Problem problem) {
    return Sweep.of(problem, axis);
  }

  Sweep sweepOf(Problem problem, List<PolarizationState> polarizations) {
    return ProblemSweeps.ofPolarizations(problem, polarizations, axis);
  }

  private static Frequencies range(Frequency from, Frequency to, long points, boolean logarithmic) {
    if (points < 2 || points > Sweep.MAX_POINTS) {
      throw new IllegalArgumentException("a range has from 2 to 10¹² points, not " + points);
    }
    Range values = new Range(from.inTerahertz(), to.inTerahertz(), points, logarithmic);
    return new Frequencies(new Axis.Numbers("frequency", "THz", points, values, logarithmic));
  }
}
