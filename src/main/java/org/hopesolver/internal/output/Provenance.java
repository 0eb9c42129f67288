package org.hopesolver.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a file's rows come from: which case, which part of its sweep, which hardware and which
 * versions of the program.
 *
 * @param backend one name, or several joined by semicolons after a resumed run or a merge
 * @param device likewise
 * @param versions each that has written rows, in the order of their first rows
 */
public record Provenance(
    Origin origin, Shard shard, String backend, String device, List<String> versions) {
  private static final String SEPARATOR = "; ";

  /** Leaves out a CPU's count of threads, on which no result depends. */
  public Provenance {
    device = withoutThreads(device);
  }

  /** Describes a run that has written no row yet. */
  public Provenance(Origin origin, Shard shard, String backend, String device) {
    this(origin, shard, backend, device, List.of());
  }

  private static String withoutThreads(String device) {
    return device.replaceAll("\\(\\d+ threads?(, )?", "(").replace(" ()", "");
  }

  /** Returns the first point. */
  long from() {
    return shard.from(origin.points());
  }

  /** Returns this provenance with more hardware, where it is not yet named. */
  Provenance alsoOn(String otherBackend, String otherDevice) {
    return new Provenance(
        origin,
        shard,
        union(backend, otherBackend),
        union(device, withoutThreads(otherDevice)),
        versions);
  }

  /** Returns this provenance with more versions, where they are not yet named. */
  Provenance alsoBy(List<String> otherVersions) {
    List<String> all = Stream.concat(versions.stream(), otherVersions.stream()).distinct().toList();
    return new Provenance(origin, shard, backend, device, all);
  }

  /** Returns this provenance once its own run has written a row. */
  Provenance withOwnRows() {
    return alsoBy(List.of(origin.programVersion()));
  }

  private static String union(String first, String second) {
    Set<String> names = new LinkedHashSet<>(List.of((first + SEPARATOR + second).split(SEPARATOR)));
    return String.join(SEPARATOR, names);
  }

  /** Refuses to go on from a file of this provenance with another case or another shard. */
  void checkResumable(Path file, Origin newOrigin, Shard newShard) throws IOException {
    String difference =
        shard.equals(newShard)
            ? newOrigin.differenceFrom(origin).orElse("")
            : "this is " + newShard + ", not " + shard;
    if (!difference.isEmpty()) {
      throw new IllegalArgumentException(
          "cannot resume %s, since the case has changed: %s.".formatted(file, difference)
              + " Undo that, or start over without --resume");
    }
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = origin.toJson();
    json.put("program_versions", versions);
    json.put("shard", Json.object("index", shard.index(), "count", shard.count()));
    json.put("backend", backend);
    json.put("device", device);
    return json;
  }

  static Provenance fromJson(Origin origin, Json json) throws IOException {
    Json shard = json.get("shard");
    return new Provenance(
        origin,
        new Shard((int) shard.number("index"), (int) shard.number("count")),
        json.text("backend"),
        json.text("device"),
        // Version 0.1.0 wrote no list, and never went on from another version's rows.
        json.has("program_versions")
            ? json.texts("program_versions")
            : List.of(origin.programVersion()));
  }
}
