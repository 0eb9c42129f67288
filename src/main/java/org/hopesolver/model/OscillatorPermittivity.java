package org.hopesolver.model;

/**
 * ε = background + weight/(resonance² - E² - iΓE) at the photon energy E, all in eV. A Drude term
 * has its resonance at zero.
 */
record OscillatorPermittivity(
    Permittivity background, double weight, double resonance, double damping)
    implements BulkDispersion, Permittivity {
  OscillatorPermittivity {
    Checks.finite("the strength", weight);
    Checks.notNegative("the resonance", resonance);
    Checks.notNegative("the damping", damping);
  }

  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    background.fill(terahertz, from, to, real, imaginary);
    for (int i = from; i < to; i++) {
      double photon = Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ * terahertz[i];
      // Without damping the resonance is a pole: stay one rounding above it, where it is a mirror.
      double gap = damping == 0 && photon == resonance ? -Math.ulp(photon) : resonance - photon;
      double detuning = gap * (resonance + photon);
      double friction = damping * photon;
      double scale = weight / (detuning * detuning + friction * friction);
      real[i] += scale * detuning;
      imaginary[i] += scale * friction;
    }
  }
}
