package org.hopesolver.internal.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.PowerDetail;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;

/** Writes named columns of the results into a caller's array, one column after another. */
final class ColumnArrays implements RowSink {
  /** Reads one column of a row, which the extras have read if the column is one of theirs. */
  private interface Cell {
    double of(Rows rows, int row, ExtraValues extras);
  }

  private static final Map<String, Cell> PLAIN_CELLS = plainCells();

  private final Sweep sweep;
  private final long points;
  private final List<Cell> columns = new ArrayList<>();
  private final List<ExtraColumn> extraColumns = new ArrayList<>();
  private final NativeArray values;
  private final NativeArray status;

  /**
   * Finds the columns that {@link #parse} named. The status is empty if it is not wanted.
   *
   * @param catalog that of the sweep which will be solved
   */
  ColumnArrays(ColumnCatalog catalog, List<String> names, NativeArray values, NativeArray status) {
    sweep = catalog.sweep();
    points = sweep.size();
    this.values = values;
    this.status = status;
    for (String name : names) {
      Cell plain = PLAIN_CELLS.get(name);
      columns.add(plain != null ? plain : extraCell(name, catalog));
    }
  }

  /** The caller gives frequencies whatever the case's own unit is, so each unit is on offer. */
  private static Map<String, Cell> plainCells() {
    Map<String, Cell> cells = new LinkedHashMap<>();
    cells.put("R", (rows, row, extras) -> rows.reflectance(row));
    cells.put("T", (rows, row, extras) -> rows.transmittance(row));
    cells.put("A", (rows, row, extras) -> rows.absorbance(row));
    cells.put("error", (rows, row, extras) -> rows.error(row));
    for (Spectral spectral : Spectral.values()) {
      cells.put(
          spectral.key() + "_" + spectral.dimension().column(),
          (rows, row, extras) -> spectral.fromTerahertz(rows.terahertz(row)));
    }
    return cells;
  }

  private Cell extraCell(String name, ColumnCatalog catalog) {
    ExtraColumn column =
        catalog
            .named(name)
            .orElseThrow(
                () ->
                    new CodedException(
                        Code.BAD_ARGUMENT,
                        "%s is not a column; use %s, %s"
                            .formatted(
                                Spelling.quote(name),
                                String.join(", ", PLAIN_CELLS.keySet()),
                                catalog.describe())));
    extraColumns.add(column);
    return (rows, row, extras) -> extras.get(column);
  }

  /** Reads names between commas, which must be as many as the caller's array has columns. */
  static List<String> parse(String list, long count) {
    List<String> names = Arrays.stream(list.split(",", -1)).map(String::strip).toList();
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
    return ExtraColumn.needOrders(extraColumns);
  }

  @Override
  public Set<PowerDetail> details() {
    return ExtraColumn.detailsFor(extraColumns);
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
    extras.read(rows, row);
    long point = rows.firstPoint() + row;

    for (int column = 0; column < columns.size(); column++) {
      values.putDouble(column * points + point, columns.get(column).of(rows, row, extras));
    }
    if (!status.isEmpty()) {
      status.putInt(point, ResultArrays.numberOf(rows.status(row)));
    }
  }
}
