package org.hopesolver.model;

import java.util.Arrays;

/** A permittivity or conductivity that is the same at every frequency. */
record ConstantResponse(Complex value) implements BulkDispersion, Permittivity, Conductivity {
  ConstantResponse {
    Checks.finite("the real part", value.real());
    Checks.finite("the imaginary part", value.imaginary());
  }

  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    Arrays.fill(real, from, to, value.real());
    Arrays.fill(imaginary, from, to, value.imaginary());
  }
}
