package org.hopesolver.internal.solver;

import org.hopesolver.internal.method.EnvelopeSurvey;
import org.hopesolver.internal.optics.WavenumberScales;

/** How finely a plasmon that the edges launch must be resolved, and what ignoring it costs. */
final class PlasmonResolution {
  /** The share that stands for no knowledge: a resonance may multiply the sheet's effect. */
  static final double EVERYTHING = 10;

  /** After this many decay lengths a plasmon has died out. */
  private static final double DECAY_LENGTHS = 8;

  private PlasmonResolution() {}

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

  /** Returns the wavenumber of the shortest plasmon that a grid must follow. It goes as 1/X. */
  static double onGrid(EnvelopeSurvey survey, WavenumberScales scales) {
    double plasmon = scales.plasmon();
    // Where X falls below this at an edge, it does so over too short a way to matter.
    double low = Math.max(survey.smallest(), survey.largest() / 4);
    if (plasmon == 0 || low == 0) {
      return 0;
    }
    if (!survey.analytic()) {
      return plasmon / low;
    }
    double decay = plasmon * scales.plasmonDamping() / scales.orderStep();
    // Without an edge to launch it, a plasmon that dies within a period hides no resonance.
    if (decay > low) {
      return 0;
    }
    // It runs on down a smooth dip. Taking that for a sinusoid's, it has died out by this X.
    double reached = Math.pow(decay / DECAY_LENGTHS, 2) / survey.largest();
    return plasmon / Math.max(survey.smallest(), reached);
  }

  /** Returns the share of the sheet's effect that it can carry, resonances included. */
  static double share(double phase, double damping) {
    return Math.min(EVERYTHING, 8 / phase * (1 + 1 / (phase * damping)));
  }
}
