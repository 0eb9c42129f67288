package org.hopesolver.internal.backend.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Slots;
import org.hopesolver.internal.optics.StackLayout;
import org.jocl.Pointer;

/**
 * The host's side of one launch: parts of batches that one program takes together, in groups of one
 * size. It lays them out as {@code LAUNCH_PARAMETERS} in {@code team.cl} says, and is used again
 * for the next launch.
 */
final class Launch {
  /**
   * Consecutive slots of a batch.
   *
   * @param firstSlot the first of them in the batch
   * @param launchSlot where their records start among the launch's powers
   * @param launchRecord where they start among its amplitudes
   */
  private record Part(
      Job job,
      LaunchPlan plan,
      Slots batch,
      int firstSlot,
      int count,
      int launchSlot,
      int launchRecord) {}

  private final DeviceTables tables;
  private final List<Part> parts = new ArrayList<>();

  /** Where among the integers each list stands that several parts may share. */
  private final Map<Object, Integer> lists = new HashMap<>();

  private int[] integers = new int[0];
  private int integerCount;
  private double[] numbers = new double[0];
  private int numberCount;
  private int groups;
  private int slots;
  private int records;
  private long workspaceBytes;

  /** The share that it has used of a launch's time and memory. */
  private double load;

  Launch(DeviceTables tables) {
    this.tables = tables;
  }

  void clear() {
    parts.clear();
    groups = 0;
    slots = 0;
    records = 0;
    workspaceBytes = 0;
    load = 0;
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  /**
   * Takes as many of a batch's points from a slot on as there is room for, and returns their count.
   */
  int add(Job job, LaunchPlan plan, Slots batch, int firstSlot) {
    int room = (int) ((1 - load) * plan.points()) / plan.teams() * plan.teams();
    int count = Math.min(room, batch.count() - firstSlot);
    if (count <= 0) {
      return 0;
    }
    parts.add(new Part(job, plan, batch, firstSlot, count, slots, records));
    int padded = plan.padded(count);
    load += (double) padded / plan.points();
    groups += padded / plan.teams();
    slots += batch instanceof Batch ? padded : 0;
    records += padded * batch.recordCount();
    workspaceBytes =
        plan.program().globalWorkspace()
            ? workspaceBytes + plan.workspaceBytes(count)
            : Math.max(workspaceBytes, plan.workspaceBytes(1));
    return count;
  }

  int groups() {
    return groups;
  }

  /** Returns the count of doubles in the points' records. The general path has none. */
  int powerCount() {
    return slots * Batch.POINT_RECORD;
  }

  /** Returns the count of doubles in the orders' records. */
  int amplitudeCount() {
    return records * Slots.RECORD;
  }

  /** Returns the size of the global workspace, or of a group's local one. */
  long workspaceBytes() {
    return workspaceBytes;
  }

  /** Returns whether anyone will read the orders' records. */
  boolean needsAmplitudes() {
    return parts.stream().anyMatch(part -> part.batch().needsOrders());
  }

  /** Describes the parts to the device, but for their tables, which it only notes as needed. */
  void send(Queue queue, Buffer integerBuffer, Buffer numberBuffer) {
    lists.clear();
    numberCount = 0;
    integerCount = 0;
    reserveIntegers(groups);
    int group = 0;
    long memory = 0;
    for (Part part : parts) {
      int start = describe(part, group, (int) (memory / LaunchPlan.COMPLEX_BYTES));
      int end = group + part.plan().padded(part.count()) / part.plan().teams();
      Arrays.fill(integers, group, end, start);
      group = end;
      memory += part.plan().workspaceBytes(part.count());
    }
    long integerBytes = (long) integerCount * Integer.BYTES;
    long numberBytes = (long) numberCount * Double.BYTES;
    queue.write(integerBuffer.reserve(integerBytes), 0, Pointer.to(integers), integerBytes);
    queue.write(numberBuffer.reserve(numberBytes), 0, Pointer.to(numbers), numberBytes);
  }

  /** Gives each batch its share of the points' records. */
  void returnPowers(double[] powers) {
    for (Part part : parts) {
      if (part.batch() instanceof Batch batch) {
        System.arraycopy(
            powers,
            part.launchSlot() * Batch.POINT_RECORD,
            batch.powers(),
            batch.recordOf(part.firstSlot()),
            part.count() * Batch.POINT_RECORD);
      }
    }
  }

  /** Gives each batch its share of the orders' records. */
  void returnAmplitudes(double[] amplitudes) {
    for (Part part : parts) {
      System.arraycopy(
          amplitudes,
          part.launchRecord() * Slots.RECORD,
          part.batch().amplitudes(),
          part.batch().firstRecordOf(part.firstSlot()),
          part.count() * part.batch().recordCount() * Slots.RECORD);
    }
  }

  /** Returns where among the tables one stands. Its key stands for its content. */
  int table(Object key, Supplier<double[]> maker) {
    return tables.placeOf(key, maker);
  }

  /** Returns where among the tables an array stands that never changes. */
  int table(double[] values) {
    return table(values, () -> values);
  }

  /** Returns where among the integers a list stands. Its key stands for its content. */
  int list(Object key, Supplier<int[]> maker) {
    return lists.computeIfAbsent(key, unused -> append(maker.get()));
  }

  /** Returns a double as the two integers of a {@code Real}. */
  static IntStream real(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return IntStream.of((int) bits, (int) (bits >> 32));
  }

  /** Appends a {@code Part} and its scheme, and returns where they start. */
  private int describe(Part part, int firstGroup, int firstMemory) {
    int[] scheme = part.job().describe(this).toArray();
    int[] points =
        part.batch() instanceof Batch batch
            ? describeStack(part, batch)
            : describeWeights(part, (SystemBatch) part.batch());
    int start =
        append(
            firstGroup,
            part.count(),
            part.launchSlot(),
            part.launchRecord(),
            firstMemory,
            part.plan().teamSize(),
            part.plan().teamMemory());
    append(points);
    append(scheme);
    return start;
  }

  /** Returns the rest of a {@code Part}, from its count of layers on. */
  @SuppressWarnings("EnumOrdinal") // The kernels number the kinds in the same order.
  private int[] describeStack(Part part, Batch batch) {
    StackLayout layout = batch.layout();
    int kinds =
        list(layout, () -> layout.kinds().stream().mapToInt(StackLayout.Kind::ordinal).toArray());
    return new int[] {
      layout.kinds().size(),
      layout.sheet(),
      layout.transverseMagnetic() ? 1 : 0,
      batch.orders().first(),
      batch.orders().count(),
      kinds,
      appendColumns(part, batch)
    };
  }

  /**
   * The same for the general path, whose kernel knows no stack. Its points' weights follow one
   * another.
   */
  private int[] describeWeights(Part part, SystemBatch batch) {
    int length = part.count() * batch.weightLength();
    int start = reserveNumbers(length);
    System.arraycopy(
        batch.amplitudes(), batch.firstWeightOf(part.firstSlot()), numbers, start, length);
    return new int[] {0, 0, 0, 0, batch.recordCount(), 0, start};
  }

  /** Most columns of a sweep hold one number throughout. Those are sent once, with a step of 0. */
  private int appendColumns(Part part, Batch batch) {
    int columnCount = PointTable.columnCount(batch.layout());
    int start = reserveIntegers(2 * columnCount);
    for (int column = 0; column < columnCount; column++) {
      boolean uniform = batch.points().isUniform(column);
      int count = uniform ? 1 : part.count();
      int first = reserveNumbers(count);
      batch.gather(column, part.firstSlot(), count, numbers, first);
      integers[start + 2 * column] = first;
      integers[start + 2 * column + 1] = uniform ? 0 : 1;
    }
    return start;
  }

  private int reserveNumbers(int count) {
    if (numberCount + count > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * (numberCount + count));
    }
    numberCount += count;
    return numberCount - count;
  }

  private int append(int... values) {
    int start = reserveIntegers(values.length);
    System.arraycopy(values, 0, integers, start, values.length);
    return start;
  }

  private int reserveIntegers(int count) {
    if (integerCount + count > integers.length) {
      integers = Arrays.copyOf(integers, 2 * (integerCount + count));
    }
    integerCount += count;
    return integerCount - count;
  }
}
