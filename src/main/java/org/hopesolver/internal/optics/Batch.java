package org.hopesolver.internal.optics;

/**
 * Points that share a layout and a range of orders, and room for their results. A back end reads
 * the first and fills the second. The room may be a part of arrays that other batches share.
 */
public final class Batch implements Slots {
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
  public static final int ORDER_RECORD = RECORD;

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

  /** Where batches keep their points and results. For one thread. */
  public static final class Storage {
    private final Arena powers = new Arena();
    private final Arena amplitudes = new Arena();
    private int[] members = new int[0];
    private int used;

    /** Gives back the room of every batch, none of which may be used again. */
    public Storage clear() {
      powers.clear();
      amplitudes.clear();
      used = 0;
      return this;
    }

    /** Lists the points one by one, and returns where in {@link #members} they start. */
    private int list(PointRuns points) {
      if (used + points.count() > members.length) {
        members = new int[Math.max(points.count(), 2 * members.length)];
        used = 0;
      }
      int start = used;
      for (int run = 0; run < points.runCount(); run++) {
        int from = points.from(run);
        int length = points.to(run) - from;
        for (int index = 0; index < length; index++) {
          members[used + index] = from + index;
        }
        used += length;
      }
      return start;
    }
  }

  private final PointTable points;
  private final StackLayout layout;
  private final OrderRange orders;
  private final int count;
  private final int[] members;
  private final int firstMember;
  private final double[] powers;
  private final int firstPower;
  private final double[] amplitudes;
  private final int firstAmplitude;
  private final boolean consecutive;
  private boolean needsOrders = true;
  private boolean needsPowers = true;

  /** Makes the batch of some of a table's points. */
  public Batch(
      PointTable points, StackLayout layout, OrderRange orders, PointRuns chosen, Storage storage) {
    this.points = points;
    this.layout = layout;
    this.orders = orders;
    count = chosen.count();
    consecutive = chosen.runCount() == 1;
    firstMember = storage.list(chosen);
    members = storage.members;
    firstPower = storage.powers.take(count * POINT_RECORD);
    powers = storage.powers.array();
    firstAmplitude = storage.amplitudes.take(count * orders.count() * ORDER_RECORD);
    amplitudes = storage.amplitudes.array();
  }

  /** Returns the batch of all of a table's points, with room of its own. */
  public static Batch of(PointTable points, StackLayout layout, OrderRange orders) {
    return new Batch(
        points, layout, orders, PointRuns.range(0, points.terahertz().length), new Storage());
  }

  /** Returns the batch of one problem at some frequencies. */
  public static Batch of(Stack stack, OrderRange orders, double... terahertz) {
    return of(PointTable.of(stack, terahertz), stack.layout(), orders);
  }

  /** Returns the table that holds the points' numbers. */
  public PointTable points() {
    return points;
  }

  /** Returns the layout that the points share. */
  public StackLayout layout() {
    return layout;
  }

  /** Returns the orders whose amplitudes are wanted. */
  public OrderRange orders() {
    return orders;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int recordCount() {
    return orders.count();
  }

  @Override
  public int firstRecordOf(int slot) {
    return recordOf(slot, orders.first());
  }

  /** Returns the index in the table of the point in a slot. Slots past the end repeat the last. */
  public int point(int slot) {
    return members[firstMember + Math.min(slot, count - 1)];
  }

  /** Copies a column's numbers for some slots into an array, from an index on. */
  public void gather(int column, int firstSlot, int slots, double[] target, int start) {
    double[] values = points.column(column);
    if (consecutive) {
      System.arraycopy(values, point(firstSlot), target, start, slots);
      return;
    }
    for (int slot = 0; slot < slots; slot++) {
      target[start + slot] = values[members[firstMember + firstSlot + slot]];
    }
  }

  @Override
  public boolean needsOrders() {
    return needsOrders;
  }

  /** Says whether the orders' records will be read, as they are unless this is called. */
  public void setNeedsOrders(boolean needed) {
    needsOrders = needed;
  }

  /** Returns whether the back end must go on from the fields to the powers. */
  public boolean needsPowers() {
    return needsPowers;
  }

  /** Says that only the fields will be read. */
  public void needFieldsOnly() {
    needsOrders = true;
    needsPowers = false;
  }

  /** Returns the array that holds each slot's {@link #POINT_RECORD}, one after another. */
  public double[] powers() {
    return powers;
  }

  /** Returns where a slot's record starts in {@link #powers}. */
  public int recordOf(int slot) {
    return firstPower + slot * POINT_RECORD;
  }

  /** Returns one number of a slot's record, such as {@link #REFLECTANCE}. */
  public double power(int slot, int part) {
    return powers[recordOf(slot) + part];
  }

  /** Returns the array with an {@link #ORDER_RECORD} for each slot and, fastest, each order. */
  @Override
  public double[] amplitudes() {
    return amplitudes;
  }

  /** Returns where an order's record starts in {@link #amplitudes}. */
  public int recordOf(int slot, int order) {
    return firstAmplitude + (slot * orders.count() + order - orders.first()) * ORDER_RECORD;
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
