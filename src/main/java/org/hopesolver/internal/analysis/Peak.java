package org.hopesolver.internal.analysis;

/**
 * A resonance. Frequencies and widths are in THz, and NaN stands for what could not be found.
 *
 * @param height the quantity at the top of a peak, or at the bottom of a dip
 * @param width the full width halfway between the height and the baseline
 * @param lowerHalf the frequency below the top at which the curve is halfway down
 * @param upperHalf that above it
 * @param frequencyError how far the frequency may be off; NaN at a fixed resolution
 * @param widthError likewise, and NaN where the width is only an estimate
 */
public record Peak(
    double frequency,
    double height,
    double width,
    double baseline,
    double lowerHalf,
    double upperHalf,
    double frequencyError,
    double widthError,
    Verdict verdict) {
  /** How far a peak's numbers can be trusted. Where several apply, the later one is given. */
  public enum Verdict {
    /** One resonance, within its errors. */
    OK,
    /** The same at a fixed resolution, whose error is unknown. */
    FIXED,
    /** The width is the curve's, but its shape is not a single resonance's. */
    IRREGULAR,
    /** A neighbour rises before the curve is halfway down. */
    OVERLAPPING,
    /** The range ends before the curve is halfway down, or too soon to tell the baseline. */
    CUT,
    /** A Rayleigh anomaly or a jump, which is no resonance and has no width. */
    CUSP,
    /** A point on it missed the tolerance, or the curve is too rough to refine. */
    UNCONVERGED,
    /** A point on it is unphysical. */
    UNPHYSICAL
  }

  /** Returns Q, the frequency over the width. */
  public double quality() {
    return frequency / width;
  }

  /** Returns the dip that this peak of a negated curve stands for. */
  Peak inverted() {
    return new Peak(
        frequency,
        -height,
        width,
        -baseline,
        lowerHalf,
        upperHalf,
        frequencyError,
        widthError,
        verdict);
  }
}
