package org.hopesolver.internal.casefile;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.SolverSettings;

/**
 * A case file, read and checked.
 *
 * @param title as typed; empty where there is none
 * @param extras the columns that the results have after {@code status}
 * @param layerNames each layer's {@code name}; empty where there is none
 * @param patterns what is known of the patterns throughout the sweep
 * @param resolved the case with overrides and defaults filled in, as ordered maps, lists, strings,
 *     numbers and booleans; two cases with the same points and results have equal trees
 * @param tableDigests the SHA-256 of each file that the case reads, by its path as typed
 * @param warnings what is allowed but probably not meant
 */
public record Case(
    String title,
    Sweep sweep,
    SolverSettings settings,
    List<ExtraColumn> extras,
    List<String> layerNames,
    Patterns patterns,
    Map<String, Object> resolved,
    Map<String, String> tableDigests,
    List<String> warnings) {
  /** Returns every extra column that it can have, whether {@code with} asks for it or not. */
  public ColumnCatalog catalog() {
    return new ColumnCatalog(sweep, layerNames);
  }

  /** Says which of some columns will be empty or idle, where {@link #warnings} does not say so. */
  public List<String> warningsAbout(Collection<ExtraColumn> columns) {
    List<?> layers = (List<?>) Objects.requireNonNull(resolved.get("layer"));
    return columns.stream()
        .map(ExtraColumn::group)
        .distinct()
        .filter(group -> !asksFor(group))
        .flatMap(group -> OutputReader.caveat(group, layers).stream())
        .toList();
  }

  /** Returns whether the results have a group's columns. */
  public boolean asksFor(ColumnGroup group) {
    return extras.stream().anyMatch(column -> column.group() == group);
  }

  /** Where in a sweep a pattern needs the grid. */
  public enum GridUse {
    NOWHERE,
    /** At some points, or at an unknown share of more geometries than were tried. */
    IN_PART,
    EVERYWHERE;

    /** Returns the loosest tolerance that some settings mean at any point. */
    public double largestTolerance(SolverSettings settings) {
      return settings.hasTolerance() || this == NOWHERE
          ? settings.tolerance()
          : SolverSettings.DEFAULT_GRID_TOLERANCE;
    }
  }

  /**
   * A sweep's patterns.
   *
   * @param sweptKeys the paths of the keys whose lists and ranges change a pattern
   */
  public record Patterns(List<String> sweptKeys, GridUse grid) {}
}
