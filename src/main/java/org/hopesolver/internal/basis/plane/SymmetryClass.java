package org.hopesolver.internal.basis.plane;

import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.pattern.Symmetry;

/**
 * How a current behaves under the symmetries of its pattern. Each sign is that with which the
 * mirrored current repeats it, or 0 where it may have either.
 *
 * @param mirrorX the sign of j_x under x → -x, where j_y takes the other
 * @param mirrorY the sign of j_x under y → -y, where j_y takes the other
 * @param inversion the sign of both under both mirrors together
 */
public record SymmetryClass(int mirrorX, int mirrorY, int inversion) {
  /** Every current. */
  public static final SymmetryClass ANY = new SymmetryClass(0, 0, 0);

  /**
   * Returns all classes that some symmetries tell apart. Those of the uniform currents along x and
   * y come first.
   */
  public static List<SymmetryClass> of(Symmetry symmetry) {
    int x = symmetry.mirrorX() ? 1 : 0;
    int y = symmetry.mirrorY() ? 1 : 0;
    int both = symmetry.inversion() ? 1 : 0;
    return Stream.of(
            new SymmetryClass(x, y, both),
            new SymmetryClass(-x, -y, both),
            new SymmetryClass(x, -y, -both),
            new SymmetryClass(-x, y, -both))
        .distinct()
        .toList();
  }

  /**
   * Returns the classes that light at normal incidence stirs, each of which makes a system of its
   * own.
   */
  public static List<SymmetryClass> stirred(Symmetry symmetry) {
    return of(symmetry).stream().limit(symmetry.mirrorX() || symmetry.mirrorY() ? 2 : 1).toList();
  }

  /** Returns whether it holds the currents of a narrower class. */
  public boolean holds(SymmetryClass other) {
    return mirrorX * other.mirrorX >= 0
        && mirrorY * other.mirrorY >= 0
        && inversion * other.inversion >= 0;
  }

  /**
   * Returns whether it has a mirror, so that the orders on both sides of that add the same to its
   * matrix.
   */
  public boolean isMirrored() {
    return mirrorX != 0 || mirrorY != 0;
  }
}
