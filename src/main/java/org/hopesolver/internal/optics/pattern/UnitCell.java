package org.hopesolver.internal.optics.pattern;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Structure;

/**
 * The cell of a lattice with the vectors (1, 0) and (skew, height), in periods.
 *
 * @param skew 0 for a rectangular lattice, and 1/2 for a hexagonal one
 */
public record UnitCell(double skew, double height) {
  /** The square cell. Ribbons take it too, and have only its orders along x. */
  public static final UnitCell SQUARE = new UnitCell(0, 1);

  /** The most by which the two periods may differ. */
  private static final double LARGEST_ASPECT = 100;

  /** Returns a structure's cell. */
  public static UnitCell of(Structure structure) {
    if (structure.lattice() == Lattice.HEXAGONAL) {
      return new UnitCell(0.5, Math.sqrt(3) / 2);
    }
    double height =
        structure
            .periodY()
            .map(along -> along.inMicrometres() / structure.period().orElseThrow().inMicrometres())
            .orElse(1.0);
    if (height > LARGEST_ASPECT || height < 1 / LARGEST_ASPECT) {
      throw new IllegalArgumentException(
          "the periods along x and y may differ by at most a factor of 100, but their ratio is "
              + (float) height);
    }
    return new UnitCell(0, height);
  }

  /**
   * Returns the y component of the order (p, q)'s wavevector, in units of 2π/d. Its x component is
   * p.
   */
  public double wavenumberY(int p, int q) {
    return (q - skew * p) / height;
  }

  /**
   * Returns the x of the cell's centre from its corner. Shapes are placed from that centre, and
   * fields from the corner.
   */
  public double centreX() {
    return (1 + skew) / 2;
  }

  /** Returns its y. */
  public double centreY() {
    return height / 2;
  }

  /**
   * Returns the count of cells in the smallest rectangle that repeats along x and y. Its width is
   * 1.
   */
  public int cellsInRectangle() {
    return skew == 0 ? 1 : 2;
  }

  /** Returns that rectangle's height. */
  public double rectangleHeight() {
    return cellsInRectangle() * height;
  }

  /** Returns the x and y of the lattice's points within a box, given by its two ranges. */
  public List<double[]> pointsIn(double left, double right, double bottom, double top) {
    List<double[]> points = new ArrayList<>();
    for (double row = Math.ceil(bottom / height); row * height <= top; row++) {
      for (double x = Math.ceil(left - row * skew) + row * skew; x <= right; x++) {
        points.add(new double[] {x, row * height});
      }
    }
    return points;
  }

  /** Returns the x and y of a place's copy in the cell about the origin. */
  public double[] reduce(double x, double y) {
    double rows = Math.rint(y / height);
    return new double[] {Math.IEEEremainder(x - rows * skew, 1) + 0.0, y - rows * height + 0.0};
  }
}
