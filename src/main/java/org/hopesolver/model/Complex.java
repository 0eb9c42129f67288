package org.hopesolver.model;

/**
 * A complex number, for values that cross the API. Hot loops work on primitive arrays instead.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Complex(double real, double imaginary) {
  /** 0. */
  public static final Complex ZERO = new Complex(0, 0);

  /** 1. */
  public static final Complex ONE = new Complex(1, 0);

  /** The imaginary unit. */
  public static final Complex I = new Complex(0, 1);

  /** Returns cos φ + i sin φ for an angle in degrees. At right angles it is exact. */
  public static Complex unitAtDegrees(double degrees) {
    double reduced = Math.IEEEremainder(degrees, 360);
    int quarters = (int) Math.rint(reduced / 90);
    double rest = Math.toRadians(reduced - 90 * quarters);
    Complex unit = new Complex(Math.cos(rest), Math.sin(rest));
    for (int turn = 0; turn < Math.floorMod(quarters, 4); turn++) {
      unit = unit.times(I);
    }
    return unit;
  }

  /** Returns the sum. */
  public Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  /** Returns the difference. */
  public Complex minus(Complex other) {
    return new Complex(real - other.real, imaginary - other.imaginary);
  }

  /** Returns the product. */
  public Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  /** Returns the product with a real number. */
  public Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  /** Returns the quotient. */
  public Complex dividedBy(Complex other) {
    return times(other.conjugate()).times(1 / other.absSquared());
  }

  /** Returns the complex conjugate. */
  public Complex conjugate() {
    return new Complex(real, -imaginary);
  }

  /** Returns the modulus. */
  public double abs() {
    return Math.hypot(real, imaginary);
  }

  /** Returns the square of the modulus. */
  public double absSquared() {
    return real * real + imaginary * imaginary;
  }
}
