package org.hopesolver.model;

/** A built-in response, whose one formula is its allocation-free {@link #fill}. */
interface BulkDispersion extends Dispersion {
  @Override
  void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary);

  @Override
  default Complex at(double terahertz) {
    double[] real = new double[1];
    double[] imaginary = new double[1];
    fill(new double[] {terahertz}, 0, 1, real, imaginary);
    return new Complex(real[0], imaginary[0]);
  }
}
