package org.hopesolver.internal.optics.general;

/**
 * What a solve on the general path must give beside R and T.
 *
 * @param waves whether each wave that leaves is kept
 * @param losses whether each layer's absorption is
 * @param toleranceShare the share of the tolerance that its error may take
 */
public record Wanted(boolean waves, boolean losses, double toleranceShare) {
  /** The powers alone. */
  public static final Wanted POWERS = new Wanted(false, false, 1);

  /** The powers and the waves. */
  public static final Wanted WAVES = new Wanted(true, false, 1);

  /** The powers and the losses. */
  public static final Wanted LOSSES = new Wanted(false, true, 1);
}
