package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.model.Length;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Structure;

/** Reads a sheet's {@code shape}. Its list is one pattern, and each number in it may be swept. */
final class ShapeReader {
  /** A kind of shape, with the keys that give its size. {@link #readOutline} reads those. */
  private enum Kind {
    RIBBON("width");

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> keys;

    Kind(String... sizes) {
      keys =
          Stream.concat(Stream.of("kind", "x", "y", "rotation", "hole"), Stream.of(sizes)).toList();
    }
  }

  static final String KEY = "shape";

  private static final String EXAMPLE = "{ kind = \"ribbon\", width = \"2 um\" }";
  private static final String ONLY_RIBBONS = "only ribbons along y are solved";
  private static final List<String> FINITE_KINDS =
      List.of("disc", "disk", "ring", "ellipse", "rectangle", "cross", "polygon");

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
      Kind kind = kindOf(table);
      Section shape = new Section(table, kind.keys, sheet.scope().within(name));
      shape.resolved().put("kind", Section.wordFor(kind));
      shapes.add(place(readOutline(kind, shape), shape));
      resolved.add(shape.resolved());
    }
    sheet.resolved().put(KEY, resolved);
    context.path().needGeneral(node);
  }

  /** Refuses the keys, at the top of a case, of a pattern that repeats along y as well. */
  static void refuseLattice(Node root) {
    for (String key : List.of("period_y", "lattice")) {
      Node node = root.children().get(key);
      if (node != null) {
        throw node.error(ONLY_RIBBONS + ", and they repeat along x alone; remove this key");
      }
    }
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

  private static Kind kindOf(Node table) {
    Node kind = table.children().get("kind");
    if (kind == null) {
      throw table.error("a shape is a table with a kind; write it like " + EXAMPLE);
    }
    if (FINITE_KINDS.contains(Spelling.fold(kind.text()))) {
      throw kind.error(
          Spelling.quote(kind.text())
              + " is not available, since "
              + ONLY_RIBBONS
              + "; use kind = \"ribbon\"");
    }
    return Section.word(kind, List.of(Kind.values())).value();
  }

  /** Reads a shape as it would lie at the centre of the cell. */
  private LongFunction<Shape> readOutline(Kind kind, Section shape) {
    return switch (kind) {
      case RIBBON -> readRibbon(shape);
    };
  }

  private LongFunction<Shape> readRibbon(Section shape) {
    Numbers width = nearby(shape.numbers("width", Dimension.LENGTH, Limit.POSITIVE));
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
    Numbers rotation =
        shape.numbers("rotation", shape.optional("rotation", "0 deg"), Dimension.ANGLE, Limit.ANY);
    if (!rotation.areMultiplesOf(180)) {
      throw rotation
          .node()
          .error(
              ONLY_RIBBONS
                  + "; remove this rotation, and turn the light with azimuth and the tensor with the sheet's rotation");
    }
    return combination -> Shape.ribbon(new Length(width.at(combination)));
  }

  /** Reads the keys that every kind has: where it lies, and whether it is cut out. */
  private LongFunction<Shape> place(LongFunction<Shape> outline, Section shape) {
    Numbers x =
        nearby(shape.numbers("x", shape.optional("x", "0 um"), Dimension.LENGTH, Limit.ANY));
    // Moving a ribbon along itself changes nothing, so y is only checked and recorded.
    shape.numbers("y", shape.optional("y", "0 um"), Dimension.LENGTH, Limit.ANY);
    ListedParameter<Boolean> hole =
        shape.choices(
            "hole",
            shape.optional("hole", "false"),
            node -> new Choice<>(node.flag(), Boolean.toString(node.flag()), node.flag()));
    return combination -> {
      Shape placed = outline.apply(combination).withXMicrometres(x.at(combination));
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
