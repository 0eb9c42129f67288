package org.hopesolver.internal.fields;

import java.util.Arrays;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.tuning.LatticeFieldTuning;

/**
 * The weight of each order in a sum over a lattice. On a sheet with edges the plain sum converges
 * slowly, or not at all. Fading the orders out by their |G| blurs the edges, and leaves the rest.
 *
 * <p>Unlike {@link Harmonics#fade}, it leaves the low orders whole. That matters here, where a sum
 * has hundreds of orders to each side and not tens of thousands.
 */
final class Fade {
  /** Between so many samples a straight line is within 1e-8 of the step. */
  private static final int SAMPLES = 1 << 14;

  private final double[] weights = new double[SAMPLES + 2];

  /** Makes the fade whose ripples, far from an edge, are of the size exp(-sharpness). */
  Fade(double sharpness) {
    double start = LatticeFieldTuning.UNFADED_SHARE;
    Taper step = new Taper(start, 2 * sharpness / (1 - start), sharpness);
    Arrays.setAll(weights, sample -> step.remaining((double) sample / SAMPLES));
  }

  /** Returns the weight of the orders of one |G|, in a sum that ends at another. */
  double at(double length, double reach) {
    double place = Math.min(1, length / reach) * SAMPLES;
    int below = (int) place;
    return weights[below] + (place - below) * (weights[below + 1] - weights[below]);
  }
}
