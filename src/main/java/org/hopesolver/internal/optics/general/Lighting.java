package org.hopesolver.internal.optics.general;

/**
 * A wave that arrives at a stack, or at a section of it between incoherent layers.
 *
 * @param fromBelow whether it comes through the last medium rather than the first
 */
public record Lighting(Order order, boolean fromBelow) {
  /** The light that a problem names. */
  public static final Lighting INCIDENT = new Lighting(Order.SPECULAR, false);

  /** Returns 0 for the first medium's side, and 1 for the last's. */
  public int side() {
    return fromBelow ? 1 : 0;
  }
}
