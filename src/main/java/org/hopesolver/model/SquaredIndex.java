package org.hopesolver.model;

/** ε = (n + ik)². */
record SquaredIndex(Dispersion index) implements BulkDispersion, Permittivity {
  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    index.fill(terahertz, from, to, real, imaginary);
    for (int i = from; i < to; i++) {
      double refraction = real[i];
      double extinction = imaginary[i];
      real[i] = (refraction - extinction) * (refraction + extinction);
      imaginary[i] = 2 * refraction * extinction;
    }
  }
}
