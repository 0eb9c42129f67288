package org.hopesolver.model;

import java.util.Objects;

/**
 * One shape of a sheet's pattern. A pattern's shapes are added in order, and a hole is cut out of
 * those before it. If the first is a hole, the sheet starts whole. Shapes may overlap, and may
 * cross the border of the cell.
 */
public final class Shape {
  private final Length width;
  private final double xMicrometres;
  private final boolean hole;

  private Shape(Length width, double xMicrometres, boolean hole) {
    this.width = Objects.requireNonNull(width);
    this.xMicrometres = xMicrometres;
    this.hole = hole;
  }

  /** Returns a ribbon that runs along y through the centre of the cell, at x = d/2. */
  public static Shape ribbon(Length width) {
    return new Shape(width, 0, false);
  }

  /** Returns this shape with its centre so far along x from the centre of the cell. */
  public Shape withXMicrometres(double value) {
    return new Shape(width, Checks.finite("a shape's x", value), hole);
  }

  /** Returns this shape as a hole. */
  public Shape asHole() {
    return new Shape(width, xMicrometres, true);
  }

  /** Returns its extent along x. */
  public Length width() {
    return width;
  }

  /** Returns how far its centre lies along x from the centre of the cell. */
  public double xMicrometres() {
    return xMicrometres;
  }

  /** Returns whether it is cut out. */
  public boolean isHole() {
    return hole;
  }
}
