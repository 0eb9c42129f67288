package org.hopesolver.model;

/**
 * A sheet's spatial dispersion: at the wavenumber α its conductivity is σ̂(1 + Qα²). It is an
 * expansion for v_F|α| ≪ ω.
 *
 * @param model the formula for Q
 * @param fermiVelocityMetresPerSecond v_F
 * @param lifetimePicoseconds τ, usually ħ/Γ; it may be infinite
 */
public record Nonlocality(
    Model model, double fermiVelocityMetresPerSecond, double lifetimePicoseconds) {
  /** A local sheet. */
  public static final Nonlocality NONE = new Nonlocality(Model.NONE, 1e6, 1);

  /** The formulas for Q. */
  public enum Model {
    /** Q = 0. */
    NONE,
    /** Q = v_F²(3ω + 2i/τ)/(4ω(ω + i/τ)²) in TM, and v_F²/(4(ω + i/τ)²) in TE. */
    BGK,
    /** The TM form with f in place of ω, in both polarizations, as Nicholls and Zhu print it. */
    BGK_PAPER
  }

  /** Checks that the velocity and the lifetime are positive. */
  public Nonlocality {
    Checks.positive("the Fermi velocity", fermiVelocityMetresPerSecond);
    Checks.require(lifetimePicoseconds > 0, "the lifetime must be positive", lifetimePicoseconds);
  }
}
