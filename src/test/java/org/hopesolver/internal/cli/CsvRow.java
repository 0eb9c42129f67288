package org.hopesolver.internal.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;

/** A row of a command's CSV, by its columns' names. */
record CsvRow(NamedCsvRecord cells) {
  static List<CsvRow> parse(String table) {
    return CsvReader.builder().ofNamedCsvRecord(table).stream().map(CsvRow::new).toList();
  }

  String text(String column) {
    return cells.getField(column);
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }
}
