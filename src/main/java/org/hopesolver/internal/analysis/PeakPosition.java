package org.hopesolver.internal.analysis;

import java.util.List;

/**
 * The very top of a maximum. Comparing values would place it only to the square root of their
 * noise, so it is the vertex of a polynomial, on a stencil that shrinks until that fits within the
 * noise.
 *
 * @param error how far its frequency may be off, in THz
 */
record PeakPosition(SpectrumPoint sample, double error) {
  /** A stencil has this many samples on each side of its middle. */
  private static final int REACH = 2;

  static PeakPosition of(SampledCurve spectrum, LocalMaximum maximum) {
    double from = shoulder(spectrum, maximum, maximum.top(), Side.BELOW, maximum.rise() / 4);
    double to = shoulder(spectrum, maximum, maximum.top(), Side.ABOVE, maximum.rise() / 4);
    SpectrumPoint highest = maximum.top();
    while (!spectrum.isFull() && SampledCurve.isDivisible(from, to)) {
      List<SpectrumPoint> row = spectrum.solve(SampledCurve.evenly(from, to));
      int best = highestWithin(row);
      List<SpectrumPoint> around =
          row.subList(Math.max(0, best - REACH), Math.min(row.size(), best + REACH + 1));
      from = around.get(0).terahertz();
      to = around.get(around.size() - 1).terahertz();
      if (!around.stream().allMatch(sample -> Double.isFinite(sample.value()))) {
        break;
      }
      highest = row.get(best);
      if (around.size() == 2 * REACH + 1) {
        Quartic fit = Quartic.through(around);
        if (fit.isSmoothWithinNoise()) {
          SpectrumPoint vertex = spectrum.solve(fit.vertex()).get(0);
          boolean fits = vertex.value() >= highest.value() - 2 * fit.noise();
          return fits && !fit.mayBeCorner()
              ? new PeakPosition(vertex, fit.vertexError())
              : bracketed(spectrum, fits ? vertex : highest, maximum);
        }
      }
    }
    return bracketed(spectrum, highest, maximum);
  }

  /** Where no polynomial fits, the top lies between the nearest samples that are surely lower. */
  private static PeakPosition bracketed(
      SampledCurve spectrum, SpectrumPoint top, LocalMaximum maximum) {
    return new PeakPosition(
        top,
        Math.max(
            top.terahertz() - shoulder(spectrum, maximum, top, Side.BELOW, 0),
            shoulder(spectrum, maximum, top, Side.ABOVE, 0) - top.terahertz()));
  }

  /** Returns the nearest frequency on one side at which the curve has surely fallen so far. */
  private static double shoulder(
      SampledCurve spectrum, LocalMaximum maximum, SpectrumPoint top, Side side, double fall) {
    for (SpectrumPoint sample : spectrum.beyond(top, side)) {
      if (sample.equals(maximum.valley(side)) || top.exceeds(sample, fall)) {
        return sample.terahertz();
      }
    }
    return maximum.valley(side).terahertz();
  }

  private static int highestWithin(List<SpectrumPoint> row) {
    int best = 1;
    for (int index = 2; index < row.size() - 1; index++) {
      best = row.get(index).value() > row.get(best).value() ? index : best;
    }
    return best;
  }
}
