package org.hopesolver.model;

/**
 * An angle of incidence, from the normal, in the first medium.
 *
 * @param inDegrees the angle, strictly between -90 and 90 degrees
 */
public record Angle(double inDegrees) {
  /** Normal incidence. */
  public static final Angle NORMAL = new Angle(0);

  /** Checks that light at this angle reaches the structure. */
  public Angle {
    Checks.require(
        Math.abs(inDegrees) < 90, "the angle must lie strictly within ±90 degrees", inDegrees);
  }

  /** Returns an angle given in degrees. */
  public static Angle degrees(double value) {
    return new Angle(value);
  }

  /** Returns an angle given in radians. */
  public static Angle radians(double value) {
    return new Angle(Math.toDegrees(value));
  }
}
