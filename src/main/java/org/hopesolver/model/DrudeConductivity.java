package org.hopesolver.model;

/** σ̂ = 4α|E_F|/(Γ - iħω). */
record DrudeConductivity(Energy fermiLevel, Energy damping)
    implements BulkDispersion, Conductivity {
  DrudeConductivity {
    Checks.notNegative("the damping", damping.inElectronvolts());
  }

  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    double weight = 4 * Constants.FINE_STRUCTURE * Math.abs(fermiLevel.inElectronvolts());
    double gamma = damping.inElectronvolts();
    for (int i = from; i < to; i++) {
      double photon = Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ * terahertz[i];
      double scale = weight / (gamma * gamma + photon * photon);
      real[i] = scale * gamma;
      imaginary[i] = scale * photon;
    }
  }
}
