package org.hopesolver.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The peaks of one curve, which a grid finds and further solving refines.
 *
 * @param undersampled whether a peak is narrower than the grid, so that its like may lie unseen
 * @param highestAtEnd whether the curve is highest at an end of its range, beyond which a peak may
 *     lie
 * @param undefined whether the quantity has no value in the range, so that there is no curve
 */
public record PeakSearch(
    List<Peak> peaks, boolean undersampled, boolean highestAtEnd, boolean undefined) {
  /** A top is resolved once its neighbours lie within this share of its rise. */
  private static final double RESOLVED = 0.05;

  /** Each pass may bring finer peaks to light. Only noise would go on for longer. */
  private static final int MOST_PASSES = 16;

  /** Searches a curve that can be no lower than {@code least} at any frequency. */
  static PeakSearch of(
      Function<double[], List<SpectrumPoint>> solver,
      double[] grid,
      double prominence,
      double least) {
    SampledCurve spectrum = new SampledCurve(solver, grid);
    List<SpectrumPoint> coarse = List.copyOf(spectrum.samples());
    if (coarse.size() < 2) {
      return new PeakSearch(List.of(), false, false, true);
    }
    // A top in the first or the last interval has no sample beyond it to show it.
    spectrum.subdivide(coarse.get(0), coarse.get(1));
    spectrum.subdivide(coarse.get(coarse.size() - 2), coarse.get(coarse.size() - 1));

    List<Peak> peaks = List.of();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      List<LocalMaximum> maxima = resolvedMaxima(spectrum, prominence);
      peaks = maxima.stream().map(maximum -> PeakShape.measure(spectrum, maximum, least)).toList();
      if (LocalMaximum.among(spectrum.samples(), prominence).size() == maxima.size()) {
        break;
      }
    }
    double[] ascending = coarse.stream().mapToDouble(SpectrumPoint::terahertz).toArray();
    return new PeakSearch(
        peaks,
        peaks.stream().anyMatch(peak -> peak.width() < spacingAt(peak.frequency(), ascending)),
        isHighestAtEnd(spectrum, prominence),
        false);
  }

  /** Returns the dips that these peaks of a negated curve stand for. */
  PeakSearch inverted() {
    return new PeakSearch(
        peaks.stream().map(Peak::inverted).toList(), undersampled, highestAtEnd, undefined);
  }

  /** Looks closely at each top and valley, where one maximum may turn out to be two. */
  private static List<LocalMaximum> resolvedMaxima(SampledCurve spectrum, double prominence) {
    while (true) {
      List<LocalMaximum> maxima = LocalMaximum.among(spectrum.samples(), prominence);
      boolean added = false;
      for (LocalMaximum maximum : maxima) {
        for (SpectrumPoint turn : List.of(maximum.below(), maximum.top(), maximum.above())) {
          added |= spectrum.smoothAround(turn, RESOLVED * maximum.rise());
        }
      }
      if (!added) {
        return maxima;
      }
    }
  }

  private static double spacingAt(double terahertz, double[] ascending) {
    int found = Arrays.binarySearch(ascending, terahertz);
    int next = Math.max(1, found < 0 ? -found - 1 : found);
    return ascending[next] - ascending[next - 1];
  }

  private static boolean isHighestAtEnd(SampledCurve spectrum, double prominence) {
    SpectrumPoint highest = spectrum.highest(0, Double.POSITIVE_INFINITY);
    boolean varies = spectrum.samples().stream().anyMatch(one -> highest.exceeds(one, prominence));
    return varies
        && !(highest.exceeds(spectrum.end(Side.BELOW), prominence)
            && highest.exceeds(spectrum.end(Side.ABOVE), prominence));
  }
}
