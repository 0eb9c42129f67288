package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.backend.SeriesLayout;
import org.hopesolver.internal.optics.MutableComplex;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/**
 * Four evenly spaced rows of a point's field, in a work-item's registers, and the FFT's butterflies
 * on them. The forward transform decimates in frequency and the inverse in time, so a spectrum
 * stays in bit-reversed order. Neither divides by N.
 */
final class ButterflyRows {
  final MutableComplex a = new MutableComplex();
  final MutableComplex b = new MutableComplex();
  final MutableComplex c = new MutableComplex();
  final MutableComplex d = new MutableComplex();

  final int rowA;
  final int rowB;
  final int rowC;
  final int rowD;

  private final int size;
  private final int angle;

  /**
   * Makes one of the N/4 butterflies of a pass.
   *
   * @param span the distance between its rows, a power of two
   */
  ButterflyRows(int index, int span, int size) {
    int offset = index & (span - 1);
    rowA = 4 * (index - offset) + offset;
    rowB = rowA + span;
    rowC = rowB + span;
    rowD = rowC + span;
    this.size = size;
    angle = offset * (size / 4 / span);
  }

  /** The forward butterfly of radix 4. */
  void split(DoubleArray request) {
    butterfly(a, c);
    butterfly(b, d);
    butterfly(a, b);
    butterfly(c, d.set(d.imaginary, -d.real));
    twiddle(request, 1);
  }

  /** The adjoint of {@link #split}. */
  void join(DoubleArray request) {
    twiddle(request, -1);
    butterfly(a, b);
    butterfly(c, d);
    butterfly(a, c);
    butterfly(b, d.set(-d.imaginary, d.real));
  }

  /** Two butterflies of radix 2 on neighbouring rows, which are their own adjoint. */
  void pair() {
    butterfly(a, b);
    butterfly(c, d);
  }

  /** Multiplies b, c and d by w², w and w³, with w = exp(-2πi sign angle/N). */
  private void twiddle(DoubleArray request, double sign) {
    turn(b, request, SeriesLayout.twiddleOf(2 * angle, size), sign);
    turn(c, request, SeriesLayout.twiddleOf(angle, size), sign);
    turn(d, request, SeriesLayout.twiddleOf(3 * angle, size), sign);
  }

  private static void turn(MutableComplex value, DoubleArray request, int twiddle, double sign) {
    value.multiply(request.get(twiddle), sign * request.get(twiddle + 1));
  }

  /** (x, y) becomes (x + y, x - y). */
  private static void butterfly(MutableComplex x, MutableComplex y) {
    double real = x.real - y.real;
    double imaginary = x.imaginary - y.imaginary;
    x.add(y.real, y.imaginary);
    y.set(real, imaginary);
  }
}
