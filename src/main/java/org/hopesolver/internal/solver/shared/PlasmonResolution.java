package org.hopesolver.internal.solver.shared;

import org.hopesolver.internal.method.grid.EnvelopeSurvey;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.tuning.Tuning;

/** How finely a plasmon that the edges launch must be resolved, and what ignoring it costs. */
public final class PlasmonResolution {

  private PlasmonResolution() {}

  /**
   * Returns the degree of the polynomials that follow it across a ribbon. At u their wavenumber is
   * n/√(1 - u²), so a plasmon that dies near the edge needs fewer.
   *
   * @param phase its wavenumber times the half-width
   * @param decay the imaginary part of that phase
   */
  public static double degree(double phase, double decay) {
    if (!(decay > Tuning.Waves.DECAY_LENGTHS)) {
      return phase;
    }
    double reach = Tuning.Waves.DECAY_LENGTHS / decay;
    return phase * Math.sqrt(reach * (2 - reach));
  }

  /**
   * Returns the degree of a basis that resolves a wave of this phase across the half-width. J_n(t)
   * dies out within about √t + 1 past n = t, and the last third is left for the estimate of the
   * error.
   */
  public static double degreeFor(double phase) {
    return 1.5 * (phase + Math.sqrt(phase) + 1);
  }

  /** Returns the wavenumber of the shortest plasmon that a grid must follow. It goes as 1/X. */
  public static double onGrid(EnvelopeSurvey survey, WavenumberScales scales) {
    double plasmon = scales.plasmon();

    double low = Math.max(survey.smallest(), survey.largest() * Tuning.Waves.LOWEST_ENVELOPE_SHARE);
    if (plasmon == 0 || low == 0) {
      return 0;
    }
    if (!survey.analytic()) {
      return plasmon / low;
    }
    double decay = plasmon * scales.plasmonDamping() * scales.ordersPerWavenumber();
    // Without an edge to launch it, a plasmon that dies within a period hides no resonance.
    if (decay > low) {
      return 0;
    }
    // It runs on down a smooth dip. Taking that for a sinusoid's, it has died out by this X.
    double reached = Math.pow(decay / Tuning.Waves.DECAY_LENGTHS, 2) / survey.largest();
    return plasmon / Math.max(survey.smallest(), reached);
  }

  /** Returns the share of the sheet's effect that it can carry, resonances included. */
  public static double share(double phase, double damping) {
    return Math.min(
        Tuning.Waves.UNKNOWN_SHARE,
        Tuning.Waves.EDGE_PLASMON_SHARE / phase * (1 + 1 / (phase * damping)));
  }
}
