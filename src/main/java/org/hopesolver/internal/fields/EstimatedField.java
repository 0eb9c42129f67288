package org.hopesolver.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hopesolver.internal.solver.shared.SheetField;
import org.hopesolver.model.Complex;

/**
 * A solve, and the error that its changes from coarser ones imply.
 *
 * @param changes those changes, each times its margin
 * @param floor the error that they cannot show
 */
record EstimatedField(Spectra solved, List<Spectra> changes, double floor) {
  /** Of a sum over orders, relative to the sum of the terms' sizes. */
  private static final double ROUNDING = 1e-13;

  /**
   * Compares solves, the finest first. Unless the field is smooth, its sum over orders converges
   * slowly on the sheet, or not at all. Fading the orders out makes it converge fast everywhere but
   * at the edges. Each coarser solve fades out twice as soon, so the changes show that error too.
   */
  static EstimatedField of(
      Waves waves, List<SheetField> solves, List<Double> margins, boolean smooth) {
    double reach = smooth ? Double.POSITIVE_INFINITY : solves.get(0).orders().count() / 2.0;
    SheetField finest = faded(solves.get(0), reach);
    SheetField finer = finest;
    List<Spectra> changes = new ArrayList<>();
    for (double margin : margins) {
      reach /= 2;
      SheetField coarser = faded(solves.get(changes.size() + 1), reach);
      changes.add(new Spectra(waves, finer.plus(-1, coarser).times(margin), false));
      finer = coarser;
    }
    // In TE a diffracted order's H is λ/d times its E.
    boolean magnified = !waves.media.layout().transverseMagnetic() && finest.orders().count() > 1;
    double unit = waves.bareOnSheet.abs() * (magnified ? 1 + waves.media.orderStep() : 1);
    return new EstimatedField(
        new Spectra(waves, finest, true), changes, unit == 0 ? 0 : unit * finest.uncertainty());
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
    double unseen = floor + ROUNDING * bound(values);
    return Arrays.stream(errors).map(error -> error + unseen).toArray();
  }

  /** Returns a bound on the estimated error along the lines this far above and below the sheet. */
  double errorAt(double distance) {
    double largest = 0;
    // Zero belongs to the medium above, so the next double down is taken.
    for (double z : new double[] {distance, Math.nextDown(-distance)}) {
      Place place = solved.waves().heights.placeOf(z);
      double rounding = ROUNDING * bound(solved.fields(place));
      for (Spectra change : changes) {
        largest = Math.max(largest, bound(change.fields(place)) + rounding);
      }
    }
    return largest + floor;
  }

  private static double bound(List<Harmonics> components) {
    return components.stream().mapToDouble(Harmonics::bound).reduce(0, Math::hypot);
  }

  /** The filter exp(-36 η⁸), which ends at rounding where η = p/reach is 1. */
  private static SheetField faded(SheetField field, double reach) {
    return SheetField.of(
        field.orders(),
        order -> field.at(order).times(Math.exp(-36 * Math.pow(order / reach, 8))),
        field.uncertainty());
  }
}
