package org.hopesolver.internal.optics.pattern;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;
import org.locationtech.jts.geom.Coordinate;

/**
 * The features of a region that are narrower than some distance, and which a grid would lose. A
 * narrow gap or neck has two edges that lie close together, yet far apart for one who walks along
 * the outline. A grid that cannot tell those edges apart bridges the gap or widens the neck, and
 * finer grids may agree on that wrong pattern.
 *
 * <p>Both measures are infinite if two outlines come that close, since those may part the pattern
 * or join it.
 *
 * @param longestWalk the longest way along an outline from one side of a feature to the other
 * @param share the area over which they disturb the current, as a share of the region's. It is the
 *     integral of that walk along their edges: about L² for a slit of length L.
 */
public record NarrowFeatures(double longestWalk, double share) {
  /** The points that are taken along an outline, within the distance. */
  private static final int POINTS_PER_DISTANCE = 4;

  /** So many points in one square of that size are a tangle of edges, and need no further look. */
  private static final int TANGLE = 16 * POINTS_PER_DISTANCE;

  private record Point(double x, double y, Complex heading, int ring, double along) {}

  /**
   * Returns whether they are only the tips of sharp corners, from those narrower than half the
   * distance. A tip shrinks with the cells, so the grids show its error.
   */
  public boolean areTips(NarrowFeatures narrower) {
    return Math.abs(narrower.longestWalk / longestWalk - 0.5) < PlaneTuning.TIP_SLACK
        && Math.abs(Math.sqrt(narrower.share / share) - 0.5) < PlaneTuning.TIP_SLACK;
  }

  static NarrowFeatures of(Region region, double distance) {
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
                  from.x + share * (to.x - from.x),
                  from.y + share * (to.y - from.y),
                  new Complex(to.x - from.x, to.y - from.y).times(1 / length),
                  ring,
                  next);
          if (!region.isOnWindow(new Coordinate(point.x(), point.y()))) {
            List<Point> square =
                squares.computeIfAbsent(squareOf(point, distance, 0, 0), key -> new ArrayList<>());
            square.add(point);
            if (square.size() > TANGLE) {
              return new NarrowFeatures(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
          }
        }
        lengths[ring] += length;
      }
    }
    double halfHeight = region.cell().rectangleHeight() / 2;
    DoubleSummaryStatistics walks =
        squares.values().stream()
            .flatMap(List::stream)
            .filter(point -> Math.abs(point.x()) <= 0.5 && Math.abs(point.y()) <= halfHeight)
            .mapToDouble(point -> longestFrom(point, squares, distance, lengths[point.ring()]))
            .summaryStatistics();
    return new NarrowFeatures(
        walks.getMax(),
        walks.getSum()
            * distance
            / POINTS_PER_DISTANCE
            / (region.survey().fill() * 2 * halfHeight));
  }

  /**
   * Returns the longest walk to a point within the distance that is far longer than the straight
   * way, or else 0.
   */
  private static double longestFrom(
      Point point, Map<Long, List<Point>> squares, double distance, double round) {
    double longest = 0;
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      for (Point other :
          squares.getOrDefault(
              squareOf(point, distance, neighbour % 3 - 1, neighbour / 3 - 1), List.of())) {
        Complex apart =
            new Complex(point.x() - other.x(), point.y() - other.y())
                .times(other.heading().conjugate());
        // Across a slit the nearest place lies between two of the points.
        boolean facing =
            point.heading().plus(other.heading()).absSquared() < 0.2
                && Math.abs(apart.real()) <= 0.5 * distance / POINTS_PER_DISTANCE;
        double straight = facing ? Math.abs(apart.imaginary()) : Math.sqrt(apart.absSquared());
        double walk = Math.abs(point.along() - other.along());
        walk =
            other.ring() == point.ring() ? Math.min(walk, round - walk) : Double.POSITIVE_INFINITY;
        if (straight < distance && walk > PlaneTuning.CORNER_DETOUR * straight) {
          longest = Math.max(longest, walk);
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
