package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Shape;
import org.jspecify.annotations.Nullable;

/** Reads a polygon's {@code points}. Each x and y among them may be swept. */
final class PolygonReader {
  private static final String EXAMPLE =
      "[[\"0 um\", \"2 um\"], [\"-2 um\", \"-1 um\"], [\"2 um\", \"-1 um\"]]";

  private record Corner(Numbers x, Numbers y) {}

  private final Node node;
  private final List<Corner> corners = new ArrayList<>();

  /** The polygon where no point is swept. Checking a long outline again would be slow. */
  private final @Nullable Shape fixed;

  /** Takes the shape's table, and the check that each x and y must pass. */
  PolygonReader(Section shape, UnaryOperator<Numbers> check) {
    node = shape.required("points", EXAMPLE);
    List<Node> points = node.items();
    if (points.size() > Shape.MAX_POINTS) {
      throw node.error("this passes the limit of 10000 points in a polygon; use fewer");
    }
    if (points.size() < 3) {
      throw node.error("a polygon needs three points or more; write them like " + EXAMPLE);
    }
    for (Node point : points) {
      List<Node> pair = point.items();
      if (pair.size() != 2) {
        throw point.error("a point is its x and y; write it like [\"0 um\", \"2 um\"]");
      }
      Corner corner =
          new Corner(check.apply(length(pair.get(0))), check.apply(length(pair.get(1))));
      corners.add(corner);
      Columns.Scope scope = shape.scope().within("point" + corners.size());
      scope.add("x", corner.x());
      scope.add("y", corner.y());
    }
    shape
        .resolved()
        .put(
            "points",
            corners.stream()
                .map(corner -> List.of(corner.x().resolved(), corner.y().resolved()))
                .toList());
    boolean swept =
        corners.stream().anyMatch(corner -> corner.x().isSwept() || corner.y().isSwept());
    fixed = swept ? null : draw(0);
  }

  /**
   * Returns the polygon of a combination.
   *
   * @throws InputException if it crosses itself or has no area
   */
  Shape at(long combination) {
    return fixed == null ? draw(combination) : fixed;
  }

  private Shape draw(long combination) {
    try {
      return Shape.polygon(
          corners.stream()
              .map(
                  corner ->
                      new Shape.Vertex(corner.x().at(combination), corner.y().at(combination)))
              .toList());
    } catch (IllegalArgumentException undrawable) {
      throw new InputException(node.place(), undrawable);
    }
  }

  private static Numbers length(Node coordinate) {
    return Numbers.read(coordinate, Dimension.LENGTH, Limit.ANY);
  }
}
