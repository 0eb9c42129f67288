package org.hopesolver.internal.optics;

import org.hopesolver.model.Complex;

/** A complex register, so that scalar code can be read as formulas and allocate nothing. */
public final class MutableComplex {
  public double real;
  public double imaginary;

  /** Sets both parts. */
  public MutableComplex set(double newReal, double newImaginary) {
    real = newReal;
    imaginary = newImaginary;
    return this;
  }

  /** Copies another register. */
  public MutableComplex set(MutableComplex other) {
    return set(other.real, other.imaginary);
  }

  /** Sets exp(iγh), for a wavenumber γ and a distance h. */
  public MutableComplex setPhase(MutableComplex normal, double distance) {
    double turn = normal.real * distance;
    double decay = normal.imaginary * distance;
    set(decay == 0 ? 1 : Math.exp(-decay), 0);
    return turn == 0 ? this : multiply(Math.cos(turn), Math.sin(turn));
  }

  /** Adds a number. */
  public MutableComplex add(double otherReal, double otherImaginary) {
    return set(real + otherReal, imaginary + otherImaginary);
  }

  /** Adds the product of two others. */
  public MutableComplex addProduct(MutableComplex a, MutableComplex b) {
    return add(
        a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real);
  }

  /** Multiplies by a real number. */
  public MutableComplex multiply(double factor) {
    return set(real * factor, imaginary * factor);
  }

  /** Multiplies by a number. */
  public MutableComplex multiply(double otherReal, double otherImaginary) {
    return set(
        real * otherReal - imaginary * otherImaginary,
        real * otherImaginary + imaginary * otherReal);
  }

  /** Multiplies by another register. */
  public MutableComplex multiply(MutableComplex other) {
    return multiply(other.real, other.imaginary);
  }

  /** Divides by a number. */
  public MutableComplex divide(double otherReal, double otherImaginary) {
    double scale = 1 / (otherReal * otherReal + otherImaginary * otherImaginary);
    return multiply(otherReal * scale, -otherImaginary * scale);
  }

  /** Divides by another register. */
  public MutableComplex divide(MutableComplex other) {
    return divide(other.real, other.imaginary);
  }

  /** Takes the square root whose imaginary part is not negative. It must not be of zero. */
  public MutableComplex upperSquareRoot() {
    if (imaginary == 0) {
      double root = Math.sqrt(Math.abs(real));
      return real > 0 ? set(root, 0) : set(0, root);
    }
    double larger = Math.sqrt((abs() + Math.abs(real)) / 2);
    double smaller = imaginary / (2 * larger);
    return real > 0
        ? set(imaginary < 0 ? -larger : larger, Math.abs(smaller))
        : set(smaller, larger);
  }

  /** Returns the square of the modulus. */
  public double absSquared() {
    return real * real + imaginary * imaginary;
  }

  /** Returns the modulus. */
  public double abs() {
    return Math.sqrt(absSquared());
  }

  /** Returns |Re| + |Im|, a cheap measure of size. */
  public double size() {
    return Math.abs(real) + Math.abs(imaginary);
  }

  /** Returns the present value. */
  public Complex value() {
    return new Complex(real, imaginary);
  }
}
