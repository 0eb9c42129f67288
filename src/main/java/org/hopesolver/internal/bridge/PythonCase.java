package org.hopesolver.internal.bridge;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseDraft;
import org.hopesolver.internal.output.StoredTables;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** A checked case, and what Python must know of it to lay out its results. */
public final class PythonCase {
  private static final String VERSION =
      Objects.requireNonNullElse(
          PythonCase.class.getPackage().getImplementationVersion(), "unpackaged");

  private static final List<String> PLAIN = List.of("R", "T", "A", "error");

  final Case content;

  /** By their columns. The case's own spectral unit comes last, unless that is THz. */
  private final Map<String, Axis> axes = new LinkedHashMap<>();

  /** Checks a draft. */
  public PythonCase(CaseDraft draft) {
    content = draft.read();
    Sweep sweep = content.sweep();
    sweep.axes().forEach(axis -> axes.put(axis.column(), axis));
    axes.put(sweep.frequencies().column(), sweep.frequencies());
    axes.put(sweep.spectral().column(), sweep.spectral());
  }

  /**
   * Returns JSON with the {@code axes}, each as its words or its count of numbers, the {@code
   * columns} of results, the case's {@code warnings}, and the {@code record} of what is solved,
   * whose keys are those of a result's JSON file.
   */
  public String layout() throws IOException {
    Map<String, Object> sizes = new LinkedHashMap<>();
    axes.forEach(
        (column, axis) ->
            sizes.put(column, axis instanceof Axis.Words words ? words.values() : axis.size()));
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("program_version", VERSION);
    record.put("case", content.resolved());
    record.put("table_sha256", content.tableDigests());
    record.put("fixed_resolution", content.settings().modes().isPresent());
    return StoredTables.json(
        Map.of(
            "axes",
            sizes,
            "columns",
            Stream.concat(PLAIN.stream(), extras().stream()).toList(),
            "warnings",
            content.warnings(),
            "record",
            record));
  }

  /** Returns the count of the {@link #layout}'s columns. */
  public int columnCount() {
    return PLAIN.size() + extras().size();
  }

  /** Returns the count of points. */
  public long pointCount() {
    return content.sweep().size();
  }

  /** Returns the values of an axis of numbers, by its column. */
  public double[] numbers(String column) {
    Axis.Numbers axis = (Axis.Numbers) Objects.requireNonNull(axes.get(column));
    double[] values = new double[Math.toIntExact(axis.size())];
    Arrays.setAll(values, axis::value);
    return values;
  }

  /** Returns the columns whose values differ from those in another case, one on each line. */
  public String axesUnlike(PythonCase other) {
    StringJoiner unlike = new StringJoiner("\n");
    axes.forEach(
        (column, axis) -> {
          if (!haveSameValues(axis, other.axes.get(column))) {
            unlike.add(column);
          }
        });
    return unlike.toString();
  }

  private static boolean haveSameValues(Axis one, @Nullable Axis other) {
    if (!(one instanceof Axis.Numbers ours && other instanceof Axis.Numbers theirs)) {
      return one.equals(other);
    }
    boolean same = ours.size() == theirs.size();
    for (long index = 0; same && index < ours.size(); index++) {
      same = ours.value(index) == theirs.value(index);
    }
    return same;
  }

  /** Returns what writes the columns into memory, one after another, and then the statuses. */
  List<RowSink> sinksInto(ByteBuffer[] memory) {
    IntFunction<NativeArray> column = index -> new NativeArray(memory, index * pointCount());
    List<String> extras = extras();
    NativeArray status = column.apply(columnCount());
    List<RowSink> sinks = new ArrayList<>();
    // This takes half the time that writing the same columns by their names does.
    sinks.add(
        new ResultArrays(
            column.apply(0), column.apply(1), column.apply(2), column.apply(3), status));
    if (!extras.isEmpty()) {
      sinks.add(new ColumnArrays(content.catalog(), extras, column.apply(PLAIN.size()), status));
    }
    return sinks;
  }

  /** Returns the names of the extra columns. The case's own spectral value is an axis instead. */
  private List<String> extras() {
    return content.extras().stream()
        .filter(extra -> extra.group() != ColumnGroup.AXIS)
        .map(ExtraColumn::name)
        .toList();
  }
}
