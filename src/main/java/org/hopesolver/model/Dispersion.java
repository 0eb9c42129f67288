package org.hopesolver.model;

/** A complex material response that depends on frequency. It is called from many threads. */
public interface Dispersion {
  /**
   * Returns the response at one frequency.
   *
   * @throws IllegalArgumentException where it is not known, such as outside a table's range
   */
  Complex at(double terahertz);

  /**
   * Writes the response at {@code terahertz[i]} to {@code real[i]} and {@code imaginary[i]}, for
   * {@code from <= i < to}. The built-in responses override this so that a sweep allocates nothing.
   */
  default void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    for (int i = from; i < to; i++) {
      Complex value = at(terahertz[i]);
      real[i] = value.real();
      imaginary[i] = value.imaginary();
    }
  }

  /**
   * Returns samples joined by straight lines in frequency. Outside their range it throws, and never
   * extrapolates. The arrays are copied.
   *
   * @param terahertz the samples' frequencies, strictly ascending
   */
  static Dispersion linearInFrequency(double[] terahertz, double[] real, double[] imaginary) {
    return new TabulatedResponse(false, terahertz, real, imaginary);
  }

  /**
   * Returns samples joined by straight lines in wavelength, and otherwise as {@link
   * #linearInFrequency} does.
   *
   * @param micrometres the samples' wavelengths in vacuum, strictly ascending
   */
  static Dispersion linearInWavelength(double[] micrometres, double[] real, double[] imaginary) {
    return new TabulatedResponse(true, micrometres, real, imaginary);
  }
}
