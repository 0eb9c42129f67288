package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.model.Complex;

/**
 * A solve of patterns in two directions, and the error that some changes between sums imply.
 * Threads may share it.
 *
 * @param changes their errors add up
 * @param floor the error that they cannot show
 */
record LatticeField(
    GeneralMedia media, Fade fade, LatticeCurrents solved, List<Change> changes, double floor) {
  /** A solve, whose orders have faded out at a |G| in units of 2π/d. */
  record Faded(LatticeCurrents currents, double reach) {}

  /**
   * The difference between two sums, of which the first reaches no less far. The error that it
   * stands for is this times a margin.
   */
  record Change(Faded first, Faded second, double margin) {}

  /** A quantity's components at each position, and the estimated length of their error. */
  @SuppressWarnings("ArrayRecordComponent")
  record Sampled(Complex[][] components, double[] errors) {}

  /** What is wanted of each order, at one height. */
  record Quantity(double z, Function<OrderField, List<Complex>> components) {}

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
    double furthest =
        changes.stream().mapToDouble(change -> change.first.reach).reduce(solved.reach, Math::max);
    double[] reaches =
        quantities.stream().mapToDouble(one -> media.reachAt(one.z(), furthest)).toArray();
    double noise = EstimatedField.ROUNDING + solved.solve.relativeNoise();
    PlaneSum.Sink sink =
        (slice, position, sums, size) -> {
          Sampled sampled = all.get(slice);
          for (int part = 0; part < count; part++) {
            sampled.components[part][position] = new Complex(sums[2 * part], sums[2 * part + 1]);
          }
          sampled.errors[position] = floor + noise * size;
          for (int change = 1; change <= changes.size(); change++) {
            sampled.errors[position] += lengthOf(sums, change, count);
          }
        };
    new PlaneSum(media, x, y)
        .sum(reaches, (1 + changes.size()) * count, new Compared(quantities), sink);
    return all;
  }

  /** Returns the length of one of the vectors, of so many components, that lie side by side. */
  private static double lengthOf(double[] numbers, int vector, int count) {
    double squared = 0;
    for (int at = 2 * vector * count; at < 2 * (vector + 1) * count; at++) {
      squared += numbers[at] * numbers[at];
    }
    return Math.sqrt(squared);
  }

  /**
   * Each order's value, and then its changes times their margins. The fields are subtracted and not
   * the currents, since two solves need not have the same shunts.
   */
  private final class Compared implements PlaneSum.Terms {
    private final List<Quantity> quantities;

    /** Each solve that has a part, from the solved one on. */
    private final List<LatticeCurrents> solves;

    private final List<OrderField> fields;

    /** The chosen order's weights: for each solve, in the value and in each change. */
    private final double[][] weights;

    private final boolean[] counts;

    Compared(List<Quantity> quantities) {
      this.quantities = quantities;
      Stream<LatticeCurrents> compared =
          changes.stream()
              .flatMap(change -> Stream.of(change.first, change.second))
              .map(Faded::currents);
      solves = Stream.concat(Stream.of(solved), compared).distinct().toList();
      fields = solves.stream().map(currents -> new OrderField(media, currents.light)).toList();
      weights = new double[solves.size()][1 + changes.size()];
      counts = new boolean[solves.size()];
    }

    @Override
    public void choose(Order order, double length) {
      for (int index = 0; index < solves.size(); index++) {
        LatticeCurrents currents = solves.get(index);
        double[] own = weights[index];
        own[0] = index == 0 ? fade.at(length, solved.reach) : 0;
        counts[index] = own[0] != 0;
        for (int sum = 1; sum < own.length; sum++) {
          Change change = changes.get(sum - 1);
          own[sum] =
              change.margin
                  * (weightIn(change.first, currents, length)
                      - weightIn(change.second, currents, length));
          counts[index] |= own[sum] != 0;
        }
        if (counts[index]) {
          fields.get(index).at(order, currents.solve.shunt(order), currents.at(order));
        }
      }
    }

    @Override
    public double write(int slice, double[] coefficients) {
      Arrays.fill(coefficients, 0);
      for (int index = 0; index < solves.size(); index++) {
        if (counts[index]) {
          List<Complex> values = quantities.get(slice).components().apply(fields.get(index));
          int at = 0;
          for (double weight : weights[index]) {
            for (int part = 0; part < values.size(); part++) {
              coefficients[at++] += weight * values.get(part).real();
              coefficients[at++] += weight * values.get(part).imaginary();
            }
          }
        }
      }
      return lengthOf(coefficients, 0, coefficients.length / (2 * weights[0].length));
    }

    private double weightIn(Faded sum, LatticeCurrents currents, double length) {
      return sum.currents.equals(currents) ? fade.at(length, sum.reach) : 0;
    }
  }
}
