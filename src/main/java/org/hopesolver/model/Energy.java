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
}
