package org.hopesolver.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A uniform, non-magnetic medium: a half-space at an end of the stack, or a film. */
public final class Medium implements Layer {
  private final Permittivity permittivity;
  private final @Nullable Length thickness;

  private final @Nullable Permittivity permittivityZ;

  private Medium(
      Permittivity permittivity, @Nullable Length thickness, @Nullable Permittivity permittivityZ) {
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
    return new Medium(permittivity, null, null);
  }

  /** Returns a film, for any layer between the first and the last. */
  public static Medium film(Permittivity permittivity, Length thickness) {
    return new Medium(permittivity, Objects.requireNonNull(thickness), null);
  }

  /**
   * Returns this medium as a uniaxial one, with another permittivity along z, across the layers.
   * The first medium cannot be uniaxial.
   */
  public Medium withPermittivityZ(Permittivity value) {
    return new Medium(permittivity, thickness, Objects.requireNonNull(value));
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
