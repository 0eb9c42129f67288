package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.hopesolver.internal.output.DescribedTable;
import org.hopesolver.internal.output.Provenance;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.internal.sweep.RunReport;
import org.jspecify.annotations.Nullable;

/** Where a table goes that is written in one piece: a file, a pipe or standard output. */
record TableOutput(Path name, TableFormat format, CaseFile input) {
  /** Refuses, before any work is done, a table's or a picture's name that would fail or do harm. */
  static TableOutput checked(Path name, @Nullable Path picture, CaseFile input) throws IOException {
    new Destinations(name, null, picture).check(input.origin().inputs(), false);
    boolean standard = name.equals(Destinations.STANDARD_OUTPUT);
    return new TableOutput(name, standard ? TableFormat.CSV : TableFormat.of(name), input);
  }

  /**
   * Writes the table, and beside a file the JSON that says where it came from.
   *
   * @param contents what the JSON file says that the table holds
   */
  void write(Table table, Map<String, String> contents, RunReport report, Console console)
      throws IOException {
    if (name.equals(Destinations.STANDARD_OUTPUT)) {
      table.writeTo(console.out());
    } else if (Destinations.isStream(name)) {
      table.writeTo(name);
    } else {
      Provenance source =
          new Provenance(input.origin(), Shard.WHOLE, report.backend(), report.device());
      Map<String, Object> facts = new TreeMap<>(contents);
      facts.putAll(Map.of("backend", source.backend(), "device", source.device()));
      new DescribedTable(table, source.origin(), facts).writeTo(name);
    }
  }
}
