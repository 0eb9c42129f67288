package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.optics.MutableComplex;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/**
 * A point's whole {@link Recursion}, by one work-group of {@code items} work-items, at most N/4.
 * The field is N real parts and then N imaginary parts, and starts as 1. The group's last work-item
 * stamps the answer, because sequential Java would run only the first.
 */
final class RecursionKernel {
  private RecursionKernel() {}

  /**
   * Keeps the field in local memory. It must be indexed here alone: in a method that is handed a
   * local array, TornadoVM 5.2 takes the byte offset for the index and writes out of bounds.
   */
  static void recurOnChip(
      KernelContext context,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers,
      int size,
      int levels,
      int items) {
    double[] field = context.allocateDoubleLocalArray(2 * size);
    Recursion recursion = new Recursion(request, context.groupIdx, size, levels);
    for (int row = context.localIdx; row < size; row += items) {
      field[row] = 1;
      field[size + row] = 0;
    }
    for (int term = 0; term < recursion.lastTerm; term++) {
      for (int pass = 0; pass < recursion.passes; pass++) {
        context.localBarrier();
        for (int index = context.localIdx; index < size / 4; index += items) {
          ButterflyRows rows = new ButterflyRows(index, recursion.spanOf(pass), size);
          rows.a.set(field[rows.rowA], field[size + rows.rowA]);
          rows.b.set(field[rows.rowB], field[size + rows.rowB]);
          rows.c.set(field[rows.rowC], field[size + rows.rowC]);
          rows.d.set(field[rows.rowD], field[size + rows.rowD]);
          recursion.advance(rows, term, pass, request, multipliers, answers);
          field[rows.rowA] = rows.a.real;
          field[rows.rowB] = rows.b.real;
          field[rows.rowC] = rows.c.real;
          field[rows.rowD] = rows.d.real;
          field[size + rows.rowA] = rows.a.imaginary;
          field[size + rows.rowB] = rows.b.imaginary;
          field[size + rows.rowC] = rows.c.imaginary;
          field[size + rows.rowD] = rows.d.imaginary;
        }
      }
    }
    if (context.localIdx == items - 1) {
      recursion.stamp(request, answers);
    }
  }

  /** Keeps every point's field in global memory, for a grid that local memory cannot hold. */
  static void recurOffChip(
      KernelContext context,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers,
      int size,
      int levels,
      int items,
      DoubleArray fields) {
    int field = 2 * size * context.groupIdx;
    Recursion recursion = new Recursion(request, context.groupIdx, size, levels);
    for (int row = context.localIdx; row < size; row += items) {
      store(new MutableComplex().set(1, 0), fields, field + row, size);
    }
    for (int term = 0; term < recursion.lastTerm; term++) {
      for (int pass = 0; pass < recursion.passes; pass++) {
        context.globalBarrier();
        for (int index = context.localIdx; index < size / 4; index += items) {
          ButterflyRows rows = new ButterflyRows(index, recursion.spanOf(pass), size);
          load(rows.a, fields, field + rows.rowA, size);
          load(rows.b, fields, field + rows.rowB, size);
          load(rows.c, fields, field + rows.rowC, size);
          load(rows.d, fields, field + rows.rowD, size);
          recursion.advance(rows, term, pass, request, multipliers, answers);
          store(rows.a, fields, field + rows.rowA, size);
          store(rows.b, fields, field + rows.rowB, size);
          store(rows.c, fields, field + rows.rowC, size);
          store(rows.d, fields, field + rows.rowD, size);
        }
      }
    }
    if (context.localIdx == items - 1) {
      recursion.stamp(request, answers);
    }
  }

  private static void load(MutableComplex value, DoubleArray fields, int at, int size) {
    value.set(fields.get(at), fields.get(at + size));
  }

  private static void store(MutableComplex value, DoubleArray fields, int at, int size) {
    fields.set(at, value.real);
    fields.set(at + size, value.imaginary);
  }
}
