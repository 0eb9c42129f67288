package org.hopesolver.model;

/** A way to solve the sheet's equation. */
public enum Method {
  /** The cheaper of {@link #GALERKIN} and {@link #KRYLOV} that meets the tolerance. */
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
