package org.hopesolver.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a program that reads the tables for itself needs of their JSON files. */
public final class StoredTables {
  private StoredTables() {}

  /**
   * Returns what is known to be wrong with a table's rows. Without a JSON file beside it, as after
   * a run to standard output, nothing is known.
   *
   * @throws IllegalArgumentException if it is missing, unfinished, changed or of a later format
   */
  public static List<String> check(String name) throws IOException {
    Path file = Path.of(name);
    Path description = OutputPaths.manifest(file);
    boolean finished = Files.isRegularFile(file) && !name.matches(".*\\.(partial|checkpoint)");
    if (finished) {
      TableFormat.check(file);
      if (!Files.exists(description)) {
        return List.of();
      }
      try {
        Json json = Json.parse(Files.readAllBytes(description));
        Origin origin = Origin.fromJson(json);
        if (!Names.ofAll(Contents.values()).contains(json.text("contents"))) {
          return KnownFaults.of(new Provenance(origin, Shard.WHOLE, "", "").withOwnRows()).stream()
              .toList();
        }
      } catch (IOException toBeExplainedByOpening) {
        return checkRun(file);
      }
    }
    return checkRun(file);
  }

  private static List<String> checkRun(Path file) throws IOException {
    FinishedTable table = FinishedTable.open(file);
    if (!table.copyRows(Extent.Receiver.NONE)) {
      throw new IllegalArgumentException(
          "%s has changed since its run wrote it; to read it as it is, move %s away"
              .formatted(file, OutputPaths.manifest(file)));
    }
    return KnownFaults.of(table.provenance()).stream().toList();
  }

  /** Returns maps, lists, strings, numbers and booleans as JSON. */
  public static String json(Map<String, ?> tree) throws IOException {
    return new String(new Json(tree).toBytes(), UTF_8);
  }
}
