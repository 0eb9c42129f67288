package org.hopesolver.internal.fields;

import java.util.stream.IntStream;
import org.hopesolver.model.Complex;

/**
 * A sheet's current Z₀J at some positions.
 *
 * @param x its component along x
 * @param y that along y
 * @param errors the estimated length of the error in each; NaN at a fixed resolution
 */
@SuppressWarnings("ArrayRecordComponent")
public record CurrentRow(Complex[] x, Complex[] y, double[] errors) {
  /** Returns the length of the vector at each position. */
  public double[] magnitudes() {
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.hypot(x[i].abs(), y[i].abs()))
        .toArray();
  }
}
