package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.sweep.Rows;

/** A result that a sweep's picture can show. */
enum Quantity {
  R("Reflectance"),
  T("Transmittance"),
  A("Absorbance");

  private final String word;

  Quantity(String word) {
    this.word = word;
  }

  /** Reads letters or full names between commas, such as {@code R,T}. */
  static List<Quantity> parse(String list) {
    return Arrays.stream(list.split("[,\\s]+"))
        .filter(name -> !name.isEmpty())
        .map(Quantity::named)
        .distinct()
        .toList();
  }

  private static Quantity named(String name) {
    for (Quantity quantity : values()) {
      if (name.equalsIgnoreCase(quantity.name()) || name.equalsIgnoreCase(quantity.word)) {
        return quantity;
      }
    }
    throw new IllegalArgumentException(
        "cannot plot \"" + name + "\"; choose among R, T and A, such as \"A\" or \"R,T\"");
  }

  String label() {
    return word + " " + name();
  }

  double of(Rows rows, int row) {
    return switch (this) {
      case R -> rows.reflectance(row);
      case T -> rows.transmittance(row);
      case A -> rows.absorbance(row);
    };
  }
}
