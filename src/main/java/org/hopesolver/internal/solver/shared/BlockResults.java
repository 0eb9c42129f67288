package org.hopesolver.internal.solver.shared;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.model.Method;
import org.hopesolver.model.PolarizationState;
import org.jspecify.annotations.Nullable;

/** The best result so far for each point of a block. */
public final class BlockResults {
  private static final List<Method> METHODS = List.of(Method.values());
  private static final double[] NO_RECORDS = new double[0];

  private static final byte UNANSWERED = -1;

  private final double[] reflectance;
  private final double[] transmittance;
  private final double[] error;
  private final boolean[] missed;
  private final BitSet onCpu = new BitSet();

  /** The points whose waves are a {@link Scattering}, and not records. */
  private final BitSet scattered = new BitSet();

  /** The ordinal of the method that answered. Storing a reference would cost several times more. */
  private final byte[] methods;

  private final OrderRange[] orders;
  private final double[][] records;
  private final @Nullable Scattering[] scatterings;
  private final boolean keepsOrders;

  /** Makes room for this many points, and for their orders if those are to be kept. */
  public BlockResults(int capacity, boolean keepsOrders) {
    this.keepsOrders = keepsOrders;
    reflectance = new double[capacity];
    transmittance = new double[capacity];
    error = new double[capacity];
    missed = new boolean[capacity];
    methods = new byte[capacity];
    clear(capacity);
    orders = new OrderRange[keepsOrders ? capacity : 0];
    records = new double[orders.length][];
    scatterings = new Scattering[orders.length];
    Arrays.fill(records, NO_RECORDS);
  }

  /** Forgets the first points' results. */
  public void clear(int count) {
    Arrays.fill(methods, 0, count, UNANSWERED);
    onCpu.clear();
    scattered.clear();
  }

  /** Returns whether it keeps each point's orders. */
  public boolean keepsOrders() {
    return keepsOrders;
  }

  /** Returns R. */
  public double reflectance(int point) {
    return reflectance[point];
  }

  /** Returns T. */
  public double transmittance(int point) {
    return transmittance[point];
  }

  /** Returns the estimated error, or NaN where the resolution was fixed. */
  public double error(int point) {
    return error[point];
  }

  /** Returns whether the solver fell short of its tolerance. */
  public boolean missed(int point) {
    return missed[point];
  }

  /** Returns the count of points that the CPU solved, whatever the back end. */
  public int countOnCpu() {
    return onCpu.cardinality();
  }

  /** Returns the ordinal of the {@link Method} that answered. */
  public int methodOrdinal(int point) {
    return methods[point];
  }

  /** Returns the method that answered. */
  public Method method(int point) {
    return METHODS.get(methods[point]);
  }

  /** Returns the orders that {@link #records} holds. */
  public OrderRange orders(int point) {
    return orders[point];
  }

  /** Returns a {@link Batch#ORDER_RECORD} for each order. */
  public double[] records(int point) {
    return records[point];
  }

  /** Returns whether the general path has answered a point. */
  public boolean isScattered(int point) {
    return scattered.get(point);
  }

  /** Returns the waves of a point of the general path. */
  public Scattering scattering(int point) {
    Scattering kept = scatterings[point];
    if (kept == null) {
      kept = new Scattering();
      scatterings[point] = kept;
    }
    return kept;
  }

  /** Lowers a point's error to a bound that is known in some other way. */
  public void boundError(int point, double bound) {
    error[point] = Math.min(error[point], bound);
  }

  /** Flags a point, since something that goes with it has this larger error. */
  public void flag(int point, double larger) {
    error[point] = Math.max(error[point], larger);
    missed[point] = true;
  }

  /** Returns whether any method has answered a point. */
  public boolean answered(int point) {
    return methods[point] != UNANSWERED;
  }

  /** Notes that the CPU solved a batch, whatever the back end. */
  public void markOnCpu(Batch batch) {
    for (int slot = 0; slot < batch.count(); slot++) {
      onCpu.set(batch.point(slot));
    }
  }

  /** Keeps what the general path found for a point, under its own light. */
  @SuppressWarnings("EnumOrdinal") // It lives only as long as the block.
  public void keep(
      int point,
      Scattering result,
      PolarizationState light,
      Method method,
      double tolerance,
      boolean cpu) {
    reflectance[point] = result.reflectance(light);
    transmittance[point] = result.transmittance(light);
    error[point] = result.error(light);
    missed[point] = error[point] > tolerance;
    methods[point] = (byte) method.ordinal();
    scattered.set(point);
    if (cpu) {
      onCpu.set(point);
    }
    if (keepsOrders) {
      scattering(point).set(result);
    }
  }

  /** Takes a point's error back, since the user chose its resolution. */
  public void markFixed(int point) {
    error[point] = Double.NaN;
  }

  /** Keeps a slot's result at a resolution that the user chose. */
  public void keepFixed(Batch batch, int slot, Method method, boolean converged) {
    keep(batch, slot, method, Double.NaN, !converged);
  }

  /** Keeps a slot's result if its error is the smallest so far, and returns whether it suffices. */
  public boolean offer(Batch batch, int slot, Method method, double tolerance) {
    int point = batch.point(slot);
    double estimate = errorOf(batch, slot);
    if (!answered(point) || !(estimate >= error[point]) || !Double.isFinite(reflectance[point])) {
      keep(batch, slot, method, estimate, estimate > tolerance);
    }
    return !missed[point];
  }

  /** Returns a slot's whole error: at least the rounding of 1 - R - T, and infinite if unknown. */
  private static double errorOf(Batch batch, int slot) {
    double powers = batch.power(slot, Batch.REFLECTANCE) + batch.power(slot, Batch.TRANSMITTANCE);
    double sum =
        batch.power(slot, Batch.TRUNCATION) + batch.power(slot, Batch.NOISE) + 4e-15 * (1 + powers);
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  @SuppressWarnings("EnumOrdinal") // It lives only as long as the block.
  private void keep(Batch batch, int slot, Method method, double estimate, boolean fellShort) {
    int point = batch.point(slot);
    reflectance[point] = batch.power(slot, Batch.REFLECTANCE);
    transmittance[point] = batch.power(slot, Batch.TRANSMITTANCE);
    error[point] = estimate;
    missed[point] = fellShort;
    scattered.clear(point);
    methods[point] = (byte) method.ordinal();
    if (keepsOrders) {
      int length = batch.orders().count() * Batch.ORDER_RECORD;
      orders[point] = batch.orders();
      records[point] = records[point].length < length ? new double[length] : records[point];
      int start = batch.recordOf(slot, batch.orders().first());
      System.arraycopy(batch.amplitudes(), start, records[point], 0, length);
    }
  }
}
