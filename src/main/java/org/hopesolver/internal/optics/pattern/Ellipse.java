package org.hopesolver.internal.optics.pattern;

import org.hopesolver.model.Complex;
import org.hopesolver.model.Shape;

/**
 * A disc or an ellipse: the unit disc, stretched to two half-axes, turned, and moved to (x, y).
 *
 * @param cosine that of the angle from x to its first axis
 */
public record Ellipse(double x, double y, double first, double second, double cosine, double sine) {
  /** Returns that of a shape, whatever its kind. */
  static Ellipse of(Shape shape, double period, UnitCell cell) {
    double[] centre = cell.reduce(shape.xMicrometres() / period, shape.yMicrometres() / period);
    double first = shape.width().inMicrometres() / (2 * period);
    double second = shape.length().orElseThrow().inMicrometres() / (2 * period);
    Complex turn = Complex.unitAtDegrees(first == second ? 0 : shape.rotationDegrees());
    return new Ellipse(centre[0], centre[1], first, second, turn.real(), turn.imaginary());
  }

  /** Returns its longer half-axis. */
  public double major() {
    return Math.max(first, second);
  }

  /** Returns its shorter half-axis. */
  public double minor() {
    return Math.min(first, second);
  }

  /** Returns whether it has the same centre as another. */
  public boolean isConcentric(Ellipse other) {
    return x == other.x && y == other.y;
  }

  /** Returns whether it is a disc. */
  public boolean isRound() {
    return first == second;
  }

  /**
   * Returns the gap to the nearest copy of another, which is negative where they overlap. It leaves
   * out a copy on its own centre, unless {@code concentric}.
   */
  public double gapTo(Ellipse other, UnitCell cell, boolean concentric) {
    double[] apart = cell.reduce(other.x - x, other.y - y);
    double reach = major() + other.major() + Math.min(1, cell.height());
    double gap = reach;
    for (double[] point :
        cell.pointsIn(-reach - apart[0], reach - apart[0], -reach - apart[1], reach - apart[1])) {
      double alongX = apart[0] + point[0];
      double alongY = apart[1] + point[1];
      double distance = Math.sqrt(alongX * alongX + alongY * alongY);
      if ((concentric || distance > 0) && distance - major() - other.major() < gap) {
        boolean round = isRound() && other.isRound();
        gap = Math.min(gap, round ? distance - first - other.first : gapAt(other, alongX, alongY));
      }
    }
    return gap;
  }

  /**
   * Two convex shapes lie as far apart as their shadows on the best line do. That distance has one
   * peak where it is positive, so the search narrows in on the best of some directions.
   */
  private double gapAt(Ellipse other, double alongX, double alongY) {
    double best = Double.NEGATIVE_INFINITY;
    double direction = Math.atan2(alongY, alongX);
    for (double step = Math.PI / 16; step > 1e-7; step /= 8) {
      double middle = direction;
      for (int index = -8; index <= 8; index++) {
        double unitX = Math.cos(middle + index * step);
        double unitY = Math.sin(middle + index * step);
        double gap =
            alongX * unitX + alongY * unitY - shadow(unitX, unitY) - other.shadow(unitX, unitY);
        if (gap > best) {
          best = gap;
          direction = middle + index * step;
        }
      }
    }
    return best;
  }

  /** Returns how far it reaches from its centre along a unit vector. */
  public double shadow(double unitX, double unitY) {
    double along = first * (cosine * unitX + sine * unitY);
    double across = second * (cosine * unitY - sine * unitX);
    return Math.sqrt(along * along + across * across);
  }
}
