package org.hopesolver.model;

/** Which field lies along the ribbons. */
public enum Polarization {
  /** The magnetic field lies along the ribbons (p polarization). This one excites plasmons. */
  TM,
  /** The electric field lies along the ribbons (s polarization). */
  TE
}
