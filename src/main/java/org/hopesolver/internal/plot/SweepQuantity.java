package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.sweep.Rows;

/** A result that a sweep's picture can show. */
public enum SweepQuantity {
  R("Reflectance"),
  T("Transmittance"),
  A("Absorbance"),
  /** Shown only where methods are compared. */
  ERROR("Error in R, T or A");

  /** The shares of the incident power. */
  static final List<SweepQuantity> POWERS = List.of(R, T, A);

  /** A smaller error is drawn at this one, since zero has no place on a logarithmic axis. */
  private static final double ROUNDING = 1e-16;

  private final String word;

  SweepQuantity(String word) {
    this.word = word;
  }

  /** Reads letters or full names between commas, such as {@code R,T}. */
  static List<SweepQuantity> parse(String list) {
    return Arrays.stream(list.split("[,\\s]+"))
        .filter(name -> !name.isEmpty())
        .map(SweepQuantity::named)
        .distinct()
        .toList();
  }

  /** Returns R, T or A, by its letter or its full name. */
  public static SweepQuantity named(String name) {
    for (SweepQuantity quantity : POWERS) {
      if (name.equalsIgnoreCase(quantity.name()) || name.equalsIgnoreCase(quantity.word)) {
        return quantity;
      }
    }
    throw new IllegalArgumentException(
        "there is no quantity \"" + name + "\"; choose among R, T and A");
  }

  String label() {
    return this == ERROR ? word : word + " " + name();
  }

  /** Returns its value in a row. */
  public double of(Rows rows, int row) {
    return switch (this) {
      case R -> rows.reflectance(row);
      case T -> rows.transmittance(row);
      case A -> rows.absorbance(row);
      case ERROR -> Math.max(rows.error(row), ROUNDING);
    };
  }
}
