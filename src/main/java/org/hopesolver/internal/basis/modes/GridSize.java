package org.hopesolver.internal.basis.modes;

import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;

/**
 * A grid over a lattice's rectangle, which is 1 wide. Its counts are powers of two. Wavevectors are
 * k_x + ik_y, in units of 2π/d.
 *
 * @param height the rectangle's
 */
public record GridSize(int columns, int rows, double height) {
  /** The fewest cells along a side: as many as the widest SIMD lanes. */
  public static final int FEWEST = 8;

  /** The most cells along a side. */
  public static final int MOST = 1024;

  /**
   * Returns the grid with so many cells along its longer side, and cells as nearly square as can
   * be.
   */
  public static GridSize of(UnitCell cell, int longest) {
    double height = cell.rectangleHeight();
    int shortest = Math.max(FEWEST, longest / elongation(cell));
    return height > 1
        ? new GridSize(shortest, longest, height)
        : new GridSize(longest, shortest, height);
  }

  /**
   * Returns the power of two that is nearest to the ratio of a rectangle's longer side to its
   * shorter.
   */
  public static int elongation(UnitCell cell) {
    return Integer.highestOneBit(
        (int) (Math.sqrt(2) * Math.max(cell.rectangleHeight(), 1 / cell.rectangleHeight())));
  }

  /** Returns the count of cells. */
  public int cells() {
    return columns * rows;
  }

  /** Returns h_x. */
  public double stepX() {
    return 1.0 / columns;
  }

  /** Returns h_y. */
  public double stepY() {
    return height / rows;
  }

  /** Returns h = √(h_x h_y). */
  public double step() {
    return Math.sqrt(stepX() * stepY());
  }

  /** Returns the longer of the two steps. */
  public double longestStep() {
    return Math.max(stepX(), stepY());
  }

  /** Returns the index of the cell that lies so far from another. */
  int neighbour(int cell, int right, int up) {
    return ((cell / columns + up) & (rows - 1)) * columns + ((cell + right) & (columns - 1));
  }

  /** Returns the grid's own gradient of a wave over i: 2 sin(k_a h_a/2)/h_a along each axis. */
  Complex gradient(Complex wavevector) {
    return new Complex(
        2 * Math.sin(Math.PI * wavevector.real() * stepX()) / stepX(),
        2 * Math.sin(Math.PI * wavevector.imaginary() * stepY()) / stepY());
  }

  /**
   * Returns the factor on z_TM for a wave with this gradient, which puts the grid's edge where the
   * true one lies.
   */
  double correction(Complex gradient) {
    double x = gradient.real() * stepX() / 2;
    double y = gradient.imaginary() * stepY() / 2;
    return 1 - PlaneTuning.SHORT_WAVE_CORRECTION * (x * x - y * y) * (x * x - y * y);
  }
}
