package org.hopesolver.internal.output;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * How far an unfinished run has come. Its file holds two JSON values: the progress, padded to a
 * fixed size, and then what never changes. Saving overwrites the first in place, in a single write
 * that needs no free space. Reading does not depend on that size, so a version may change it.
 *
 * @param files the name of each table, without its folder
 */
record Checkpoint(Provenance provenance, List<String> files, Progress progress) {
  private static final int PROGRESS_BYTES = 512;

  /** The points that every table holds in full, and each table's extent at the last of them. */
  record Progress(StatusCounts tally, List<Extent> extents) {
    /** Records this progress in a checkpoint's file. */
    void save(Path file) throws IOException {
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.write(toBytes());
      }
    }

    private byte[] toBytes() throws IOException {
      List<Object> data = new ArrayList<>();
      for (Extent extent : extents) {
        data.add(extent.toJson());
      }
      byte[] json = new Json(Json.object("statuses", tally.toJson(), "data", data)).toBytes();
      byte[] padded = Arrays.copyOf(json, PROGRESS_BYTES);
      Arrays.fill(padded, json.length, PROGRESS_BYTES, (byte) ' ');
      return padded;
    }
  }

  void create(Path file) throws IOException {
    Map<String, Object> json = provenance.toJson();
    json.put("files", files);
    // Whether this run's version wrote rows shows later, by the progress having passed this count.
    json.put("inherited_points", progress.tally().points());
    AtomicFile.write(
        file,
        out -> {
          out.write(progress.toBytes());
          out.write(new Json(json).toBytes());
        });
  }

  static Checkpoint read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    try {
      return parse(bytes);
    } catch (Origin.LaterFormatException e) {
      throw new IllegalArgumentException("cannot resume from " + file + ": " + e.getMessage(), e);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot resume, since " + file + " is damaged; start over without --resume", e);
    }
  }

  private static Checkpoint parse(byte[] bytes) throws IOException {
    List<Json> values = Json.parseAll(bytes);
    if (values.isEmpty()) {
      throw new IOException("it is empty");
    }
    Json rest = values.get(values.size() - 1);
    // The origin checks the format's version, on which the meaning of all else depends.
    Provenance provenance = Provenance.fromJson(Origin.fromJson(rest), rest);
    Json progress = values.get(0);
    List<Extent> extents = new ArrayList<>();
    for (Json extent : progress.list("data")) {
      extents.add(Extent.fromJson(extent));
    }
    StatusCounts tally = StatusCounts.fromJson(progress.get("statuses"));
    long inherited = rest.has("inherited_points") ? rest.number("inherited_points") : 0;
    return new Checkpoint(
        tally.points() > inherited ? provenance.withOwnRows() : provenance,
        rest.texts("files"),
        new Progress(tally, extents));
  }
}
