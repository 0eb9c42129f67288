package org.hopesolver.model;

/** Which field lies along the ribbons, at the azimuth 0. {@link PolarizationState} has the rest. */
public enum Polarization {
  /** The magnetic field lies along the ribbons (p polarization). This one excites plasmons. */
  TM,
  /** The electric field lies along the ribbons (s polarization). */
  TE
}
