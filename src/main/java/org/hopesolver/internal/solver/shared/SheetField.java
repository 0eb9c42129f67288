package org.hopesolver.internal.solver.shared;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.model.Complex;

/**
 * What the sheet adds to the tangential field in its own plane, order by order: e_p - δ_p0, over
 * the field without the sheet.
 *
 * @param uncertainty what no comparison with a coarser solve would show, on the same scale: the
 *     rounding and the iteration's error, or infinity where a plasmon is left unresolved
 */
@SuppressWarnings("ArrayRecordComponent")
public record SheetField(OrderRange orders, Complex[] amplitudes, double uncertainty) {
  /** Returns the field whose amplitudes a function of the order gives. */
  public static SheetField of(
      OrderRange orders, IntFunction<Complex> amplitude, double uncertainty) {
    Complex[] amplitudes = new Complex[orders.count()];
    Arrays.setAll(amplitudes, index -> amplitude.apply(orders.first() + index));
    return new SheetField(orders, amplitudes, uncertainty);
  }

  /** Returns the field of a solved batch's first point. */
  public static SheetField of(Batch batch) {
    double[] records = batch.amplitudes();
    double uncertainty = 0;
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      int at = batch.recordOf(0, order);
      uncertainty =
          Math.max(
              uncertainty, records[at + Batch.FIELD_TRUNCATION] + records[at + Batch.FIELD_NOISE]);
    }
    return of(
        batch.orders(),
        order -> {
          int at = batch.recordOf(0, order) + Batch.FIELD;
          return new Complex(records[at] - (order == 0 ? 1 : 0), records[at + 1]);
        },
        uncertainty);
  }

  /** Returns an order's amplitude, which is zero beyond the orders held. */
  public Complex at(int order) {
    int index = order - orders.first();
    return index >= 0 && index < amplitudes.length ? amplitudes[index] : Complex.ZERO;
  }

  /** Returns this field plus a multiple of another, on this one's orders. */
  public SheetField plus(double factor, SheetField other) {
    return of(
        orders,
        order -> at(order).plus(other.at(order).times(factor)),
        uncertainty + Math.abs(factor) * other.uncertainty);
  }

  /** Returns this field times a number. */
  public SheetField times(double factor) {
    return of(orders, order -> at(order).times(factor), Math.abs(factor) * uncertainty);
  }

  /** Returns this field, marked as too coarse to show the plasmon. */
  public SheetField unresolved() {
    return new SheetField(orders, amplitudes, Double.POSITIVE_INFINITY);
  }
}
