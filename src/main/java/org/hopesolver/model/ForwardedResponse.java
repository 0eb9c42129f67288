package org.hopesolver.model;

/** Any response, taken as a permittivity or a conductivity. */
record ForwardedResponse(Dispersion response)
    implements BulkDispersion, Permittivity, Conductivity {
  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    response.fill(terahertz, from, to, real, imaginary);
  }
}
