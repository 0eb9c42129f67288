package org.hopesolver.internal.bridge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseDraft;
import org.hopesolver.internal.output.StoredTables;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;

/** A checked case, and what Python must know of it to lay out its results. */
public final class PythonCase {
  private static final String VERSION =
      Objects.requireNonNullElse(
          PythonCase.class.getPackage().getImplementationVersion(), "unpackaged");

  final Case content;

  /** Checks a draft. */
  public PythonCase(CaseDraft draft) {
    content = draft.read();
  }

  /**
   * Returns JSON with the {@code axes}, each as its words or its count of numbers, the column of
   * the case's own {@code spectral} unit, the {@code columns} of results, the case's {@code
   * warnings}, and the {@code record} of what is solved, whose keys are those of a result's JSON
   * file.
   */
  public String layout() throws IOException {
    Map<String, Object> axes = new LinkedHashMap<>();
    for (Axis axis : content.sweep().axes()) {
      axes.put(axis.column(), axis instanceof Axis.Words words ? words.values() : axis.size());
    }
    axes.put(content.sweep().frequencies().column(), content.sweep().frequencies().size());
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("program_version", VERSION);
    record.put("case", content.resolved());
    record.put("table_sha256", content.tableDigests());
    record.put("fixed_resolution", content.settings().modes().isPresent());
    return StoredTables.json(
        Map.of(
            "axes", axes,
            "spectral", content.sweep().spectral().column(),
            "columns", columns(),
            "warnings", content.warnings(),
            "record", record));
  }

  /** Returns the values of an axis of numbers, by its column. */
  public double[] numbers(String column) {
    Sweep sweep = content.sweep();
    Axis.Numbers axis =
        Stream.concat(Stream.of(sweep.frequencies(), sweep.spectral()), sweep.axes().stream())
            .filter(candidate -> candidate.column().equals(column))
            .map(Axis.Numbers.class::cast)
            .findFirst()
            .orElseThrow();
    double[] values = new double[Math.toIntExact(axis.size())];
    Arrays.setAll(values, axis::value);
    return values;
  }

  /** Returns the results that are numbers. The case's own spectral value is an axis instead. */
  List<String> columns() {
    List<String> names = new ArrayList<>(List.of("R", "T", "A", "error"));
    for (ExtraColumn extra : content.extras()) {
      if (extra.group() != ColumnGroup.AXIS) {
        names.add(extra.name());
      }
    }
    return names;
  }
}
