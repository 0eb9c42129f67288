package org.hopesolver.internal.optics.general;

import java.util.Arrays;
import org.hopesolver.internal.optics.MutableComplex;

/**
 * A complex 2×2 register, which acts on the two tangential components of a field. Those lie along x
 * and y, or along a wave's TM and TE axes, which then take the places of x and y.
 */
public final class Matrix2 {
  /** The count of doubles that {@link #store} writes. */
  public static final int LENGTH = 8;

  public double xxRe;
  public double xxIm;
  public double xyRe;
  public double xyIm;
  public double yxRe;
  public double yxIm;
  public double yyRe;
  public double yyIm;

  /** Returns so many registers. */
  public static Matrix2[] array(int count) {
    Matrix2[] matrices = new Matrix2[count];
    Arrays.setAll(matrices, index -> new Matrix2());
    return matrices;
  }

  /** Sets every entry, row by row. */
  public Matrix2 set(
      double aRe,
      double aIm,
      double bRe,
      double bIm,
      double cRe,
      double cIm,
      double dRe,
      double dIm) {
    xxRe = aRe;
    xxIm = aIm;
    xyRe = bRe;
    xyIm = bIm;
    yxRe = cRe;
    yxIm = cIm;
    yyRe = dRe;
    yyIm = dIm;
    return this;
  }

  /** Copies another register. */
  public Matrix2 set(Matrix2 m) {
    return set(m.xxRe, m.xxIm, m.xyRe, m.xyIm, m.yxRe, m.yxIm, m.yyRe, m.yyIm);
  }

  /** Sets a diagonal matrix. */
  public Matrix2 setDiagonal(MutableComplex first, MutableComplex second) {
    return set(first.real, first.imaginary, 0, 0, 0, 0, second.real, second.imaginary);
  }

  /** Sets a real diagonal matrix. */
  public Matrix2 setDiagonal(double first, double second) {
    return set(first, 0, 0, 0, 0, 0, second, 0);
  }

  /** Adds a multiple of another. */
  public Matrix2 add(double factor, Matrix2 m) {
    return set(
        xxRe + factor * m.xxRe,
        xxIm + factor * m.xxIm,
        xyRe + factor * m.xyRe,
        xyIm + factor * m.xyIm,
        yxRe + factor * m.yxRe,
        yxIm + factor * m.yxIm,
        yyRe + factor * m.yyRe,
        yyIm + factor * m.yyIm);
  }

  /** Adds a complex multiple of another. */
  public Matrix2 add(double re, double im, Matrix2 m) {
    return set(
        xxRe + re * m.xxRe - im * m.xxIm,
        xxIm + re * m.xxIm + im * m.xxRe,
        xyRe + re * m.xyRe - im * m.xyIm,
        xyIm + re * m.xyIm + im * m.xyRe,
        yxRe + re * m.yxRe - im * m.yxIm,
        yxIm + re * m.yxIm + im * m.yxRe,
        yyRe + re * m.yyRe - im * m.yyIm,
        yyIm + re * m.yyIm + im * m.yyRe);
  }

  /** Sets the conjugate transpose of another register, or of this one. */
  public Matrix2 setAdjoint(Matrix2 m) {
    return set(m.xxRe, -m.xxIm, m.yxRe, -m.yxIm, m.xyRe, -m.xyIm, m.yyRe, -m.yyIm);
  }

  /** Keeps its Hermitian part, (m + m†)/2. */
  public Matrix2 hermitianPart() {
    double re = (xyRe + yxRe) / 2;
    double im = (xyIm - yxIm) / 2;
    return set(xxRe, 0, re, im, re, -im, yyRe, 0);
  }

  /** Sets the product ab. Either factor may be this register. */
  public Matrix2 setProduct(Matrix2 a, Matrix2 b) {
    return set(
        a.xxRe * b.xxRe - a.xxIm * b.xxIm + (a.xyRe * b.yxRe - a.xyIm * b.yxIm),
        a.xxRe * b.xxIm + a.xxIm * b.xxRe + (a.xyRe * b.yxIm + a.xyIm * b.yxRe),
        a.xxRe * b.xyRe - a.xxIm * b.xyIm + (a.xyRe * b.yyRe - a.xyIm * b.yyIm),
        a.xxRe * b.xyIm + a.xxIm * b.xyRe + (a.xyRe * b.yyIm + a.xyIm * b.yyRe),
        a.yxRe * b.xxRe - a.yxIm * b.xxIm + (a.yyRe * b.yxRe - a.yyIm * b.yxIm),
        a.yxRe * b.xxIm + a.yxIm * b.xxRe + (a.yyRe * b.yxIm + a.yyIm * b.yxRe),
        a.yxRe * b.xyRe - a.yxIm * b.xyIm + (a.yyRe * b.yyRe - a.yyIm * b.yyIm),
        a.yxRe * b.xyIm + a.yxIm * b.xyRe + (a.yyRe * b.yyIm + a.yyIm * b.yyRe));
  }

  /** Multiplies from the left by the real matrix [[a, b], [c, d]]. */
  public Matrix2 mixRows(double a, double b, double c, double d) {
    return set(
        a * xxRe + b * yxRe,
        a * xxIm + b * yxIm,
        a * xyRe + b * yyRe,
        a * xyIm + b * yyIm,
        c * xxRe + d * yxRe,
        c * xxIm + d * yxIm,
        c * xyRe + d * yyRe,
        c * xyIm + d * yyIm);
  }

  /** Multiplies from the right by the real matrix [[a, b], [c, d]]. */
  public Matrix2 mixColumns(double a, double b, double c, double d) {
    return set(
        a * xxRe + c * xyRe,
        a * xxIm + c * xyIm,
        b * xxRe + d * xyRe,
        b * xxIm + d * xyIm,
        a * yxRe + c * yyRe,
        a * yxIm + c * yyIm,
        b * yxRe + d * yyRe,
        b * yxIm + d * yyIm);
  }

  /** Turns what it describes through the angle with this cosine and sine, from x toward y. */
  public Matrix2 rotate(double cosine, double sine) {
    return mixRows(cosine, -sine, sine, cosine).mixColumns(cosine, sine, -sine, cosine);
  }

  /**
   * Inverts it. A matrix that is exactly singular, as at a guided mode, is first detuned by less
   * than a rounding of the frequency would.
   */
  public Matrix2 invert() {
    if (determinantRe() == 0 && determinantIm() == 0) {
      double detuning = 2 * Math.ulp(size()) + 1e-30;
      xxIm += detuning;
      yyIm += detuning;
    }
    double scale = 1 / (determinantRe() * determinantRe() + determinantIm() * determinantIm());
    double re = scale * determinantRe();
    double im = -scale * determinantIm();
    return set(
        re * yyRe - im * yyIm,
        re * yyIm + im * yyRe,
        im * xyIm - re * xyRe,
        -re * xyIm - im * xyRe,
        im * yxIm - re * yxRe,
        -re * yxIm - im * yxRe,
        re * xxRe - im * xxIm,
        re * xxIm + im * xxRe);
  }

  /** Returns the real part of the determinant. */
  public double determinantRe() {
    return xxRe * yyRe - xxIm * yyIm - (xyRe * yxRe - xyIm * yxIm);
  }

  /** Returns the imaginary part of the determinant. */
  public double determinantIm() {
    return xxRe * yyIm + xxIm * yyRe - (xyRe * yxIm + xyIm * yxRe);
  }

  /**
   * Returns the smaller eigenvalue of its Hermitian part. A field E loses the power E†(σ̂ + σ̂†)E/2
   * in a sheet, so this is negative where a conductivity has gain.
   */
  public double leastLoss() {
    double difference = (xxRe - yyRe) / 2;
    double crossRe = (xyRe + yxRe) / 2;
    double crossIm = (xyIm - yxIm) / 2;
    return (xxRe + yyRe) / 2
        - Math.sqrt(difference * difference + crossRe * crossRe + crossIm * crossIm);
  }

  /** Returns the sum of |Re| + |Im| over the two entries off the diagonal. */
  public double crossSize() {
    return Math.abs(xyRe) + Math.abs(xyIm) + Math.abs(yxRe) + Math.abs(yxIm);
  }

  /** Returns that sum over all four entries. */
  public double size() {
    return Math.abs(xxRe) + Math.abs(xxIm) + Math.abs(yyRe) + Math.abs(yyIm) + crossSize();
  }

  /** Writes its two rows into an array, a count of doubles apart. Re comes before Im. */
  public void store(double[] target, int at, int rowStep) {
    target[at] = xxRe;
    target[at + 1] = xxIm;
    target[at + 2] = xyRe;
    target[at + 3] = xyIm;
    target[at + rowStep] = yxRe;
    target[at + rowStep + 1] = yxIm;
    target[at + rowStep + 2] = yyRe;
    target[at + rowStep + 3] = yyIm;
  }

  /**
   * Writes the real 4×4 matrix by which this Jones matrix acts on the light's {@linkplain
   * Scattering state}. Each row is the form that gives one number of the state that leaves.
   */
  public void storeMueller(double[] target, int at, int rowStep) {
    storePower(xxRe, xxIm, xyRe, xyIm, target, at);
    storePower(yxRe, yxIm, yyRe, yyIm, target, at + rowStep);
    // With the rows (a, b) and (c, d), u*v leaves as a*c|u|² + b*d|v|² + a*d u*v + b*c uv*.
    int real = at + 2 * rowStep;
    int imaginary = at + 3 * rowStep;
    double adRe = xxRe * yyRe + xxIm * yyIm;
    double adIm = xxRe * yyIm - xxIm * yyRe;
    double bcRe = xyRe * yxRe + xyIm * yxIm;
    double bcIm = xyRe * yxIm - xyIm * yxRe;
    target[real] = 2 * (xxRe * yxRe + xxIm * yxIm);
    target[real + 1] = 2 * (xyRe * yyRe + xyIm * yyIm);
    target[real + 2] = adRe + bcRe;
    target[real + 3] = adIm - bcIm;
    target[imaginary] = -2 * (xxRe * yxIm - xxIm * yxRe);
    target[imaginary + 1] = -2 * (xyRe * yyIm - xyIm * yyRe);
    target[imaginary + 2] = -adIm - bcIm;
    target[imaginary + 3] = adRe - bcRe;
  }

  /** Writes the form of |au + bv|². */
  private static void storePower(
      double aRe, double aIm, double bRe, double bIm, double[] target, int at) {
    target[at] = aRe * aRe + aIm * aIm;
    target[at + 1] = bRe * bRe + bIm * bIm;
    target[at + 2] = aRe * bRe + aIm * bIm;
    target[at + 3] = aRe * bIm - aIm * bRe;
  }

  /** Reads what {@link #store} wrote. */
  public Matrix2 load(double[] source, int at, int rowStep) {
    int next = at + rowStep;
    return set(
        source[at],
        source[at + 1],
        source[at + 2],
        source[at + 3],
        source[next],
        source[next + 1],
        source[next + 2],
        source[next + 3]);
  }
}
