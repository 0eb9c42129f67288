package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopesolver.model.Complex;

/**
 * A solve, and the error that its changes from coarser ones imply.
 *
 * @param changes those changes, each times its margin
 * @param floor the error that they cannot show
 * @param noise a further such error, as a share of the sum of the orders' sizes
 */
record EstimatedField(Spectra solved, List<Spectra> changes, double floor, double noise) {
  /** Of a sum over orders, relative to the sum of the terms' sizes. */
  static final double ROUNDING = 1e-13;

  /** Refines as {@link Judged#refine} does, by the error along the lines through some places. */
  Judged<EstimatedField> refine(
      Supplier<Optional<EstimatedField>> finer,
      List<Place> probes,
      double tolerance,
      double stall) {
    return new Judged<>(this, errorAt(probes))
        .refine(
            () -> finer.get().map(next -> new Judged<>(next, next.errorAt(probes))),
            tolerance,
            stall);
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
