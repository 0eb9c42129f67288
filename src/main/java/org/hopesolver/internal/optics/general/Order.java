package org.hopesolver.internal.optics.general;

/**
 * A diffraction order. It has the wavevector k_B + x b₁ + y b₂, with b the reciprocal vectors of
 * the lattice.
 */
public record Order(int x, int y) {
  /** The zeroth order. */
  public static final Order SPECULAR = new Order(0, 0);

  /**
   * Returns the sign that takes its amplitude from the centre of the cell, where a basis counts
   * phases from, to the corner, where the results do.
   */
  public double cornerPhase() {
    return (x + y) % 2 == 0 ? 1 : -1;
  }
}
