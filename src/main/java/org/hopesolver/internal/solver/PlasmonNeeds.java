package org.hopesolver.internal.solver;

/** How finely a plasmon that the edges launch must be resolved, and what ignoring it costs. */
final class PlasmonNeeds {
  /** The share that stands for no knowledge: a resonance may multiply the sheet's effect. */
  static final double EVERYTHING = 10;

  /** After this many decay lengths a plasmon has died out. */
  private static final double DECAY_LENGTHS = 8;

  private PlasmonNeeds() {}

  /**
   * Returns the degree of the polynomials that follow it across a ribbon. At u their wavenumber is
   * n/√(1 - u²), so a plasmon that dies near the edge needs fewer.
   *
   * @param phase its wavenumber times the half-width
   * @param damping Im α/|α|
   */
  static double degree(double phase, double damping) {
    double reach = DECAY_LENGTHS / (phase * damping);
    return reach < 1 ? phase * Math.sqrt(reach * (2 - reach)) : phase;
  }

  /** Returns the share of the sheet's effect that it can carry, resonances included. */
  static double share(double phase, double damping) {
    return Math.min(EVERYTHING, 8 / phase * (1 + 1 / (phase * damping)));
  }
}
