package org.hopesolver.internal.basis.modes;

/**
 * The equation H u = f whose solutions make a pattern's modes, as a back end needs it. H is real,
 * symmetric and positive definite. It is solved by conjugate gradients from u = 0, until r†Pr has
 * fallen to the square of the tolerance times its first value, or for at most so many steps.
 *
 * <p>A current is complex, and holds two real ones. They share each step's two scalars, which are
 * real. Its array has four planes of {@link #cells} numbers: Re and Im on the faces toward +x, and
 * then Re and Im on those toward +y. Cell (i, j) has the index j·columns + i, and the grid is
 * periodic.
 *
 * @param columns a power of two from 8 to 1024, as the rows are
 * @param aspect h_x/h_y. The divergence is (Du)(i, j) = u_x(i, j) - u_x(i - 1, j) + aspect (u_y(i,
 *     j) - u_y(i, j - 1)).
 * @param operator H
 * @param preconditioner P, which is close to H⁻¹
 */
public record ModeEquation(
    int columns,
    int rows,
    double aspect,
    Step operator,
    Step preconditioner,
    double tolerance,
    int mostSteps) {
  /**
   * The map u → a u + s D†(F⁻¹ m F + e) D s u, where F is the transform over the cells, and neither
   * it nor its inverse is scaled. Both a and s are 0 on a face that carries no current.
   *
   * @param diagonal a, on the faces toward +x and then on those toward +y
   * @param scale s, likewise
   * @param multiplier m, where the order (p, q) has the index of the cell (p, q)
   * @param charging e, on the cells
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Step(double[] diagonal, double[] scale, double[] multiplier, double[] charging) {}

  /** Returns the count of cells. */
  public int cells() {
    return columns * rows;
  }
}
