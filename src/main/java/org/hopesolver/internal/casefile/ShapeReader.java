package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Length;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Structure;

/** Reads a sheet's {@code shape}. Its list is one pattern, and each number in it may be swept. */
final class ShapeReader {
  static final String KEY = "shape";

  private static final String EXAMPLE = "{ kind = \"disc\", diameter = \"4 um\" }";
  private static final List<String> PLACING = List.of("x", "y", "rotation", "hole");

  /** Farther from the cell than this, rounding would blur where an edge lies within it. */
  private static final double MAX_PERIODS = 1000;

  private final Context context;
  private final Numbers period;
  private final List<LongFunction<Shape>> shapes = new ArrayList<>();

  ShapeReader(Section sheet, Context context) {
    this.context = context;
    Node node = sheet.required(KEY, EXAMPLE);
    List<Node> envelopeKeys = sheet.unread(Keys.ENVELOPE);
    if (!envelopeKeys.isEmpty()) {
      throw envelopeKeys
          .get(0)
          .error(
              "shape is given too, and takes the place of an envelope and its fill, width or depth; keep only one pattern");
    }
    period = context.periodFor(node);
    List<Node> tables = Section.itemsOf(node);
    List<Map<String, Object>> resolved = new ArrayList<>();
    for (Node table : tables) {
      String name = tables.size() == 1 ? KEY : KEY + (resolved.size() + 1);
      Shape.Kind kind = kindOf(table);
      Section shape = new Section(table, keysOf(kind, table), sheet.scope().within(name));
      shape.resolved().put("kind", Section.wordFor(kind));
      shapes.add(place(readOutline(kind, shape), shape));
      resolved.add(shape.resolved());
    }
    sheet.resolved().put(KEY, resolved);
    context.path().needGeneral(node);
  }

  /** Refuses too many shapes among some layers, before any is read. */
  static void requireWithinLimit(List<Node> layers) {
    int count = 0;
    for (Node layer : layers) {
      Node node = layer.children().get(KEY);
      count += node == null ? 0 : node.items().size();
      if (node != null && count > Structure.MAX_SHAPES) {
        throw node.error("this passes the limit of 1000 shapes in a case; use fewer");
      }
    }
  }

  List<Shape> at(long combination) {
    return shapes.stream().map(shape -> shape.apply(combination)).toList();
  }

  private static Shape.Kind kindOf(Node table) {
    Node kind = table.children().get("kind");
    if (kind == null) {
      throw table.error("a shape is a table with a kind; write it like " + EXAMPLE);
    }
    return Section.word(kind, List.of(Shape.Kind.values())).value();
  }

  /** Returns the keys that give the size of a kind. {@link #readOutline} reads those. */
  private static List<String> sizesOf(Shape.Kind kind) {
    return switch (kind) {
      case RIBBON -> List.of("width");
      case DISC -> List.of("diameter");
      case RING -> List.of("diameter", "inner_diameter");
      case ELLIPSE, RECTANGLE, CROSS -> List.of("width", "length");
      case POLYGON -> List.of("points");
    };
  }

  /** Returns all the keys of a kind, and refuses a size that the table gives in another way. */
  private static List<String> keysOf(Shape.Kind kind, Node table) {
    List<String> sizes = sizesOf(kind);
    table
        .children()
        .forEach(
            (key, node) -> {
              boolean size =
                  key.matches("(inner_|outer_)?radius|outer_diameter|height|side|size")
                      || Stream.of(Shape.Kind.values())
                          .anyMatch(other -> sizesOf(other).contains(key));
              if (size && !sizes.contains(key)) {
                throw node.error(
                    "the kind %s takes no %s; give its %s"
                        .formatted(Section.wordFor(kind), key, String.join(" and ", sizes)));
              }
            });
    return Stream.of(List.of("kind"), PLACING, sizes).flatMap(List::stream).toList();
  }

  /** Reads a shape as it would lie at the centre of the cell, before it is turned. */
  private LongFunction<Shape> readOutline(Shape.Kind kind, Section shape) {
    return switch (kind) {
      case RIBBON -> readRibbon(shape);
      case DISC -> sized(Shape::disc, size(shape, "diameter"));
      case RING -> readRing(shape);
      case ELLIPSE -> sized(Shape::ellipse, size(shape, "width"), size(shape, "length"));
      case RECTANGLE -> sized(Shape::rectangle, size(shape, "width"), size(shape, "length"));
      case CROSS -> readCross(shape);
      case POLYGON -> new PolygonReader(shape, this::nearby)::at;
    };
  }

  private LongFunction<Shape> readRibbon(Section shape) {
    Numbers width = size(shape, "width");
    if (width.highest() > period.lowest()) {
      context
          .warnings()
          .add(
              "%s: a ribbon of %s is wider than the period of %s, and so covers all of it"
                  .formatted(
                      width.node().place(),
                      width.describe(width.highest()),
                      period.describe(period.lowest())));
    }
    return sized(Shape::ribbon, width);
  }

  /** A sweep is the product of its lists, so the extremes of two sizes meet somewhere in it. */
  private LongFunction<Shape> readRing(Section shape) {
    Numbers outer = size(shape, "diameter");
    Numbers inner = size(shape, "inner_diameter");
    if (inner.highest() >= outer.lowest()) {
      throw inner
          .node()
          .error(
              "%s leaves nothing of a ring with a diameter of %s; give an inner diameter below that"
                  .formatted(inner.describe(inner.highest()), outer.describe(outer.lowest())));
    }
    return sized(Shape::ring, outer, inner);
  }

  private LongFunction<Shape> readCross(Section shape) {
    Numbers width = size(shape, "width");
    Numbers length = size(shape, "length");
    if (width.highest() > length.lowest()) {
      throw width
          .node()
          .error(
              "%s is more than the cross's length of %s; give each arm's width, and its length from tip to tip"
                  .formatted(width.describe(width.highest()), length.describe(length.lowest())));
    }
    return sized(Shape::cross, width, length);
  }

  private Numbers size(Section shape, String key) {
    return nearby(shape.numbers(key, Dimension.LENGTH, Limit.NOT_NEGATIVE));
  }

  private static LongFunction<Shape> sized(Function<Length, Shape> kind, Numbers size) {
    return combination -> kind.apply(new Length(size.at(combination)));
  }

  private static LongFunction<Shape> sized(
      BiFunction<Length, Length, Shape> kind, Numbers first, Numbers second) {
    return combination ->
        kind.apply(new Length(first.at(combination)), new Length(second.at(combination)));
  }

  /**
   * Reads the keys that every kind has: how it is turned, where it lies, and whether it is cut out.
   */
  private LongFunction<Shape> place(LongFunction<Shape> outline, Section shape) {
    Numbers rotation =
        shape.numbers("rotation", shape.optional("rotation", "0 deg"), Dimension.ANGLE, Limit.ANY);
    Numbers x =
        nearby(shape.numbers("x", shape.optional("x", "0 um"), Dimension.LENGTH, Limit.ANY));
    Numbers y =
        nearby(shape.numbers("y", shape.optional("y", "0 um"), Dimension.LENGTH, Limit.ANY));
    ListedParameter<Boolean> hole =
        shape.choices(
            "hole",
            shape.optional("hole", "false"),
            node -> new Choice<>(node.flag(), Boolean.toString(node.flag()), node.flag()));
    return combination -> {
      Shape placed =
          outline
              .apply(combination)
              .withRotationDegrees(rotation.at(combination))
              .withXMicrometres(x.at(combination))
              .withYMicrometres(y.at(combination));
      return hole.at(combination) ? placed.asHole() : placed;
    };
  }

  private Numbers nearby(Numbers length) {
    if (Math.abs(length.largest()) > MAX_PERIODS * period.lowest()) {
      throw length
          .node()
          .error(
              length.describe(length.largest())
                  + " is more than 1000 periods; check the number and unit");
    }
    return length;
  }
}
