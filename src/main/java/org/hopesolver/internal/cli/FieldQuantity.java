package org.hopesolver.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.FieldRow;
import org.hopesolver.model.PolarizationState;

/**
 * What a picture shows: the length of E or of H, one component's real part, or the sheets' current
 * or charge.
 *
 * @param symbol E, H, a component's, J or charge
 * @param components those of the fields that it is made of
 */
record FieldQuantity(String symbol, List<Component> components) {
  static final FieldQuantity CURRENT = new FieldQuantity("J", List.of());
  static final FieldQuantity CHARGE = new FieldQuantity("charge", List.of());

  /** Reads a list such as {@code E,Hy}, of the components that some light's field may have. */
  static List<FieldQuantity> parse(
      String list, List<Component> components, PolarizationState light) {
    List<Component> present = components.stream().sorted().toList();
    List<FieldQuantity> known = new ArrayList<>();
    for (String field : List.of("E", "H")) {
      known.add(
          new FieldQuantity(
              field, present.stream().filter(one -> one.symbol().startsWith(field)).toList()));
    }
    present.forEach(one -> known.add(new FieldQuantity(one.symbol(), List.of(one))));
    known.addAll(List.of(CURRENT, CHARGE));
    return Arrays.stream(list.split(",", -1))
        .map(typed -> find(typed.strip(), known, light))
        .distinct()
        .toList();
  }

  private static FieldQuantity find(
      String typed, List<FieldQuantity> known, PolarizationState light) {
    for (FieldQuantity quantity : known) {
      if (quantity.symbol.equalsIgnoreCase(typed)) {
        return quantity;
      }
    }
    throw new IllegalArgumentException(
        "--quantities: %s has no field %s; use %s, joined by commas"
            .formatted(
                light,
                Spelling.quote(typed),
                Spelling.either(known.stream().map(FieldQuantity::symbol).toList())));
  }

  /** Returns whether it lives on the sheets, and not in the space around them. */
  boolean isOfSheets() {
    return components.isEmpty();
  }

  boolean signed() {
    return symbol.length() > 1;
  }

  String label() {
    if (equals(CHARGE)) {
      return "ρ / ε₀E₀";
    }
    String scale = symbol.startsWith("E") ? "" : "Z₀";
    return (signed() ? "Re " + scale + symbol : scale + "|" + symbol + "|") + " / E₀";
  }

  double[] of(FieldRow row) {
    double[] values = new double[row.errors().length];
    Arrays.setAll(
        values,
        i ->
            signed()
                ? row.get(components.get(0), i).real()
                : Math.sqrt(
                    components.stream().mapToDouble(one -> row.get(one, i).absSquared()).sum()));
    return values;
  }
}
