package org.hopesolver.internal.analysis;

import java.util.List;

/**
 * The very top of a hill. Comparing values would place it only to the square root of their noise,
 * so it is the vertex of a polynomial, on a stencil that shrinks until that fits within the noise.
 *
 * @param error how far its frequency may be off, in THz
 */
record Summit(Sample sample, double error) {
  /** A stencil has this many samples on each side of its middle. */
  private static final int REACH = 2;

  static Summit of(Spectrum spectrum, Hill hill) {
    double from = shoulder(spectrum, hill, hill.top(), Side.BELOW, hill.rise() / 4);
    double to = shoulder(spectrum, hill, hill.top(), Side.ABOVE, hill.rise() / 4);
    Sample highest = hill.top();
    while (!spectrum.isFull() && Spectrum.isDivisible(from, to)) {
      List<Sample> row = spectrum.solve(Spectrum.evenly(from, to));
      int best = highestWithin(row);
      List<Sample> around =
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
          Sample vertex = spectrum.solve(fit.vertex()).get(0);
          boolean fits = vertex.value() >= highest.value() - 2 * fit.noise();
          return fits && !fit.mayBeCorner()
              ? new Summit(vertex, fit.vertexError())
              : bracketed(spectrum, fits ? vertex : highest, hill);
        }
      }
    }
    return bracketed(spectrum, highest, hill);
  }

  /** Where no polynomial fits, the top lies between the nearest samples that are surely lower. */
  private static Summit bracketed(Spectrum spectrum, Sample top, Hill hill) {
    return new Summit(
        top,
        Math.max(
            top.terahertz() - shoulder(spectrum, hill, top, Side.BELOW, 0),
            shoulder(spectrum, hill, top, Side.ABOVE, 0) - top.terahertz()));
  }

  /** Returns the nearest frequency on one side at which the curve has surely fallen so far. */
  private static double shoulder(Spectrum spectrum, Hill hill, Sample top, Side side, double fall) {
    for (Sample sample : spectrum.beyond(top, side)) {
      if (sample.equals(hill.valley(side)) || top.exceeds(sample, fall)) {
        return sample.terahertz();
      }
    }
    return hill.valley(side).terahertz();
  }

  private static int highestWithin(List<Sample> row) {
    int best = 1;
    for (int index = 2; index < row.size() - 1; index++) {
      best = row.get(index).value() > row.get(best).value() ? index : best;
    }
    return best;
  }
}
