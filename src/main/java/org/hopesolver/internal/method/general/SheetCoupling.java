package org.hopesolver.internal.method.general;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.general.Matrix2;

/**
 * Splits a ribbon's conductivity as σ̂ = L D U, where D is diagonal, and L and U are triangular
 * with ones on their diagonals. The unknown is then L⁻¹j, and its resistivity is D⁻¹.
 *
 * <p>That unknown's first component is j_x, which vanishes at an edge. Its second is a multiple of
 * E_y alone, which does not. So each has one kind of edge, whatever the tensor. And a singular
 * tensor only makes a diagonal entry of the matrix large. See "Tensors on ribbons" in
 * docs/mathematics.md.
 */
final class SheetCoupling {
  /** Stands in for a conductivity of zero. */
  private static final double INSULATOR = 1e-50;

  /** The least σ̂_xx beside the entries off the diagonal. Less would leave no digits of D. */
  private static final double LEAST_SHARE = 1e-9;

  /** L, which makes the current from the unknown. */
  final Matrix2 current = new Matrix2();

  /** U, which makes the field that drives the unknown from E. */
  final Matrix2 field = new Matrix2();

  /** D⁻¹. */
  final Matrix2 resistivity = new Matrix2();

  /** Whether L or U is other than 1. */
  boolean mixes;

  private final MutableComplex across = new MutableComplex();
  private final MutableComplex along = new MutableComplex();
  private final MutableComplex ratio = new MutableComplex();

  /** Splits a tensor. */
  void split(Matrix2 tensor) {
    mixes = tensor.crossSize() > 0;
    double least = Math.max(INSULATOR, LEAST_SHARE * tensor.crossSize());
    invert(ratio.set(tensor.xxRe, tensor.xxIm), least, across);
    ratio.set(across).multiply(tensor.xyRe, tensor.xyIm);
    field.set(1, 0, ratio.real, ratio.imaginary, 0, 0, 1, 0);
    ratio.set(across).multiply(tensor.yxRe, tensor.yxIm);
    current.set(1, 0, 0, 0, ratio.real, ratio.imaginary, 1, 0);
    ratio.multiply(-tensor.xyRe, -tensor.xyIm).add(tensor.yyRe, tensor.yyIm);
    resistivity.setDiagonal(across, invert(ratio, INSULATOR, along));
  }

  /**
   * Takes a tensor whole, as a pattern in two directions must: its edges run every way. L and U are
   * then 1.
   */
  void invert(Matrix2 tensor) {
    mixes = false;
    current.setDiagonal(1, 1);
    field.setDiagonal(1, 1);
    double least = Math.max(INSULATOR, LEAST_SHARE * tensor.size());
    boolean singular =
        ratio.set(tensor.determinantRe(), tensor.determinantIm()).size()
            < least * Math.max(least, tensor.size());
    resistivity.set(tensor).add(singular ? least : 0, current).invert();
  }

  private static MutableComplex invert(MutableComplex value, double least, MutableComplex result) {
    return value.size() < least ? result.set(1 / least, 0) : result.set(1, 0).divide(value);
  }
}
