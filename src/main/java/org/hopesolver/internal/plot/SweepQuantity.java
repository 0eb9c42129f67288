package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.Rows;
import org.jspecify.annotations.Nullable;

/** A result that a sweep's picture can show, or whose peaks can be sought. */
public final class SweepQuantity {
  static final SweepQuantity R = new SweepQuantity("R", "Reflectance", Rows::reflectance);
  static final SweepQuantity T = new SweepQuantity("T", "Transmittance", Rows::transmittance);
  static final SweepQuantity A = new SweepQuantity("A", "Absorbance", Rows::absorbance);

  /** A smaller error is drawn at this one, since zero has no place on a logarithmic axis. */
  private static final double ROUNDING = 1e-16;

  /** Shown only where methods are compared. */
  static final SweepQuantity ERROR =
      new SweepQuantity(
          "error", "Error in R, T or A", (rows, row) -> Math.max(rows.error(row), ROUNDING));

  /** The shares of the incident power. */
  static final List<SweepQuantity> POWERS = List.of(R, T, A);

  /** Every quantity that a user can ask for. */
  private static final List<SweepQuantity> CHOICES =
      Stream.concat(POWERS.stream(), ExtraColumn.all().stream().map(SweepQuantity::new)).toList();

  /** Reads a column that all rows have. */
  private interface Getter {
    double of(Rows rows, int row);
  }

  private final String name;
  private final String word;

  // Exactly one of these two is there.
  private final @Nullable Getter getter;
  private final @Nullable ExtraColumn extra;

  private SweepQuantity(String name, String word, Getter getter) {
    this.name = name;
    this.word = word;
    this.getter = getter;
    extra = null;
  }

  private SweepQuantity(ExtraColumn extra) {
    name = extra.name();
    word = extra.label();
    getter = null;
    this.extra = extra;
  }

  /** Reads names between commas, such as {@code R,T}. */
  static List<SweepQuantity> parse(String list) {
    return Arrays.stream(list.split("[,\\s]+"))
        .filter(name -> !name.isEmpty())
        .map(SweepQuantity::named)
        .distinct()
        .toList();
  }

  /** Returns R, T or A by its letter or its full name, or an extra column by its name. */
  public static SweepQuantity named(String name) {
    for (SweepQuantity quantity : CHOICES) {
      if (name.equalsIgnoreCase(quantity.name) || name.equalsIgnoreCase(quantity.word)) {
        return quantity;
      }
    }
    throw new IllegalArgumentException(
        "there is no quantity \"%s\"; choose among R, T and A, or %s"
            .formatted(
                name,
                String.join(", ", ExtraColumn.all().stream().map(ExtraColumn::name).toList())));
  }

  /** Returns its column, if that is an extra one. Only those can be negative. */
  public Optional<ExtraColumn> extra() {
    return Optional.ofNullable(extra);
  }

  String label() {
    return POWERS.contains(this) ? word + " " + name : word;
  }

  /** Returns the label of an axis that it shares. Quantities that differ in this share none. */
  String sharedLabel() {
    if (extra == null) {
      return POWERS.contains(this) ? "Fraction of incident power" : word;
    }
    return switch (extra.kind()) {
      case AMPLITUDE -> "Amplitude";
      case ROTATION, ELLIPTICITY -> "Angle (°)";
    };
  }

  /** Returns its value in a row. For an {@link #extra} one, the extras must have read that row. */
  public double of(Rows rows, int row, ExtraValues extras) {
    return extra != null ? extras.get(extra) : Objects.requireNonNull(getter).of(rows, row);
  }

  /** Returns its column's name. */
  @Override
  public String toString() {
    return name;
  }
}
