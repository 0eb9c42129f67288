package org.hopesolver.internal.optics.general;

/** A diffraction order. It has the wavevector k_B + (x, y) 2π/d. */
public record Order(int x, int y) {
  /** The zeroth order. */
  public static final Order SPECULAR = new Order(0, 0);
}
