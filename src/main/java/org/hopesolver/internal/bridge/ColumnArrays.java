package org.hopesolver.internal.bridge;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;

/** Writes named columns of the results into a caller's array, one column after another. */
final class ColumnArrays implements RowSink {
  /** Reads one column of a row, which the extras have read if the column is one of theirs. */
  private interface Cell {
    double of(Rows rows, int row, ExtraValues extras);
  }

  private static final Map<String, Cell> CELLS = cells();

  private final Sweep sweep;
  private final List<Cell> columns;
  private final boolean hasExtras;
  private final NativeArray values;
  private final NativeArray status;

  /** Takes names that {@link #parse} gave. The status is empty if it is not wanted. */
  ColumnArrays(Sweep sweep, List<String> names, NativeArray values, NativeArray status) {
    this.sweep = sweep;
    this.values = values;
    this.status = status;
    columns = names.stream().map(name -> Objects.requireNonNull(CELLS.get(name))).toList();
    hasExtras = names.stream().anyMatch(name -> ExtraColumn.named(name).isPresent());
  }

  private static Map<String, Cell> cells() {
    Map<String, Cell> cells = new LinkedHashMap<>();
    cells.put("R", (rows, row, extras) -> rows.reflectance(row));
    cells.put("T", (rows, row, extras) -> rows.transmittance(row));
    cells.put("A", (rows, row, extras) -> rows.absorbance(row));
    cells.put("error", (rows, row, extras) -> rows.error(row));
    for (ExtraColumn column : ExtraColumn.all()) {
      cells.put(column.name(), (rows, row, extras) -> extras.get(column));
    }
    return cells;
  }

  /** Reads names between commas, which must be as many as the caller's array has columns. */
  static List<String> parse(String list, long count) {
    List<String> names = Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    for (String name : names) {
      if (!CELLS.containsKey(name)) {
        throw new CodedException(
            Code.BAD_ARGUMENT,
            Spelling.quote(name) + " is not a column; use " + String.join(", ", CELLS.keySet()));
      }
    }
    if (names.size() != count) {
      throw new CodedException(
          Code.BAD_ARGUMENT,
          "the count of columns is %s, but that of their names is %s"
              .formatted(count, names.size()));
    }
    return names;
  }

  @Override
  public boolean needsOrders() {
    return hasExtras;
  }

  @Override
  public Stage newStage() {
    ExtraValues extras = new ExtraValues(sweep);
    return new Stage() {
      /** Each row has its own places, so the workers write at the same time. */
      @Override
      public void prepare(Rows rows) {
        for (int row = 0; row < rows.count(); row++) {
          write(rows, row, extras);
        }
      }

      @Override
      public void commit(Rows rows) {}
    };
  }

  private void write(Rows rows, int row, ExtraValues extras) {
    if (hasExtras) {
      extras.read(rows, row);
    }
    long point = rows.firstPoint() + row;
    long points = sweep.frequencies().size();
    for (int column = 0; column < columns.size(); column++) {
      values.putDouble(column * points + point, columns.get(column).of(rows, row, extras));
    }
    if (!status.isEmpty()) {
      status.putInt(point, ResultArrays.numberOf(rows.status(row)));
    }
  }
}
