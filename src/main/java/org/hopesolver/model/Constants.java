package org.hopesolver.model;

/** Physical constants (CODATA 2022), in the units that the model stores. */
public final class Constants {
  /** c₀ in µm·THz. */
  public static final double LIGHT_SPEED_MICROMETRE_TERAHERTZ = 299.792458;

  /** Planck's constant h in eV/THz. */
  public static final double PLANCK_ELECTRONVOLTS_PER_TERAHERTZ = 4.135667696923859e-3;

  /** Boltzmann's constant in eV/K. */
  public static final double BOLTZMANN_ELECTRONVOLTS_PER_KELVIN = 8.617333262145179e-5;

  /** The fine-structure constant. */
  public static final double FINE_STRUCTURE = 7.2973525643e-3;

  /** The impedance of free space 1/(ε₀c₀) in ohms, which turns siemens into σ̂. */
  public static final double VACUUM_IMPEDANCE_OHMS = 376.730313412;

  private Constants() {}
}
