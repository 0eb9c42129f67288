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
    Map<String, Object> resolved,
    Map<String, String> tableDigests,
    List<String> warnings) {}
