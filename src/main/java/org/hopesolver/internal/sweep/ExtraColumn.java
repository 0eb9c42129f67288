package org.hopesolver.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A result beyond R, T and A, which a table holds after {@code status} if its {@link ColumnGroup}
 * is asked for.
 *
 * @param name in a table, such as {@code kerr_deg}
 * @param label in a picture, with its unit
 * @param transmitted whether it describes the transmitted wave rather than the reflected one
 */
public record ExtraColumn(
    String name,
    String label,
    Kind kind,
    boolean transmitted,
    ToDoubleFunction<SpecularWave> formula) {
  /** What sort of number a column holds. */
  public enum Kind {
    AMPLITUDE,
    /** In degrees. It jumps from 90 to -90, which are the same axis. */
    ROTATION,
    /** In degrees. */
    ELLIPTICITY
  }

  /** Returns the column with this name, in upper or lower case, if there is one. */
  public static Optional<ExtraColumn> named(String name) {
    return all().stream().filter(column -> column.name.equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the columns of every group. */
  public static List<ExtraColumn> all() {
    return ColumnGroup.columnsOf(List.of(ColumnGroup.values()));
  }

  /** Returns the word that asks for it, as in {@code --with rotation}. */
  public String word() {
    return Arrays.stream(ColumnGroup.values())
        .filter(group -> group.columns().contains(this))
        .findFirst()
        .orElseThrow()
        .word();
  }
}
