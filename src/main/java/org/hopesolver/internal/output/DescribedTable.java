package org.hopesolver.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * A table that is no sweep's, with the JSON file that goes beside it.
 *
 * @param facts what that file holds besides the origin, in order
 */
public record DescribedTable(Table table, Origin origin, Map<String, Object> facts) {
  /** Writes both files. Neither appears unless both are whole. */
  public void writeTo(Path name) throws IOException {
    Map<String, Object> json = origin.toJson();
    json.putAll(facts);
    try (AtomicFile data = AtomicFile.open(name);
        AtomicFile description = AtomicFile.open(OutputPaths.manifest(name))) {
      data.fill(table::writeTo);
      description.fill(out -> out.write(new Json(json).toBytes()));
      data.publish();
      description.publish();
    }
  }
}
