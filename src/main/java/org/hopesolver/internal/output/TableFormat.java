package org.hopesolver.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** How a table is stored. */
public enum TableFormat {
  /** UTF-8 text with one header line. */
  CSV,
  /** A NumPy structured array. */
  NPY;

  /** Returns the format that a file's name asks for. A pipe or a device takes CSV by default. */
  public static TableFormat of(Path file) {
    check(file);
    return NPY.names(file) ? NPY : CSV;
  }

  /** Refuses a file's name that asks for no format. */
  public static void check(Path file) {
    if (!CSV.names(file) && !NPY.names(file) && !OutputPaths.isStream(file)) {
      throw new IllegalArgumentException(
          "cannot tell the table format of " + file + "; end its name with .csv or .npy");
    }
  }

  private boolean names(Path file) {
    return file.toString().toUpperCase(Locale.ROOT).endsWith("." + name());
  }

  /** Returns what comes before the rows. Its size does not depend on their count. */
  byte[] header(List<Column> columns, long rows) {
    return this == CSV ? CsvBuffer.header(columns) : NpyBuffer.header(columns, rows);
  }

  RowBuffer newBuffer() {
    return this == CSV ? new CsvBuffer() : new NpyBuffer();
  }
}
