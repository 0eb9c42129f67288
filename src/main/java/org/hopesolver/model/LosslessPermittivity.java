package org.hopesolver.model;

/** n², for the index n + ik of another permittivity. */
record LosslessPermittivity(Permittivity lossy) implements BulkDispersion, Permittivity {
  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    lossy.fill(terahertz, from, to, real, imaginary);
    for (int i = from; i < to; i++) {
      // |ε| = n² + k², and Re ε = n² - k².
      real[i] = (Math.hypot(real[i], imaginary[i]) + real[i]) / 2;
      imaginary[i] = 0;
    }
  }
}
