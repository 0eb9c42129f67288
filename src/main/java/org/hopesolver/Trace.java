package org.hopesolver;

import org.hopesolver.internal.fields.Harmonics;
import org.hopesolver.model.Complex;

/**
 * A field along an interface, as the sum Σ c_p exp(iα_p x) over diffraction orders p, with α_p = √ε
 * k₀ sin θ + 2πp/d. It is immutable.
 */
public final class Trace {
  private final Harmonics harmonics;

  Trace(Harmonics harmonics) {
    this.harmonics = harmonics;
  }

  /** Returns the lowest order held: -N/2 on a fixed grid of N points, and 0 without a pattern. */
  public int firstOrder() {
    return harmonics.orders().first();
  }

  /** Returns the highest order held. */
  public int lastOrder() {
    return harmonics.orders().last();
  }

  /** Returns c_p, which is zero beyond the orders held. */
  public Complex coefficient(int order) {
    return harmonics.coefficient(order);
  }

  /**
   * Returns the sum at x, in µm. A ribbon is centred on d/2.
   *
   * @throws IllegalArgumentException if x is not finite
   */
  public Complex at(double xMicrometres) {
    return harmonics.at(xMicrometres)[0];
  }
}
