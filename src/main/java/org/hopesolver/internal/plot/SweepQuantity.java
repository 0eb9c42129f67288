package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ColumnGroup;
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

  /**
   * Reads names between commas or spaces, such as {@code R,T}. A word of {@code --with} stands for
   * all its columns.
   */
  static List<SweepQuantity> parse(String list, ColumnCatalog catalog) {
    Map<String, SweepQuantity> byName = new LinkedHashMap<>();
    Arrays.stream(list.split(","))
        .map(String::strip)
        // A layer's name may hold spaces.
        .flatMap(
            part ->
                catalog.named(part).isPresent()
                    ? Stream.of(part)
                    : Arrays.stream(part.split("\\s+")))
        .filter(name -> !name.isEmpty())
        .flatMap(name -> meantBy(name, catalog).stream())
        .forEach(quantity -> byName.putIfAbsent(quantity.name, quantity));
    return List.copyOf(byName.values());
  }

  /** Returns R, T or A by its letter or its full name, or an extra column by its name. */
  public static SweepQuantity named(String name, ColumnCatalog catalog) {
    List<SweepQuantity> meant = meantBy(name, catalog);
    if (meant.size() > 1) {
      throw new IllegalArgumentException(
          "\"%s\" stands for %d quantities; choose one, such as %s"
              .formatted(name, meant.size(), meant.get(0)));
    }
    return meant.get(0);
  }

  private static List<SweepQuantity> meantBy(String name, ColumnCatalog catalog) {
    for (SweepQuantity power : POWERS) {
      if (name.equalsIgnoreCase(power.name) || name.equalsIgnoreCase(power.word)) {
        return List.of(power);
      }
    }
    List<ColumnGroup> groups =
        Arrays.stream(ColumnGroup.values())
            .filter(group -> group.word().equalsIgnoreCase(name))
            .toList();
    List<ExtraColumn> columns =
        catalog.named(name).map(List::of).orElseGet(() -> catalog.of(groups));
    if (columns.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no quantity \"%s\"; choose among R, T and A, or %s"
              .formatted(name, catalog.describe()));
    }
    return columns.stream().map(SweepQuantity::new).toList();
  }

  /** Returns its column, if that is an extra one. */
  public Optional<ExtraColumn> extra() {
    return Optional.ofNullable(extra);
  }

  /**
   * Returns whether it is a share of the incident power, which in a passive stack is from 0 to 1.
   */
  public boolean isPower() {
    return extra == null ? POWERS.contains(this) : extra.isPower();
  }

  /** Returns whether it is as likely to be negative as positive. */
  boolean isSigned() {
    return extra != null
        && (extra.group() == ColumnGroup.AMPLITUDES || extra.group() == ColumnGroup.ROTATION);
  }

  String label() {
    return POWERS.contains(this) ? word + " " + name : word;
  }

  /** Returns the label of an axis that it shares. Quantities that differ in this share none. */
  String sharedLabel() {
    if (isPower()) {
      return "Fraction of incident power";
    }
    if (!isSigned()) {
      return word;
    }
    return Objects.requireNonNull(extra).group() == ColumnGroup.AMPLITUDES
        ? "Amplitude"
        : "Angle (°)";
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
