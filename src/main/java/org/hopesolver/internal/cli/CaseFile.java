package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseReader;
import org.hopesolver.internal.output.Origin;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.SolverSettings;

/** A case, with the file and the overrides that it was read from. */
record CaseFile(Path path, List<String> overrides, Case content) {
  static CaseFile read(Path path, List<String> overrides) throws IOException {
    return new CaseFile(path, overrides, CaseReader.read(path, overrides));
  }

  Sweep sweep() {
    return content.sweep();
  }

  SolverSettings settings() {
    return content.settings();
  }

  /** Returns the columns that the results have after {@code status}. */
  List<ExtraColumn> extras() {
    return content.extras();
  }

  /** Returns where a pattern needs the grid. */
  Case.GridUse grid() {
    return content.patterns().grid();
  }

  /** Returns the loosest tolerance of any point. */
  double tolerance() {
    return grid().largestTolerance(settings());
  }

  /** Returns whether the user chose the grid, so that no row has an error estimate. */
  boolean fixedResolution() {
    return settings().modes().isPresent();
  }

  Origin origin() {
    return new Origin(
        Main.Version.number(),
        path.toAbsolutePath().toString(),
        overrides,
        content.resolved(),
        content.tableDigests(),
        sweep().size(),
        fixedResolution());
  }
}
