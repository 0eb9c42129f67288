package org.hopesolver.internal.fields;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.tuning.LatticeFieldTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;

/**
 * A solve of patterns in two directions, and the error that its changes imply. One change is from a
 * coarser solve whose orders fade out twice as soon, and one from its own orders faded out a little
 * sooner. Threads may share it.
 *
 * @param coarser the solve that it is compared with, which is the same if there is no other
 * @param floor the error that the changes cannot show
 */
record LatticeField(
    GeneralMedia media, Fade fade, LatticeCurrents solved, LatticeCurrents coarser, double floor) {
  /** A quantity's components at each position, and the estimated length of their error. */
  @SuppressWarnings("ArrayRecordComponent")
  record Sampled(Complex[][] components, double[] errors) {}

  /** What is wanted of each order, at one height. */
  record Quantity(double z, Function<OrderField, List<Complex>> components) {}

  /** The value and its two changes are summed side by side. */
  private static final int SUMS = 3;

  /** Returns E and Z₀H at some places, in the sequence of {@link Component}. */
  List<Sampled> fields(double[] x, double[] y, List<Place> places) {
    List<Complex> none = Collections.nCopies(Component.values().length, Complex.ZERO);
    List<Quantity> quantities =
        places.stream()
            .map(
                place ->
                    media.stack().kinds().get(place.layer()) == PatternedStack.Kind.MIRROR
                        ? new Quantity(place.z(), field -> none)
                        : new Quantity(place.z(), field -> field.fields(place)))
            .toList();
    return sample(x, y, none.size(), quantities);
  }

  /** Returns some quantities, each of so many components, over x and y. */
  List<Sampled> sample(double[] x, double[] y, int count, List<Quantity> quantities) {
    int positions = x.length * y.length;
    List<Sampled> all =
        quantities.stream()
            .map(unused -> new Sampled(new Complex[count][positions], new double[positions]))
            .toList();
    double[] reaches =
        quantities.stream().mapToDouble(one -> media.reachAt(one.z(), solved.reach)).toArray();
    double noise = EstimatedField.ROUNDING + solved.solve.relativeNoise();
    PlaneSum.Sink sink =
        (slice, position, sums, size) -> {
          Sampled sampled = all.get(slice);
          for (int part = 0; part < count; part++) {
            sampled.components[part][position] = new Complex(sums[2 * part], sums[2 * part + 1]);
          }
          double change = Math.max(lengthOf(sums, 1), lengthOf(sums, 2));
          sampled.errors[position] = Tuning.Fields.MARGIN * change + floor + noise * size;
        };
    new PlaneSum(media, x, y).sum(reaches, SUMS * count, new Compared(quantities), sink);
    return all;
  }

  /** Returns the length of one of the vectors that lie side by side. */
  private static double lengthOf(double[] numbers, int vector) {
    int length = numbers.length / SUMS;
    double squared = 0;
    for (int at = vector * length; at < (vector + 1) * length; at++) {
      squared += numbers[at] * numbers[at];
    }
    return Math.sqrt(squared);
  }

  /** Each order's value and changes. The fields are subtracted, since the shunts may differ. */
  private final class Compared implements PlaneSum.Terms {
    private final List<Quantity> quantities;
    private final OrderField fine = new OrderField(media, solved.light);
    private final OrderField coarse = new OrderField(media, solved.light);
    private double weight;
    private double middleWeight;
    private double coarseWeight;

    Compared(List<Quantity> quantities) {
      this.quantities = quantities;
    }

    @Override
    public void choose(Order order, double length) {
      weight = fade.at(length, solved.reach);
      middleWeight = fade.at(length, LatticeFieldTuning.MIDDLE_REACH * solved.reach);
      coarseWeight = fade.at(length, Math.min(coarser.reach, solved.reach / 2));
      fine.at(order, solved.solve.shunt(order), solved.at(order));
      if (coarseWeight > 0) {
        coarse.at(order, coarser.solve.shunt(order), coarser.at(order));
      }
    }

    @Override
    public double write(int slice, double[] coefficients) {
      Function<OrderField, List<Complex>> components = quantities.get(slice).components();
      List<Complex> values = components.apply(fine);
      List<Complex> before = coarseWeight > 0 ? components.apply(coarse) : values;
      int length = coefficients.length / SUMS;
      for (int at = 0; at < length; at += 2) {
        Complex value = values.get(at / 2);
        put(value.times(weight), coefficients, at);
        put(
            value.times(weight).minus(before.get(at / 2).times(coarseWeight)),
            coefficients,
            length + at);
        put(value.times(weight - middleWeight), coefficients, 2 * length + at);
      }
      return lengthOf(coefficients, 0);
    }

    private static void put(Complex value, double[] numbers, int at) {
      numbers[at] = value.real();
      numbers[at + 1] = value.imaginary();
    }
  }
}
