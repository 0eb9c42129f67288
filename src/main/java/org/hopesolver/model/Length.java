package org.hopesolver.model;

/**
 * A length of zero or more.
 *
 * @param inMicrometres the length in µm
 */
public record Length(double inMicrometres) {
  /** Checks that the length is finite, and not negative. */
  public Length {
    Checks.notNegative("a length", inMicrometres);
  }

  /** Returns a length given in Å. */
  public static Length angstroms(double value) {
    return new Length(value / 1e4);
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
