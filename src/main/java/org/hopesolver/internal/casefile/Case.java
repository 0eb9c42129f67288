package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Map;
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
