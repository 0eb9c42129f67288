package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/** Reads the {@code [[layer]]} tables, and checks that each may stand where it does. */
final class StackReader {
  private final Context context;
  private final Columns columns;
  private final List<LongFunction<? extends Layer>> layers = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Set<String> foldedNames = new HashSet<>();
  private final List<Map<String, Object>> resolved = new ArrayList<>();

  /** The key of each pattern, by its layer's index. */
  private final Map<Integer, Node> patterns = new LinkedHashMap<>();

  /** The thickness of each film that is absent in some combination, by its layer's index. */
  private final Map<Integer, Node> vanishing = new LinkedHashMap<>();

  StackReader(Node list, Context context, Columns columns) {
    this.context = context;
    this.columns = columns;
    List<Node> tables = list.items();
    if (list.kind() != Node.Kind.LIST || tables.size() < 2) {
      throw list.error(
          "a stack needs two layers or more; start each with [[layer]], in double brackets");
    }
    if (tables.size() > Structure.MAX_LAYERS) {
      throw tables
          .get(Structure.MAX_LAYERS)
          .error("this passes the limit of 1000 layers; use fewer");
    }
    // A key that has fallen into a later layer would otherwise be called missing in an earlier one.
    tables.forEach(table -> Section.requireKnownKeys(table, Keys.LAYER));
    ShapeReader.requireWithinLimit(tables);
    for (Node table : tables) {
      add(table, layers.isEmpty(), layers.size() == tables.size() - 1);
    }
    patterns.forEach(
        (index, pattern) -> {
          if (canTouchSheet(index, -1) || canTouchSheet(index, 1)) {
            context.path().refuseGalerkin(pattern, "only ribbons that no other sheet touches");
          }
        });
  }

  List<String> names() {
    return List.copyOf(names);
  }

  List<Map<String, Object>> resolved() {
    return resolved;
  }

  /** Returns the key of each pattern, by its layer's index, from the top. */
  Map<Integer, Node> patterns() {
    return patterns;
  }

  /** Returns the structure of a combination. */
  Structure at(long combination) {
    return upTo(layers.size(), combination);
  }

  /** Returns that structure with no pattern below the layer with this index. */
  Structure upTo(int last, long combination) {
    Layer[] stack = new Layer[layers.size()];
    for (int index = 0; index < stack.length; index++) {
      boolean blank = index > last && patterns.containsKey(index);
      stack[index] = blank ? SheetPattern.BLANK : layers.get(index).apply(combination);
    }
    Structure structure = context.lattice().structure(stack, combination);
    return context.gainAllowed() ? structure.allowingGain() : structure;
  }

  /** Refuses the patterns of a combination if they cannot meet where the films between vanish. */
  void checkWithoutFilms(long combination) {
    if (patterns.size() < 2) {
      return;
    }
    Layer[] stack = at(combination).layers().toArray(new Layer[0]);
    vanishing.forEach(
        (index, thickness) -> {
          stack[index] = Medium.film(Permittivity.of(1), new Length(0));
          try {
            PatternedStack.of(Problem.of(context.lattice().structure(stack, combination)));
          } catch (IllegalArgumentException refusal) {
            throw thickness.error("where this is 0, " + refusal.getMessage());
          }
        });
  }

  private void add(Node table, boolean first, boolean last) {
    String name = nameOf(table);
    String prefix = name.isEmpty() ? "" : name + "_";
    Columns.Scope scope = new Columns.Scope(columns, prefix, "layer" + (layers.size() + 1) + "_");
    Section section = new Section(table, Keys.LAYER, scope);
    if (!name.isEmpty()) {
      section.resolved().put("name", name);
    }
    int sweptBefore = columns.count();
    try {
      LongFunction<? extends Layer> layer = read(section, first, last);
      Layer sample = layer.apply(0);
      boolean varies = columns.count() > sweptBefore || followsSweptPeriod(section);
      layers.add(varies ? layer : combination -> sample);
    } catch (InputException placed) {
      throw placed;
    } catch (IllegalArgumentException extreme) {
      throw new InputException(table.place(), extreme);
    }
    names.add(name);
    resolved.add(section.resolved());
  }

  /** An envelope holds its width as a share of the period, which changes where that is swept. */
  private boolean followsSweptPeriod(Section layer) {
    Numbers period = context.period();
    return layer.has("width") && period != null && period.isSwept();
  }

  private boolean canTouchSheet(int index, int side) {
    int next = index + side;
    while (vanishing.containsKey(next)) {
      next += side;
    }
    return layers.get(next).apply(0) instanceof Sheet;
  }

  private String nameOf(Node table) {
    Node node = table.children().get("name");
    String name = node == null ? "" : node.text().strip();
    if (node != null && !name.isEmpty() && !foldedNames.add(Spelling.fold(name))) {
      throw node.error("another layer is called " + Spelling.quote(name) + " too; rename one");
    }
    return name;
  }

  private LongFunction<? extends Layer> read(Section section, boolean first, boolean last) {
    Node mirror = section.optional("mirror", "false");
    if (mirror.flag()) {
      if (!last) {
        throw mirror.error("a mirror must be the last layer; remove the layers after it");
      }
      refuse(section, Keys.MEDIUM, "a mirror");
      refuse(section, Keys.SHEET, "a mirror");
      section.resolved().put("mirror", true);
      return combination -> new Mirror();
    }
    boolean looksLikeSheet =
        section.unread(Keys.MEDIUM).isEmpty() && !section.unread(Keys.SHEET).isEmpty();
    if (section.has("sheet") || looksLikeSheet) {
      return sheet(section, first || last);
    }
    List<Node> pattern = section.unread(List.of("envelope", ShapeReader.KEY));
    if (!pattern.isEmpty()) {
      throw pattern
          .get(0)
          .error(
              "a medium does not take this key, since only sheets have patterns; for a thin film such as a monolayer, add sheet = \"table\" to this layer");
    }
    refuse(section, Keys.SHEET, "a medium");
    return medium(section, first, last);
  }

  private LongFunction<? extends Layer> sheet(Section section, boolean outermost) {
    refuse(section, Keys.MEDIUM_ONLY, "a sheet");
    if (outermost) {
      throw section
          .table()
          .error("a sheet cannot end the stack; add a [[layer]] with a permittivity beyond it");
    }
    SheetReader sheet = new SheetReader(section, context, layers.size());
    sheet.patternKey().ifPresent(this::addPattern);
    return sheet::at;
  }

  private void addPattern(Node key) {
    patterns.put(layers.size(), key);
    if (patterns.size() > Structure.MAX_PATTERNED_SHEETS) {
      throw key.error("this passes the limit of 64 patterned sheets; use fewer");
    }
    if (patterns.size() > 1) {
      context.path().needGeneral(key);
    }
  }

  private LongFunction<Medium> medium(Section section, boolean first, boolean last) {
    LongFunction<Medium> isotropic =
        withCoherence(section, isotropicMedium(section, first, last), first || last);
    return PermittivityReader.readAlongZ(section, context, first)
        .<LongFunction<Medium>>map(
            alongZ ->
                combination ->
                    isotropic.apply(combination).withPermittivityZ(alongZ.apply(combination)))
        .orElse(isotropic);
  }

  private static LongFunction<Medium> withCoherence(
      Section section, LongFunction<Medium> medium, boolean halfSpace) {
    if (!section.has("coherent")) {
      return medium;
    }
    ListedParameter<Boolean> coherent =
        section.choices(
            "coherent",
            section.required("coherent", "false"),
            item -> {
              if (halfSpace && !item.flag()) {
                throw item.error(
                    "no light returns from a half-space, so it has no fringes; remove this key, or for a wafer give a thickness and add a [[layer]] beyond it");
              }
              return new Choice<>(item.flag(), String.valueOf(item.flag()), item.flag());
            });
    return combination ->
        coherent.at(combination)
            ? medium.apply(combination)
            : medium.apply(combination).incoherent();
  }

  private LongFunction<Medium> isotropicMedium(Section section, boolean first, boolean last) {
    LongFunction<Permittivity> permittivity = PermittivityReader.read(section, context, first);
    if (first || last) {
      if (section.has("thickness")) {
        throw section
            .required("thickness", "")
            .error(
                "the first and last media are half-spaces; remove the thickness, or add a"
                    + " [[layer]] beyond this one");
      }
      return combination -> Medium.halfSpace(permittivity.apply(combination));
    }
    Numbers thickness = section.numbers("thickness", Dimension.LENGTH, Limit.NOT_NEGATIVE);
    if (thickness.lowest() == 0) {
      vanishing.put(layers.size(), thickness.node());
    }
    return combination ->
        Medium.film(permittivity.apply(combination), new Length(thickness.at(combination)));
  }

  private static void refuse(Section section, List<String> keys, String kind) {
    List<Node> foreign = section.unread(keys);
    if (!foreign.isEmpty()) {
      throw foreign
          .get(0)
          .error(kind + " does not take this key; remove it, or start a new [[layer]] for it");
    }
  }
}
