package org.hopesolver.internal.fields;

/** The shares of the incident power that a solved field reflects and transmits. */
public record Powers(double reflectance, double transmittance) {
  /** Returns A = 1 - R - T. */
  public double absorbance() {
    return 1 - reflectance - transmittance;
  }
}
