package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.output.Contents;
import org.hopesolver.internal.output.OutputPaths;
import org.hopesolver.internal.output.TableFormat;
import org.jspecify.annotations.Nullable;

/** Where a run's tables and picture go. */
final class Destinations {
  static final Path STANDARD_OUTPUT = Path.of("-");

  private final Map<Contents, Path> files = new EnumMap<>(Contents.class);
  private final Map<Contents, Path> streams = new EnumMap<>(Contents.class);
  private final @Nullable Path picture;

  Destinations(@Nullable Path results, @Nullable Path orders, @Nullable Path picture) {
    this.picture = picture;
    add(Contents.RESULTS, results == null ? STANDARD_OUTPUT : results);
    if (orders != null) {
      add(Contents.ORDERS, orders);
    }
  }

  static boolean isStream(Path name) {
    return name.equals(STANDARD_OUTPUT) || OutputPaths.isStream(name);
  }

  private void add(Contents contents, Path name) {
    (isStream(name) ? streams : files).put(contents, name);
  }

  /** Refuses names that would fail, or do harm, only after the sweep has been solved. */
  void check(List<Path> inputs, boolean resume) throws IOException {
    if (resume && !streams.isEmpty()) {
      throw new IllegalArgumentException(
          "--resume needs every table in a file, as in -o out.csv; a stream cannot be resumed");
    }
    if (streams.size() > 1 && streams.values().stream().allMatch(STANDARD_OUTPUT::equals)) {
      throw new IllegalArgumentException(
          "the results and the orders cannot share standard output; give -o FILE");
    }
    List<Path> outputs = new ArrayList<>(files.values());
    if (picture != null) {
      outputs.add(picture);
    }
    OutputPaths.check(outputs, inputs);
    for (Path table : files.values()) {
      TableFormat.check(table);
    }
  }

  /** Returns the tables that go to regular files. */
  Map<Contents, Path> files() {
    return files;
  }

  /** Returns the tables that go to standard output, a pipe or a device. */
  Map<Contents, Path> streams() {
    return streams;
  }

  /** Returns whether one stream is all that the run writes. */
  boolean isOneStream() {
    return streams.size() == 1 && files.isEmpty() && picture == null;
  }
}
