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
    double ratePerPicosecond = velocity * velocity / (mobility * volts) / 1e12;
    return new Energy(
        Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ / (2 * Math.PI) * ratePerPicosecond);
  }
}
