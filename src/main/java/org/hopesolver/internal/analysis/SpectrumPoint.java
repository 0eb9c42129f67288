package org.hopesolver.internal.analysis;

import org.hopesolver.model.Status;

/**
 * One solved point of a spectrum.
 *
 * @param value the quantity, negated where dips are sought
 * @param noise how far the value may be off
 * @param branch names a smooth piece of the curve. It changes at a Rayleigh anomaly, and where a
 *     rotation jumps between 90° and -90°
 */
record SpectrumPoint(double terahertz, double value, double noise, int branch, Status status) {
  /** Returns whether this is higher than another by more than a margin, whatever their noise. */
  boolean exceeds(SpectrumPoint other, double margin) {
    return value - noise > other.value + other.noise + margin;
  }

  /** Returns this sample with at least some noise. */
  SpectrumPoint blurred(double least) {
    return new SpectrumPoint(terahertz, value, Math.max(noise, least), branch, status);
  }
}
