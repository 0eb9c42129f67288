package org.hopesolver.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** All the shards of one table, which join into the file that a single run would have written. */
public final class Merge {
  private static final int MISSING_SHOWN = 10;

  private final FinishedTable first;
  private final SortedMap<Integer, FinishedTable> shards = new TreeMap<>();

  /**
   * Reads the JSON file of each part. They may come in any order.
   *
   * @throws IllegalArgumentException if one is missing, repeated, unfinished or from another case
   */
  public Merge(List<Path> parts) throws IOException {
    first = FinishedTable.open(parts.get(0));
    for (Path file : parts) {
      FinishedTable part = FinishedTable.open(file);
      checkBelongs(part);
      Shard shard = part.provenance().shard();
      FinishedTable twin = shards.put(shard.index(), part);
      if (twin != null) {
        throw new IllegalArgumentException(
            "%s is repeated, in %s and %s; give each once".formatted(shard, twin.file(), file));
      }
    }
    checkNoneMissing();
  }

  private void checkBelongs(FinishedTable part) throws IOException {
    Optional<String> difference =
        part.provenance().origin().differenceFrom(first.provenance().origin());
    if (difference.isPresent()) {
      throw new IllegalArgumentException(
          "%s is from another case than %s: %s"
              .formatted(part.file(), first.file(), difference.get()));
    }
    if (!kind(part).equals(kind(first))) {
      throw new IllegalArgumentException(
          "%s holds %s, but %s holds %s; merge one kind at a time"
              .formatted(part.file(), kind(part), first.file(), kind(first)));
    }
    if (!part.manifest().columns().equals(first.manifest().columns())) {
      throw new IllegalArgumentException(
          "%s has other columns than %s; run both with one version of hope"
              .formatted(part.file(), first.file()));
    }
  }

  private static String kind(FinishedTable part) {
    return "%s of the %s as .%s"
        .formatted(
            "1/" + part.provenance().shard().count(),
            Names.of(part.manifest().contents()),
            Names.of(TableFormat.of(part.file())));
  }

  private void checkNoneMissing() {
    int count = first.provenance().shard().count();
    List<String> missing = new ArrayList<>();
    for (int index = 0; index < count && missing.size() <= MISSING_SHOWN; index++) {
      if (!shards.containsKey(index)) {
        missing.add(missing.size() == MISSING_SHOWN ? "..." : Integer.toString(index));
      }
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "shard %s of %s is missing or unfinished; give every part, after running it with --resume"
              .formatted(String.join(", ", missing), count));
    }
  }

  /** Returns what the shards solved, as the last of them records it. That one is never empty. */
  public Origin origin() {
    return origins().get(shards.size() - 1);
  }

  /** Returns each shard's record of the case, which may have lain elsewhere for each. */
  public List<Origin> origins() {
    return shards.values().stream().map(part -> part.provenance().origin()).toList();
  }

  /** Returns which table the shards hold. */
  public Contents contents() {
    return first.manifest().contents();
  }

  /** Returns the names of their columns after the status. */
  public List<String> extras() {
    return first.extras();
  }

  /** Joins the shards in constant memory, and checks each one's bytes on the way. */
  public FinishedTable writeTo(Path output) throws IOException {
    TableFormat format = TableFormat.of(first.file());
    if (OutputPaths.isStream(output) || TableFormat.of(output) != format) {
      throw new IllegalArgumentException(
          "%s must be a .%s file, as its parts are".formatted(output, Names.of(format)));
    }
    Provenance start = shards.getOrDefault(0, first).provenance();
    Provenance whole = new Provenance(origin(), Shard.WHOLE, start.backend(), start.device());
    StatusCounts tally = StatusCounts.NONE;
    try (GrowingTable table = new GrowingTable(output, contents(), first.manifest().columns())) {
      table.restart();
      for (FinishedTable part : shards.values()) {
        append(part, table);
        whole = whole.alsoOn(part.provenance().backend(), part.provenance().device());
        if (part.tally().points() > 0) {
          whole = whole.alsoBy(part.provenance().versions());
        }
        tally = tally.plus(part.tally());
      }
      table.seal(whole, tally);
      table.publish();
    }
    return FinishedTable.open(output);
  }

  private static void append(FinishedTable part, GrowingTable table) throws IOException {
    if (!table.append(part)) {
      throw new IllegalArgumentException(
          part.file() + " is cut short or has changed since it was written; run that shard again");
    }
  }
}
