package org.hopesolver.internal.method.grid;

import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.Envelope;

/**
 * The dense system e_p + g_p Σ_q X̂_(p-q) e_q = δ_p0, with X̂ the discrete transform of X.
 *
 * <p>See "Collocation" in docs/mathematics.md.
 *
 * @param coefficients X̂_k for k from 0 to N - 1, as pairs of Re and Im
 */
@SuppressWarnings("ArrayRecordComponent")
public record CollocationScheme(FourierGrid grid, double[] coefficients) implements Scheme {
  /** Returns the scheme on a grid of N points. */
  public static CollocationScheme of(Envelope envelope, int modes) {
    FourierGrid grid = FourierGrid.of(modes);
    double[] values = grid.sample(envelope);
    double[] coefficients = new double[2 * modes];
    // N² operations, once, beside the N³ of every point.
    for (int harmonic = 0; harmonic < modes; harmonic++) {
      for (int index = 0; index < modes; index++) {
        int twiddle = 2 * (harmonic * index % modes);
        coefficients[2 * harmonic] += values[index] * grid.twiddles()[twiddle] / modes;
        coefficients[2 * harmonic + 1] += values[index] * grid.twiddles()[twiddle + 1] / modes;
      }
    }
    return new CollocationScheme(grid, coefficients);
  }

  @Override
  public Wavenumbers wavenumbers() {
    return grid.wavenumbers();
  }

  @Override
  public double footprint() {
    return coefficients.length;
  }
}
