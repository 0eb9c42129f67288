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
}
