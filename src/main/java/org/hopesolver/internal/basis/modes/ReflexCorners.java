package org.hopesolver.internal.basis.modes;

import org.hopesolver.internal.optics.pattern.Covers;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;
import org.locationtech.jts.geom.Coordinate;

/**
 * Adds resistance around the corners that point into a region, as in a cross or a square hole. The
 * current crowds there without bound, and the covers round the corner off, so that a grid conducts
 * too well by an amount that falls only as about h^(4/3). See "The grid" in docs/mathematics.md.
 */
final class ReflexCorners {
  private ReflexCorners() {}

  /**
   * Divides the covers of the faces within the radius R of each such corner by 1 + γ(1 - r²/R²)².
   */
  static void correct(Region region, GridSize size, Covers covers) {
    double radius = PlaneTuning.CORNER_RADIUS * size.step();
    for (Coordinate[] ring : region.outlines()) {
      for (int corner = 0; corner < ring.length - 1; corner++) {
        // A corner that is smaller than the cells, as in a fine staircase, is none to them.
        double turn = turn(ring, corner, 0);
        turn =
            turn < PlaneTuning.LEAST_CORNER_TURN ? 0 : Math.min(turn, turn(ring, corner, radius));
        if (turn >= PlaneTuning.LEAST_CORNER_TURN && !region.isOnWindow(ring[corner])) {
          double tangent = Math.tan(Math.min(turn, PlaneTuning.LARGEST_CORNER_TURN) / 2);
          double strength =
              tangent
                  * (PlaneTuning.CORNER_SLOPE + PlaneTuning.CORNER_GROWTH * Math.pow(tangent, 1.5));
          resist(ring[corner], strength, radius, size, covers);
        }
      }
    }
  }

  /**
   * Returns by how much an outline turns to the right at a corner, between its points at least a
   * distance before and after.
   */
  private static double turn(Coordinate[] ring, int corner, double distance) {
    Complex[] chords = new Complex[2];
    int count = ring.length - 1;
    for (int side = 0; side < 2; side++) {
      int steps = 1;
      while (steps < count / 2
          && ring[Math.floorMod(corner + (2 * side - 1) * steps, count)].distance(ring[corner])
              < distance) {
        steps++;
      }
      Coordinate end = ring[Math.floorMod(corner + (2 * side - 1) * steps, count)];
      chords[side] =
          new Complex(end.x - ring[corner].x, end.y - ring[corner].y).times(2 * side - 1);
    }
    Complex turned = chords[0].times(chords[1].conjugate());
    return Math.atan2(turned.imaginary(), turned.real());
  }

  /**
   * The outlines reach beyond the grid, so a face near its border meets each corner through the
   * nearest copy.
   */
  private static void resist(
      Coordinate corner, double strength, double radius, GridSize size, Covers covers) {
    int firstColumn =
        (int) Math.max(-size.columns() / 2.0, Math.floor((corner.x - radius) / size.stepX()) - 1);
    int firstRow =
        (int) Math.max(-size.rows() / 2.0, Math.floor((corner.y - radius) / size.stepY()) - 1);
    for (int row = firstRow;
        row < size.rows() / 2 && row * size.stepY() < corner.y + radius;
        row++) {
      for (int column = firstColumn;
          column < size.columns() / 2 && column * size.stepX() < corner.x + radius;
          column++) {
        for (int axis = 0; axis < 2; axis++) {
          double distance =
              Math.hypot(
                      (column + 1 - axis / 2.0) * size.stepX() - corner.x,
                      (row + 0.5 + axis / 2.0) * size.stepY() - corner.y)
                  / radius;
          covers.faces[axis][covers.indexOf(column, row)] /=
              1 + strength * Math.pow(Math.max(0, 1 - distance * distance), 2);
        }
      }
    }
  }
}
