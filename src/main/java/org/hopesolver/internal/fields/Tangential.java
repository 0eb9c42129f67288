package org.hopesolver.internal.fields;

import org.hopesolver.internal.optics.OutgoingWave;
import org.hopesolver.model.Complex;

/** One order's tangential E and H. H is signed so that Re E H* is the power that flows outward. */
record Tangential(Complex electric, Complex magnetic) {
  static final Tangential ZERO = new Tangential(Complex.ZERO, Complex.ZERO);

  /** Returns the fields where a wave has been followed to. */
  static Tangential of(OutgoingWave wave) {
    return new Tangential(wave.front.electric.value(), wave.front.magnetic.value());
  }

  /** Returns the same wave with E = 1. */
  Tangential withUnitElectric() {
    return new Tangential(Complex.ONE, magnetic.dividedBy(electric));
  }

  Tangential times(Complex factor) {
    return new Tangential(electric.times(factor), magnetic.times(factor));
  }

  Tangential plus(Tangential other) {
    return new Tangential(electric.plus(other.electric), magnetic.plus(other.magnetic));
  }

  /** Returns the same fields, with "outward" turned round. */
  Tangential reversed() {
    return new Tangential(electric, magnetic.times(-1));
  }

  double absSquared() {
    return electric.absSquared() + magnetic.absSquared();
  }

  /** Returns the factor that makes this a parallel pair, where either of E and H may vanish. */
  Complex factorTo(Tangential parallel) {
    return parallel
        .electric
        .times(electric.conjugate())
        .plus(parallel.magnetic.times(magnetic.conjugate()))
        .times(1 / absSquared());
  }
}
