package org.hopesolver.model;

/** σ̂ = -ik₀t(ε - 1): the current of a film's polarization, gathered into a plane. */
record ThinFilmConductivity(Permittivity permittivity, Length thickness)
    implements BulkDispersion, Conductivity {
  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    permittivity.fill(terahertz, from, to, real, imaginary);
    double perTerahertz =
        2 * Math.PI * thickness.inMicrometres() / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;
    for (int i = from; i < to; i++) {
      double phase = perTerahertz * terahertz[i];
      double susceptibility = real[i] - 1;
      real[i] = phase * imaginary[i];
      imaginary[i] = -phase * susceptibility;
    }
  }
}
