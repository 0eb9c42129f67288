package org.hopesolver.model;

/**
 * A positive ordinary frequency f = ω/2π.
 *
 * @param inTerahertz the frequency in THz
 */
public record Frequency(double inTerahertz) {
  /** Checks that the frequency is positive and finite. */
  public Frequency {
    Checks.positive("a frequency", inTerahertz);
  }

  /** Returns a frequency given in THz. */
  public static Frequency terahertz(double value) {
    return new Frequency(value);
  }

  /** Returns the frequency of light with this wavelength in vacuum. */
  public static Frequency ofWavelength(Length wavelength) {
    double micrometres = Checks.positive("a wavelength", wavelength.inMicrometres());
    return new Frequency(Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / micrometres);
  }

  /** Returns the frequency of light with the wavenumber 1/λ, given in cm⁻¹. */
  public static Frequency ofWavenumber(double perCentimetre) {
    return new Frequency(perCentimetre * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / 1e4);
  }

  /** Returns the frequency of a photon with this energy. */
  public static Frequency ofPhoton(Energy energy) {
    return new Frequency(energy.inElectronvolts() / Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ);
  }
}
