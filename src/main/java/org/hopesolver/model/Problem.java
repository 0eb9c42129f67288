package org.hopesolver.model;

import java.util.Objects;

/** A structure and the plane wave that lights it, all but the frequency. */
public final class Problem {
  private final Structure structure;
  private final Polarization polarization;
  private final Angle angle;

  private Problem(Structure structure, Polarization polarization, Angle angle) {
    this.structure = Objects.requireNonNull(structure);
    this.polarization = Objects.requireNonNull(polarization);
    this.angle = Objects.requireNonNull(angle);
  }

  /** Returns a structure lit in TM at normal incidence. */
  public static Problem of(Structure structure) {
    return of(structure, Polarization.TM, Angle.NORMAL);
  }

  /** Returns a structure lit in the plane across its ribbons. */
  public static Problem of(Structure structure, Polarization polarization, Angle angle) {
    return new Problem(structure, polarization, angle);
  }

  /** Returns the structure. */
  public Structure structure() {
    return structure;
  }

  /** Returns the polarization. */
  public Polarization polarization() {
    return polarization;
  }

  /** Returns the angle of incidence. */
  public Angle angle() {
    return angle;
  }
}
