package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.optics.MutableComplex;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/**
 * Transforms in place that the work-items of a group share, in radix 4 with one pass of radix 2
 * where log₂N is odd. The forward one decimates in frequency and the inverse in time, so a spectrum
 * stays in bit-reversed order. Neither divides by N.
 *
 * <p>The vector is N real parts and then N imaginary parts, in local or in global memory.
 */
final class DeviceFft {
  /** The bits that are set in the powers of 4. */
  private static final int EVEN_BITS = 0x55555555;

  final int size;
  final int items;
  private final int start;
  private final boolean local;

  /**
   * Makes the transform of N points.
   *
   * @param start where the vector starts in its array
   * @param items the count of work-items in a group, at most N/4
   * @param local whether the array is in local memory
   */
  DeviceFft(int start, int size, int items, boolean local) {
    this.start = start;
    this.size = size;
    this.items = items;
    this.local = local;
  }

  void forward(KernelContext context, double[] vector, DoubleArray request) {
    for (int span = size / 4; span > 0; span >>= 2) {
      for (int index = context.localIdx; index < size / 4; index += items) {
        split(vector, request, index, span);
      }
      synchronize(context);
    }
    pairPass(context, vector);
  }

  void inverse(KernelContext context, double[] vector, DoubleArray request) {
    pairPass(context, vector);
    for (int span = (size & EVEN_BITS) == 0 ? 2 : 1; span < size; span <<= 2) {
      for (int index = context.localIdx; index < size / 4; index += items) {
        join(vector, request, index, span);
      }
      synchronize(context);
    }
  }

  MutableComplex load(double[] vector, int row) {
    return new MutableComplex().set(vector[start + row], vector[start + size + row]);
  }

  void store(double[] vector, int row, MutableComplex value) {
    vector[start + row] = value.real;
    vector[start + size + row] = value.imaginary;
  }

  /** Waits until the whole group's stores to the vector can be read. */
  void synchronize(KernelContext context) {
    if (local) {
      context.localBarrier();
    } else {
      context.globalBarrier();
    }
  }

  /** The pass of radix 2, which has no twiddles and is its own inverse. */
  private void pairPass(KernelContext context, double[] vector) {
    if ((size & EVEN_BITS) == 0) {
      for (int index = context.localIdx; index < size / 2; index += items) {
        MutableComplex even = load(vector, 2 * index);
        MutableComplex odd = load(vector, 2 * index + 1);
        butterfly(even, odd);
        store(vector, 2 * index, even);
        store(vector, 2 * index + 1, odd);
      }
      synchronize(context);
    }
  }

  /** One forward butterfly, on four rows that lie {@code span} apart. */
  private void split(double[] vector, DoubleArray request, int index, int span) {
    int offset = index & (span - 1);
    int row = 4 * (index - offset) + offset;
    int angle = offset * (size / 4 / span);
    MutableComplex a = load(vector, row);
    MutableComplex b = load(vector, row + span);
    MutableComplex c = load(vector, row + 2 * span);
    MutableComplex d = load(vector, row + 3 * span);
    butterfly(a, c);
    butterfly(b, d);
    butterfly(a, b);
    butterfly(c, d.set(d.imaginary, -d.real));
    store(vector, row, a);
    store(vector, row + span, turn(b, request, 2 * angle, 1));
    store(vector, row + 2 * span, turn(c, request, angle, 1));
    store(vector, row + 3 * span, turn(d, request, 3 * angle, 1));
  }

  /** The adjoint of {@link #split}. */
  private void join(double[] vector, DoubleArray request, int index, int span) {
    int offset = index & (span - 1);
    int row = 4 * (index - offset) + offset;
    int angle = offset * (size / 4 / span);
    MutableComplex a = load(vector, row);
    MutableComplex b = turn(load(vector, row + span), request, 2 * angle, -1);
    MutableComplex c = turn(load(vector, row + 2 * span), request, angle, -1);
    MutableComplex d = turn(load(vector, row + 3 * span), request, 3 * angle, -1);
    butterfly(a, b);
    butterfly(c, d);
    butterfly(a, c);
    butterfly(b, d.set(-d.imaginary, d.real));
    store(vector, row, a);
    store(vector, row + span, b);
    store(vector, row + 2 * span, c);
    store(vector, row + 3 * span, d);
  }

  /** (x, y) becomes (x + y, x - y). */
  private static void butterfly(MutableComplex x, MutableComplex y) {
    double real = x.real - y.real;
    double imaginary = x.imaginary - y.imaginary;
    x.add(y.real, y.imaginary);
    y.set(real, imaginary);
  }

  /** Multiplies by exp(-2πi sign angle/N). */
  private MutableComplex turn(MutableComplex value, DoubleArray request, int angle, double sign) {
    int twiddle = Request.twiddleOf(angle, size);
    return value.multiply(request.get(twiddle), sign * request.get(twiddle + 1));
  }
}
