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
}
