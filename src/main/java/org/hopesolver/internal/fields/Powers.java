package org.hopesolver.internal.fields;

import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;

/** The shares of the incident power that a solved field reflects and transmits. */
public record Powers(double reflectance, double transmittance) {
  /** Returns A = 1 - R - T. */
  public double absorbance() {
    return 1 - reflectance - transmittance;
  }

  /** Returns a solve's status, unless the structure cannot give these powers. */
  Status checked(Status status, Structure structure, double tolerance) {
    boolean amplifies = absorbance() < -Math.max(tolerance, 1e-14);
    return !Double.isFinite(absorbance()) || (amplifies && !structure.gainAllowed())
        ? Status.UNPHYSICAL
        : status;
  }
}
