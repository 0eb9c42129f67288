package org.hopesolver.model;

/**
 * An energy, such as a Fermi level or a damping Γ = ħγ.
 *
 * @param inElectronvolts the energy in eV
 */
public record Energy(double inElectronvolts) {
  /** Checks that the energy is finite. */
  public Energy {
    Checks.finite("an energy", inElectronvolts);
  }

  /** Returns an energy given in eV. */
  public static Energy electronvolts(double value) {
    return new Energy(value);
  }

  /** Returns an energy given in meV. */
  public static Energy millielectronvolts(double value) {
    return new Energy(value / 1e3);
  }

  /** Returns the energy hc/λ of a wavenumber 1/λ given in cm⁻¹, as spectroscopists give a width. */
  public static Energy ofWavenumber(double perCentimetre) {
    double terahertz = perCentimetre * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / 1e4;
    return new Energy(Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ * terahertz);
  }

  /** Returns the energy ħγ of a rate γ = 1/τ given in ps⁻¹. */
  public static Energy ofRate(double perPicosecond) {
    return new Energy(Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ / (2 * Math.PI) * perPicosecond);
  }
}
