package org.hopesolver.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A uniform, non-magnetic medium: a half-space at an end of the stack, or a film. */
public final class Medium implements Layer {
  private final Permittivity permittivity;
  private final @Nullable Length thickness;

  private final @Nullable Permittivity permittivityZ;

  private final boolean coherent;

  private Medium(
      Permittivity permittivity,
      @Nullable Length thickness,
      @Nullable Permittivity permittivityZ,
      boolean coherent) {
    this.coherent = coherent;
    this.permittivityZ = permittivityZ;
    this.permittivity = Objects.requireNonNull(permittivity);
    this.thickness = thickness;
  }

  /** Returns a lossless half-space. */
  public static Medium halfSpace(double permittivity) {
    return halfSpace(Permittivity.of(permittivity));
  }

  /** Returns a half-space, for the first or the last layer. */
  public static Medium halfSpace(Permittivity permittivity) {
    return new Medium(permittivity, null, null, true);
  }

  /** Returns a film, for any layer between the first and the last. It may have no thickness. */
  public static Medium film(Permittivity permittivity, Length thickness) {
    return new Medium(permittivity, Objects.requireNonNull(thickness), null, true);
  }

  /**
   * Returns this medium as a uniaxial one, with another permittivity along z, across the layers.
   * The first medium cannot be uniaxial.
   */
  public Medium withPermittivityZ(Permittivity value) {
    return new Medium(permittivity, thickness, Objects.requireNonNull(value), coherent);
  }

  /**
   * Returns this film as an incoherent one, such as a wafer whose fringes a spectrometer does not
   * resolve. The orders that propagate in it add as powers, and the others die out.
   *
   * @throws IllegalArgumentException if it is a half-space
   */
  public Medium incoherent() {
    if (thickness == null) {
      throw new IllegalArgumentException("only a film can be incoherent, and not a half-space");
    }
    return new Medium(permittivity, thickness, permittivityZ, isAbsent());
  }

  /** Returns whether it is a film of no thickness, whose neighbours then touch. */
  public boolean isAbsent() {
    return thickness != null && thickness.inMicrometres() == 0;
  }

  /** Returns whether the waves that cross it keep their phases. */
  public boolean isCoherent() {
    return coherent;
  }

  /** Returns the relative permittivity along z, if the medium is uniaxial. */
  public Optional<Permittivity> permittivityZ() {
    return Optional.ofNullable(permittivityZ);
  }

  /** Returns the relative permittivity, which in a uniaxial medium holds along x and y. */
  public Permittivity permittivity() {
    return permittivity;
  }

  /** Returns the thickness, which a half-space lacks. */
  public Optional<Length> thickness() {
    return Optional.ofNullable(thickness);
  }
}
