package org.hopesolver.model;

/** A medium's relative permittivity ε(f), with loss as Im ε &gt; 0. A lambda will do. */
@FunctionalInterface
public interface Permittivity extends Dispersion {
  /** Returns a lossless permittivity that is the same at every frequency. */
  static Permittivity of(double value) {
    return of(new Complex(value, 0));
  }

  /** Returns a permittivity that is the same at every frequency. */
  static Permittivity of(Complex value) {
    return new ConstantResponse(value);
  }

  /** Returns the ε that a response gives, such as {@link Dispersion#linearInWavelength}. */
  static Permittivity from(Dispersion response) {
    return new ForwardedResponse(response);
  }

  /** Returns ε = (n + ik)² for a refractive index n + ik, with loss as k &gt; 0. */
  static Permittivity fromIndex(Dispersion index) {
    return new SquaredIndex(index);
  }

  /** Returns samples of ε, joined as by {@link Dispersion#linearInFrequency}. */
  static Permittivity tabulated(double[] terahertz, double[] real, double[] imaginary) {
    return new TabulatedResponse(false, terahertz, real, imaginary);
  }

  /**
   * Returns n², for this permittivity's index n + ik. A glass's tiny k must go if it is the first
   * medium.
   */
  default Permittivity withoutExtinction() {
    return new LosslessPermittivity(this);
  }

  /**
   * Returns this permittivity plus the free carriers' term -ω_p²/(ω² + iγω).
   *
   * @param plasma ħω_p
   * @param damping ħγ
   */
  default Permittivity plusDrude(Energy plasma, Energy damping) {
    double energy = plasma.inElectronvolts();
    return new OscillatorPermittivity(this, energy * energy, 0, damping.inElectronvolts());
  }

  /**
   * Returns this permittivity plus the oscillator Δε ω₀²/(ω₀² - ω² - iγω).
   *
   * @param strength Δε, which the term adds far below its resonance
   * @param resonance ħω₀
   * @param damping ħγ, the full width of the line
   */
  default Permittivity plusLorentz(double strength, Energy resonance, Energy damping) {
    double energy = resonance.inElectronvolts();
    return new OscillatorPermittivity(
        this, strength * energy * energy, energy, damping.inElectronvolts());
  }
}
