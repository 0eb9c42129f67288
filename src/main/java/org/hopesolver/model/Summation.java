package org.hopesolver.model;

/** How {@link Method#HOPE} sums its series of order L. */
public enum Summation {
  /** The Padé approximant [L - ⌊L/2⌋ / ⌊L/2⌋]. */
  PADE,
  /** The Taylor polynomial. */
  TAYLOR
}
