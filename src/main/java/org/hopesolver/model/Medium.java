package org.hopesolver.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A uniform, isotropic, non-magnetic medium: a half-space at an end of the stack, or a film. */
public final class Medium implements Layer {
  private final Permittivity permittivity;
  private final @Nullable Length thickness;

  private Medium(Permittivity permittivity, @Nullable Length thickness) {
    this.permittivity = Objects.requireNonNull(permittivity);
    this.thickness = thickness;
  }

  /** Returns a lossless half-space. */
  public static Medium halfSpace(double permittivity) {
    return halfSpace(Permittivity.of(permittivity));
  }

  /** Returns a half-space, for the first or the last layer. */
  public static Medium halfSpace(Permittivity permittivity) {
    return new Medium(permittivity, null);
  }

  /** Returns a film, for any layer between the first and the last. */
  public static Medium film(Permittivity permittivity, Length thickness) {
    return new Medium(permittivity, Objects.requireNonNull(thickness));
  }

  /** Returns the relative permittivity. */
  public Permittivity permittivity() {
    return permittivity;
  }

  /** Returns the thickness, which a half-space lacks. */
  public Optional<Length> thickness() {
    return Optional.ofNullable(thickness);
  }
}
