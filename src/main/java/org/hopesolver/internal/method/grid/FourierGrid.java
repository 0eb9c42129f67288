package org.hopesolver.internal.method.grid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.Envelope;

/**
 * The points x_j = jd/N and their orders -N/2 to N/2 - 1.
 *
 * <p>A spectrum is stored in bit-reversed order, as a decimation-in-frequency transform leaves it
 * and a decimation-in-time inverse takes it, so nothing is ever permuted.
 *
 * <p>See "The grid methods" in docs/mathematics.md.
 */
public final class FourierGrid {
  private static final Map<Integer, FourierGrid> GRIDS = new ConcurrentHashMap<>();

  /** The grid of the transforms in which every larger one ends. */
  public static final FourierGrid FOUR = new FourierGrid(4);

  private final int size;
  private final Wavenumbers wavenumbers;
  private final double[] twiddles;

  private FourierGrid(int size) {
    this.size = size;
    double[] orders = new double[size];
    twiddles = new double[2 * size];
    for (int index = 0; index < size; index++) {
      int order = index - size / 2;
      orders[rowOf(order)] = order;
      twiddles[2 * index] = cosine(index);
      twiddles[2 * index + 1] = cosine(index + size / 4);
    }
    wavenumbers = new Wavenumbers(orders, size);
  }

  /** Returns the grid of N points, a power of two. */
  public static FourierGrid of(int size) {
    return GRIDS.computeIfAbsent(size, FourierGrid::new);
  }

  /** Returns N. */
  public int size() {
    return size;
  }

  /** Returns the order that each row of a spectrum holds. */
  public Wavenumbers wavenumbers() {
    return wavenumbers;
  }

  /** Returns the row of a spectrum that holds an order. */
  public int rowOf(int order) {
    return Integer.reverse(order) >>> (Integer.numberOfLeadingZeros(size) + 1);
  }

  /** Returns exp(-2πik/N) for k from 0 to N - 1, as pairs of Re and Im. Not a copy. */
  public double[] twiddles() {
    return twiddles;
  }

  /** Returns the distance in {@link #twiddles} between the powers of exp(-2πi/period). */
  public int twiddleStride(int period) {
    return (2 * size) >> Integer.numberOfTrailingZeros(period);
  }

  /** Returns where in {@link #twiddles} lies the factor of a point's value in a spectrum's row. */
  public int twiddleOf(int row, int point) {
    // Reversing the bits again gives the row's order.
    return 2 * (rowOf(row) * point & (size - 1));
  }

  /** Returns whether values at the grid's points are their own mirror image, but for rounding. */
  static boolean isEven(double[] values) {
    for (int index = 1; index < values.length / 2; index++) {
      double mirrored = values[values.length - index];
      if (Math.abs(values[index] - mirrored) > 1e-14 * (values[index] + mirrored)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns X at the grid's points.
   *
   * @throws IllegalArgumentException where it is negative or not finite
   */
  public double[] sample(Envelope envelope) {
    double[] values = new double[size];
    for (int index = 0; index < size; index++) {
      values[index] = checkedValue(envelope, (double) index / size);
    }
    return values;
  }

  static double checkedValue(Envelope envelope, double position) {
    double value = envelope.at(position);
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "an envelope must be finite and not negative, but is " + value + " at x/d = " + position);
    }
    return value;
  }

  /** Returns cos(2πk/N), folded into the first octant so that its symmetries are exact. */
  private double cosine(int steps) {
    int folded = Math.abs(Math.floorMod(steps + size / 2, size) - size / 2);
    int acute = Math.min(folded, size / 2 - folded);
    double value =
        8 * acute <= size
            ? Math.cos(2 * Math.PI * acute / size)
            : Math.sin(Math.PI * (size - 4 * acute) / (2 * size));
    return folded == acute ? value : -value;
  }
}
