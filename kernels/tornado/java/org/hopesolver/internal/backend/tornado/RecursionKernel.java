package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.optics.MutableComplex;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/**
 * Every term of a point's series, by one work-group: the envelope product, the transform, the
 * multiplier of each wavenumber and the inverse. Only the wanted orders' terms leave the group.
 */
final class RecursionKernel {
  private RecursionKernel() {}

  /** Keeps the field in local memory. */
  static void recurOnChip(
      KernelContext context,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers,
      int size,
      int items) {
    double[] field = context.allocateDoubleLocalArray(2 * size);
    DeviceFft fft = new DeviceFft(0, size, items, true);
    recur(context, request, multipliers, answers, fft, field);
  }

  /** Keeps the field in global memory, for a grid that local memory cannot hold. */
  static void recurOffChip(
      KernelContext context,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers,
      int size,
      int items,
      double[] fields) {
    DeviceFft fft = new DeviceFft(2 * size * context.groupIdx, size, items, false);
    recur(context, request, multipliers, answers, fft, fields);
  }

  private static void recur(
      KernelContext context,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers,
      DeviceFft fft,
      double[] field) {
    int size = fft.size;
    int items = fft.items;
    int lastTerm = (int) request.get(Request.LAST_TERM);
    int firstOrder = (int) request.get(Request.FIRST_ORDER);
    int orderCount = (int) request.get(Request.ORDER_COUNT);
    int answer = context.groupIdx * (int) request.get(Request.ANSWER_LENGTH);
    int ownMultipliers = 2 * size * context.groupIdx;
    for (int row = context.localIdx; row < size; row += items) {
      fft.store(field, row, new MutableComplex().set(1, 0));
    }
    for (int term = 0; term < lastTerm; term++) {
      for (int row = context.localIdx; row < size; row += items) {
        double perturbation = request.get(Request.perturbationOf(row));
        fft.store(field, row, fft.load(field, row).multiply(perturbation));
      }
      fft.synchronize(context);
      fft.forward(context, field, request);
      for (int row = context.localIdx; row < size; row += items) {
        int at = ownMultipliers + row;
        MutableComplex value =
            fft.load(field, row).multiply(multipliers.get(at), multipliers.get(at + size));
        fft.store(field, row, value);
        int wanted = (int) request.get(Request.orderOf(row, size)) - firstOrder;
        if (wanted >= 0 && wanted < orderCount) {
          int kept = answer + Answers.TERMS + 2 * (wanted * lastTerm + term);
          answers.set(kept, value.real);
          answers.set(kept + 1, value.imaginary);
        }
      }
      fft.synchronize(context);
      fft.inverse(context, field, request);
    }
    // Not the first work-item, which is all that sequential Java would run.
    if (context.localIdx == items - 1) {
      answers.set(answer + Answers.RECURRED, request.get(Request.SERIAL));
    }
  }
}
