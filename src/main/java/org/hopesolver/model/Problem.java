package org.hopesolver.model;

import java.util.Objects;
import java.util.function.UnaryOperator;

/** A structure and the plane wave that lights it, all but the frequency. */
public final class Problem {
  private final Structure structure;
  private final PolarizationState polarization;
  private final Angle angle;
  private final double azimuthDegrees;

  private Problem(
      Structure structure, PolarizationState polarization, Angle angle, double azimuthDegrees) {
    this.structure = Objects.requireNonNull(structure);
    this.polarization = Objects.requireNonNull(polarization);
    this.angle = Objects.requireNonNull(angle);
    this.azimuthDegrees = Checks.finite("the azimuth", azimuthDegrees);
  }

  /** Returns a structure lit in TM at normal incidence. */
  public static Problem of(Structure structure) {
    return of(structure, Polarization.TM, Angle.NORMAL);
  }

  /** Returns a structure lit in the plane across its ribbons. */
  public static Problem of(Structure structure, Polarization polarization, Angle angle) {
    return new Problem(structure, PolarizationState.of(polarization), angle, 0);
  }

  /** Returns this problem with light of any polarization. */
  public Problem withPolarization(PolarizationState value) {
    return new Problem(structure, value, angle, azimuthDegrees);
  }

  /** Returns this problem with its plane of incidence turned by this angle, from x toward y. */
  public Problem withAzimuthDegrees(double value) {
    return new Problem(structure, polarization, angle, value);
  }

  /** Returns this problem with each layer replaced by what a function makes of it. */
  public Problem withLayers(UnaryOperator<Layer> change) {
    return new Problem(
        structure.withLayers(structure.layers().stream().map(change).toList()),
        polarization,
        angle,
        azimuthDegrees);
  }

  /** Returns the structure. */
  public Structure structure() {
    return structure;
  }

  /**
   * Returns the polarization, where it is TM or TE.
   *
   * @throws IllegalStateException where it is another; see {@link #polarizationState}
   */
  public Polarization polarization() {
    if (polarization.equals(PolarizationState.TM)) {
      return Polarization.TM;
    }
    if (polarization.equals(PolarizationState.TE)) {
      return Polarization.TE;
    }
    throw new IllegalStateException("the polarization " + polarization + " is neither TM nor TE");
  }

  /** Returns the polarization, whatever it is. */
  public PolarizationState polarizationState() {
    return polarization;
  }

  /** Returns the angle from x to the plane of incidence, toward y. */
  public double azimuthDegrees() {
    return azimuthDegrees;
  }

  /** Returns the angle of incidence. */
  public Angle angle() {
    return angle;
  }
}
