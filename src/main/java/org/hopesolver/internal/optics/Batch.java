package org.hopesolver.internal.optics;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points that share a layout and a range of orders, and room for their results. A back end reads
 * the first and fills the second. The batch is reused, and its arrays grow but never shrink.
 */
public final class Batch {
  /** In an order's record: Re and then Im of e_p, over the field without the sheet. */
  public static final int FIELD = 0;

  /** In an order's record: how far a larger basis or more iterations could move the field. */
  public static final int FIELD_TRUNCATION = 2;

  /** In an order's record: how far rounding and quadrature could move the field. */
  public static final int FIELD_NOISE = 3;

  /** In an order's record: Re r_p, Im r_p, and the efficiency or {@link #CLOSED}. */
  public static final int REFLECTED = 4;

  /** In an order's record: Re t_p, Im t_p, and the efficiency or {@link #CLOSED}. */
  public static final int TRANSMITTED = 7;

  /** The length of an order's record. */
  public static final int ORDER_RECORD = 10;

  /** The efficiency of an order that does not propagate. */
  public static final double CLOSED = -1;

  /** In a point's record: R. */
  public static final int REFLECTANCE = 0;

  /** In a point's record: T. */
  public static final int TRANSMITTANCE = 1;

  /** In a point's record: what {@link #FIELD_TRUNCATION} could do to R, T or A. */
  public static final int TRUNCATION = 2;

  /** In a point's record: what {@link #FIELD_NOISE} could do to R, T or A. */
  public static final int NOISE = 3;

  /** The length of a point's record. */
  public static final int POINT_RECORD = 4;

  private final PointTable points;
  private @Nullable StackLayout layout;
  private OrderRange orders = OrderRange.SPECULAR;
  private int count;
  private int[] members = new int[0];
  private double[] powers = new double[0];
  private double[] amplitudes = new double[0];

  /** Makes an empty batch of points from a table. */
  public Batch(PointTable points) {
    this.points = points;
  }

  /** Returns the batch of one problem at some frequencies. */
  public static Batch of(Stack stack, OrderRange orders, double... terahertz) {
    Batch batch = new Batch(PointTable.of(stack, terahertz));
    batch.select(
        stack.layout(),
        orders,
        IntStream.range(0, terahertz.length).toArray(),
        0,
        terahertz.length);
    return batch;
  }

  /** Makes this the batch of the table's points {@code chosen[from]} up to {@code chosen[to]}. */
  public void select(StackLayout shared, OrderRange wanted, int[] chosen, int from, int to) {
    layout = shared;
    orders = wanted;
    count = to - from;
    if (members.length < count) {
      members = new int[count];
      powers = new double[count * POINT_RECORD];
    }
    if (amplitudes.length < count * orders.count() * ORDER_RECORD) {
      amplitudes = new double[count * orders.count() * ORDER_RECORD];
    }
    System.arraycopy(chosen, from, members, 0, count);
  }

  /** Returns the table that holds the points' numbers. */
  public PointTable points() {
    return points;
  }

  /** Returns the layout that the points share. */
  public StackLayout layout() {
    return Objects.requireNonNull(layout);
  }

  /** Returns the orders whose amplitudes are wanted. */
  public OrderRange orders() {
    return orders;
  }

  /** Returns the count of points. */
  public int count() {
    return count;
  }

  /** Returns the index in the table of the point in a slot. Slots past the end repeat the last. */
  public int point(int slot) {
    return members[Math.min(slot, count - 1)];
  }

  /** Returns each slot's {@link #POINT_RECORD}, one after another. */
  public double[] powers() {
    return powers;
  }

  /** Returns one number of a slot's record, such as {@link #REFLECTANCE}. */
  public double power(int slot, int part) {
    return powers[slot * POINT_RECORD + part];
  }

  /** Returns an {@link #ORDER_RECORD} for each slot and order, the order varying fastest. */
  public double[] amplitudes() {
    return amplitudes;
  }

  /** Returns where an order's record starts in {@link #amplitudes}. */
  public int recordOf(int slot, int order) {
    return (slot * orders.count() + order - orders.first()) * ORDER_RECORD;
  }

  /** Records a method's answer for one order. */
  public void setField(
      int slot, int order, double real, double imaginary, double truncation, double noise) {
    int at = recordOf(slot, order);
    amplitudes[at + FIELD] = real;
    amplitudes[at + FIELD + 1] = imaginary;
    amplitudes[at + FIELD_TRUNCATION] = truncation;
    amplitudes[at + FIELD_NOISE] = noise;
  }
}
