package org.hopesolver.model;

/** How far a point's result can be trusted. */
public enum Status {
  /** Its error is within the tolerance. */
  OK,
  /** Its error is not within the tolerance; the values are the best found. */
  UNCONVERGED,
  /** The caller chose the resolution, so there is no error estimate. */
  FIXED,
  /** It is not finite, or a passive structure's R, T or A lies outside [0, 1]. */
  UNPHYSICAL
}
