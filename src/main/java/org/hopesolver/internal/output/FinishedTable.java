package org.hopesolver.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Sweep;

/** A table that a run has published, with the JSON file beside it. */
public final class FinishedTable {
  private final Path file;
  private final Manifest manifest;

  private FinishedTable(Path file, Manifest manifest) {
    this.file = file;
    this.manifest = manifest;
  }

  /** Reads a table's JSON file, or says why the table is not a finished one. */
  public static FinishedTable open(Path file) throws IOException {
    Path json = OutputPaths.manifest(file);
    String name = file.toString();
    if (name.endsWith(".partial")
        || name.endsWith(".checkpoint")
        || (!Files.exists(file) && Files.exists(OutputPaths.partial(file)))) {
      throw new IllegalArgumentException(file + " is unfinished; run it again with --resume");
    }
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("there is no file " + file);
    }
    if (!Files.isRegularFile(json)) {
      throw new IllegalArgumentException(
          file + " is unfinished, or no output of hope run -o: " + json + " is not beside it");
    }
    byte[] bytes = Files.readAllBytes(json);
    try {
      return new FinishedTable(file, Manifest.parse(bytes));
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new IllegalArgumentException("cannot read " + json + ": " + reason, e);
    }
  }

  /**
   * Returns the results of a run that needs no resuming, since all its tables are there and whole.
   *
   * @throws IllegalArgumentException if they are those of another case
   */
  public static Optional<FinishedTable> find(Map<Contents, Path> names, Origin origin, Shard shard)
      throws IOException {
    FinishedTable results = null;
    for (Map.Entry<Contents, Path> name : names.entrySet()) {
      Path file = name.getValue();
      if (Files.exists(OutputPaths.partial(file))
          || !Files.exists(file)
          || !Files.exists(OutputPaths.manifest(file))) {
        return Optional.empty();
      }
      FinishedTable table = open(file);
      if (table.manifest.contents() != name.getKey() || !table.copyRows(Extent.Receiver.NONE)) {
        return Optional.empty();
      }
      table.provenance().checkResumable(file, origin, shard);
      if (name.getKey() == Contents.RESULTS) {
        results = table;
      }
    }
    return Optional.ofNullable(results);
  }

  /** Returns the table's name. */
  public Path file() {
    return file;
  }

  /** Returns where the rows come from. */
  public Provenance provenance() {
    return manifest.provenance();
  }

  /** Returns the counts of the points. */
  public StatusCounts tally() {
    return manifest.tally();
  }

  /** Returns the names of its columns after the status. */
  public List<String> extras() {
    return manifest.columns().stream()
        .dropWhile(column -> !column.equals(Contents.STATUS))
        .skip(1)
        .map(Column::name)
        .toList();
  }

  Manifest manifest() {
    return manifest;
  }

  /** Copies all but the header, and returns whether the file is as its run left it. */
  boolean copyRows(Extent.Receiver receiver) throws IOException {
    byte[] header = header();
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(header.length), header)
          && manifest.extent().copy(in, receiver)
          && in.read() < 0;
    }
  }

  /** Gives a sink these results, which must be those of the sweep. */
  public void replay(Sweep sweep, RowSink sink) throws IOException {
    List<Column> readable = new ArrayList<>(Contents.RESULTS.columns(sweep, List.of()));
    extras().forEach(name -> readable.add(Column.number(name)));
    if (!manifest.columns().equals(readable)) {
      throw new IllegalArgumentException(
          "cannot draw %s, since version %s wrote it with other columns; use that version"
              .formatted(file, provenance().origin().programVersion()));
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(header().length);
      new StoredRows(sweep, extras(), provenance().from(), sink)
          .replay(in, TableFormat.of(file), manifest.extent().rows());
    }
  }

  private byte[] header() {
    return TableFormat.of(file).header(manifest.columns(), manifest.extent().rows());
  }
}
