package org.hopesolver.internal.optics.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the features that a grid would lose. A narrow gap or neck has two edges that lie close
 * together, yet far apart for one who walks along the outline. A grid that cannot tell those edges
 * apart bridges the gap or widens the neck, and finer grids may agree on that wrong pattern.
 */
final class Detours {
  /** The points that are taken along an outline, within the distance. */
  private static final int POINTS_PER_DISTANCE = 4;

  /** So many points in one square of that size are a tangle of edges, and need no further look. */
  private static final int TANGLE = 16 * POINTS_PER_DISTANCE;

  private record Point(double x, double y, int ring, double along) {}

  private Detours() {}

  /**
   * Returns the longest walk between two points closer than a distance. It is infinite if they lie
   * on two outlines.
   */
  static double longest(Region region, double distance) {
    List<Coordinate[]> rings = region.outlines();
    double[] lengths = new double[rings.size()];
    Map<Long, List<Point>> squares = new HashMap<>();
    for (int ring = 0; ring < rings.size(); ring++) {
      Coordinate[] corners = rings.get(ring);
      double next = 0;
      for (int corner = 1; corner < corners.length; corner++) {
        Coordinate from = corners[corner - 1];
        Coordinate to = corners[corner];
        double length = from.distance(to);
        for (; next < lengths[ring] + length; next += distance / POINTS_PER_DISTANCE) {
          double share = (next - lengths[ring]) / length;
          Point point =
              new Point(
                  from.x + share * (to.x - from.x), from.y + share * (to.y - from.y), ring, next);
          if (!region.isOnWindow(new Coordinate(point.x(), point.y()))) {
            List<Point> square =
                squares.computeIfAbsent(squareOf(point, distance, 0, 0), key -> new ArrayList<>());
            square.add(point);
            if (square.size() > TANGLE) {
              return Double.POSITIVE_INFINITY;
            }
          }
        }
        lengths[ring] += length;
      }
    }
    double halfHeight = region.cell().rectangleHeight() / 2;
    return squares.values().stream()
        .flatMap(List::stream)
        .filter(point -> Math.abs(point.x()) <= 0.5 && Math.abs(point.y()) <= halfHeight)
        .mapToDouble(point -> longestFrom(point, squares, distance, lengths[point.ring()]))
        .max()
        .orElse(0);
  }

  private static double longestFrom(
      Point point, Map<Long, List<Point>> squares, double distance, double round) {
    double longest = 0;
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      for (Point other :
          squares.getOrDefault(
              squareOf(point, distance, neighbour % 3 - 1, neighbour / 3 - 1), List.of())) {
        double apartX = point.x() - other.x();
        double apartY = point.y() - other.y();
        if (apartX * apartX + apartY * apartY < distance * distance) {
          double walk = Math.abs(point.along() - other.along());
          longest =
              Math.max(
                  longest,
                  other.ring() == point.ring()
                      ? Math.min(walk, round - walk)
                      : Double.POSITIVE_INFINITY);
        }
      }
    }
    return longest;
  }

  private static long squareOf(Point point, double side, int right, int up) {
    return ((long) Math.floor(point.x() / side) + right) * 1_000_003
        + (long) Math.floor(point.y() / side)
        + up;
  }
}
