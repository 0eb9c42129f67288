package org.hopesolver.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Any table small enough to hold in memory, in the formats of a sweep's results. */
public final class Table {
  private final TableFormat format;
  private final List<Column> columns;
  private final RowBuffer rows;

  /** Makes a table without rows. */
  public Table(TableFormat format, List<Column> columns) {
    this.format = format;
    this.columns = List.copyOf(columns);
    this.rows = format.newBuffer();
  }

  /** Adds a row, with a string or a number for each column. NaN is an empty cell in CSV. */
  public void add(List<?> cells) {
    if (cells.size() != columns.size()) {
      throw new IllegalStateException(cells + " does not fit the columns " + columns);
    }
    for (int i = 0; i < cells.size(); i++) {
      Column column = columns.get(i);
      if (column.isText()) {
        rows.cell(rows.encode((String) cells.get(i), column));
      } else if (column.isInteger()) {
        rows.integer(((Number) cells.get(i)).intValue());
      } else {
        rows.optionalNumber(((Number) cells.get(i)).doubleValue());
      }
    }
    rows.endRow();
  }

  /** Writes the header and the rows, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(format.header(columns, rows.rows));
    out.write(rows.array(), 0, rows.length);
  }

  /** Writes a file, which appears only when it is whole. */
  public void writeTo(Path file) throws IOException {
    AtomicFile.write(file, this::writeTo);
  }
}
