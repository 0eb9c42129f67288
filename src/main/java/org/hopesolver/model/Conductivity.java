package org.hopesolver.model;

/** A sheet's conductivity σ̂(f) = σ/(ε₀c₀), with loss as Re σ̂ &gt; 0. A lambda will do. */
@FunctionalInterface
public interface Conductivity extends Dispersion {
  /** Returns a σ̂ that is the same at every frequency. */
  static Conductivity of(Complex value) {
    return new ConstantResponse(value);
  }

  /**
   * Returns graphene's Drude conductivity, σ̂ = 4α|E_F|/(Γ - iħω).
   *
   * @param damping Γ = ħ/τ, with τ the momentum relaxation time; not 2Γ, and not a rate
   */
  static Conductivity drude(Energy fermiLevel, Energy damping) {
    return new DrudeConductivity(fermiLevel, damping);
  }

  /**
   * Returns graphene's Kubo conductivity, intraband and interband. With Ω = ħω + iΓ and the Fermi
   * function n, σ̂ = 4iα[(2kT/Ω) ln(2 cosh(E_F/2kT)) + Ω ∫₀^∞ (n(-E) - n(E))/(Ω² - 4E²) dE].
   *
   * @param damping Γ, as for {@link #drude}; it may be zero
   * @param kelvin the temperature, which may be zero
   */
  static Conductivity kubo(Energy fermiLevel, Energy damping, double kelvin) {
    return new KuboConductivity(fermiLevel, damping, kelvin);
  }

  /** Returns the σ̂ that a response gives, such as {@link Dispersion#linearInWavelength}. */
  static Conductivity from(Dispersion response) {
    return new ForwardedResponse(response);
  }

  /**
   * Returns σ̂ = -ik₀t(ε - 1), of the sheet that stands for a film far thinner than the wavelength.
   * Ellipsometry gives monolayers as such films.
   */
  static Conductivity ofThinFilm(Permittivity permittivity, Length thickness) {
    return new ThinFilmConductivity(permittivity, thickness);
  }

  /** Returns samples of σ̂, joined as by {@link Dispersion#linearInFrequency}. */
  static Conductivity tabulated(double[] terahertz, double[] real, double[] imaginary) {
    return new TabulatedResponse(false, terahertz, real, imaginary);
  }

  /**
   * Returns the damping Γ = ħev_F²/(µ|E_F|) of graphene with the DC mobility µ.
   *
   * @param fermiLevel E_F, which must not be zero
   */
  static Energy dampingOfMobility(
      double squareCentimetresPerVoltSecond,
      Energy fermiLevel,
      double fermiVelocityMetresPerSecond) {
    double mobility = Checks.positive("the mobility", squareCentimetresPerVoltSecond) / 1e4;
    double volts = Checks.positive("|E_F|", Math.abs(fermiLevel.inElectronvolts()));
    double velocity = Checks.positive("the Fermi velocity", fermiVelocityMetresPerSecond);
    return Energy.ofRate(velocity * velocity / (mobility * volts) / 1e12);
  }

  /** Returns the damping Γ = ħ/τ of carriers whose momentum relaxes in the time τ. */
  static Energy dampingOfScatteringTime(double picoseconds) {
    return Energy.ofRate(1 / Checks.positive("the scattering time", picoseconds));
  }

  /**
   * Returns graphene's Fermi level E_F = ħv_F √(π|n|), with the sign of n. That is the relation at
   * 0 K.
   *
   * @param perSquareCentimetre the density n of electrons, which is negative for holes
   */
  static Energy fermiLevelOfDensity(
      double perSquareCentimetre, double fermiVelocityMetresPerSecond) {
    double perSquareMetre = 1e4 * Checks.finite("the density", perSquareCentimetre);
    double velocity = Checks.positive("the Fermi velocity", fermiVelocityMetresPerSecond);
    double wavenumber =
        Math.copySign(Math.sqrt(Math.PI * Math.abs(perSquareMetre)), perSquareMetre);
    return Energy.ofRate(velocity * wavenumber / 1e12);
  }
}
