package org.hopesolver.model;

/**
 * A positive length.
 *
 * @param inMicrometres the length in µm
 */
public record Length(double inMicrometres) {
  /** Checks that the length is positive and finite. */
  public Length {
    Checks.positive("a length", inMicrometres);
  }

  /** Returns a length given in nm. */
  public static Length nanometres(double value) {
    return new Length(value / 1e3);
  }

  /** Returns a length given in µm. */
  public static Length micrometres(double value) {
    return new Length(value);
  }

  /** Returns a length given in m. */
  public static Length metres(double value) {
    return new Length(value * 1e6);
  }
}
