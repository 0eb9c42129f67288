package org.hopesolver.model;

/** A way to solve the sheet's equation. */
public enum Method {
  /**
   * {@link #GALERKIN} where it applies, and {@link #KRYLOV} for other envelopes and for points on
   * which the first falls well short of the tolerance.
   */
  AUTO,
  /** Nicholls and Zhu's perturbation series, at a fixed resolution. */
  HOPE,
  /** HOPE's kernels iterated to the tolerance, for any envelope. */
  KRYLOV,
  /** A basis with the ribbon's edge built in, for step and elliptical ribbons. */
  GALERKIN,
  /** The dense baseline, at a fixed resolution. */
  COLLOCATION
}
