package org.hopesolver.internal.optics.pattern;

/**
 * The symmetries of a pattern about the centre of the cell.
 *
 * @param mirrorX whether x → -x leaves it as it is
 * @param mirrorY whether y → -y does
 * @param inversion whether both together do
 */
public record Symmetry(boolean mirrorX, boolean mirrorY, boolean inversion) {
  /** No symmetry. */
  public static final Symmetry NONE = new Symmetry(false, false, false);

  /** All of them. */
  public static final Symmetry FULL = new Symmetry(true, true, true);

  /** Returns those that another has too. */
  public Symmetry and(Symmetry other) {
    return new Symmetry(
        mirrorX && other.mirrorX, mirrorY && other.mirrorY, inversion && other.inversion);
  }
}
