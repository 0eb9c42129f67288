package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;

/**
 * A solve, and the error that its changes from coarser ones imply.
 *
 * @param changes those changes, each times its margin
 * @param floor the error that they cannot show
 * @param noise a further such error, as a share of the sum of the orders' sizes
 */
record EstimatedField(Spectra solved, List<Spectra> changes, double floor, double noise) {
  /** A field with its estimated error where that is judged. */
  record Judged(EstimatedField field, double error) {}

  /** Of a sum over orders, relative to the sum of the terms' sizes. */
  private static final double ROUNDING = 1e-13;

  /**
   * Takes ever finer solves until the error at some places is within a tolerance, or stops falling.
   * It returns the best of them, which may be this one.
   *
   * @param stall it stops once a step changes the error by less than this share
   */
  Judged refine(
      Supplier<Optional<EstimatedField>> finer,
      List<Place> probes,
      double tolerance,
      double stall) {
    Judged best = new Judged(this, errorAt(probes));
    for (int setbacks = 0;
        !(best.error() <= tolerance) && setbacks < Tuning.Fields.MOST_SETBACKS; ) {
      Cancellation.check();
      Optional<EstimatedField> next = finer.get();
      if (next.isEmpty()) {
        break;
      }
      double estimate = next.get().errorAt(probes);
      boolean stalled = Math.abs(estimate - best.error()) < stall * best.error();
      if (estimate < best.error() || !Double.isFinite(best.error())) {
        best = new Judged(next.get(), estimate);
        setbacks = 0;
      } else if (best.error() < Tuning.Fields.WORST_ROUNDING) {
        setbacks++;
      }
      if (stalled) {
        break;
      }
    }
    return best;
  }

  /**
   * Returns the estimated error of a vector at each position.
   *
   * @param values the vector's solved components
   * @param quantity gives those components for any spectra
   */
  double[] errors(List<Harmonics> values, Function<Spectra, List<Harmonics>> quantity, double[] x) {
    double[] errors = new double[x.length];
    for (Spectra change : changes) {
      double[] squares = new double[x.length];
      for (Harmonics component : quantity.apply(change)) {
        Complex[] moved = component.at(x);
        Arrays.setAll(squares, i -> squares[i] + moved[i].absSquared());
      }
      Arrays.setAll(errors, i -> Math.max(errors[i], Math.sqrt(squares[i])));
    }
    double unseen = floor + (ROUNDING + noise) * bound(values);
    return Arrays.stream(errors).map(error -> error + unseen).toArray();
  }

  /** Returns a bound on the estimated error along the lines through some places. */
  private double errorAt(List<Place> probes) {
    double largest = 0;
    for (Place place : probes) {
      double rounding = (ROUNDING + noise) * bound(solved.fields(place));
      largest = Math.max(largest, rounding);
      for (Spectra change : changes) {
        largest = Math.max(largest, bound(change.fields(place)) + rounding);
      }
    }
    return largest + floor;
  }

  private static double bound(List<Harmonics> components) {
    return components.stream().mapToDouble(Harmonics::bound).reduce(0, Math::hypot);
  }
}
