package org.hopesolver.internal.casefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.casefile.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The files that earlier readings of a case have opened. One that has changed on disk is read
 * again, so a reading gives what it would have without them.
 */
final class KeptTables {
  private static final int MAX_MEBIBYTES = 64;

  /** A loop may name a new file on each turn, so the one that has been idle longest goes. */
  private static final int MOST_FILES = 64;

  /** The coarsest clock of a file system. Two writes within one tick leave the same stamp. */
  private static final long TICK_MILLIS = 2000;

  private record Stamp(@Nullable Object file, long size, FileTime modified, FileTime changed) {}

  /** A file's content. It has no stamp where that would not show a change. */
  private record Kept(Optional<Stamp> stamp, TableText text) {}

  private final Map<Path, Kept> files = new LinkedHashMap<>();
  private final InstantSource clock;

  KeptTables() {
    this(InstantSource.system());
  }

  KeptTables(InstantSource clock) {
    this.clock = clock;
  }

  synchronized TableText read(Path file) {
    Optional<Stamp> stamp = stampOf(file);
    Kept kept = files.remove(file);
    if (kept == null || stamp.isEmpty() || !stamp.equals(kept.stamp())) {
      byte[] bytes = TextFile.bytesOf(file, MAX_MEBIBYTES);
      kept =
          new Kept(
              stamp, kept != null && kept.text().holds(bytes) ? kept.text() : new TableText(bytes));
    }
    if (files.size() >= MOST_FILES) {
      files.remove(files.keySet().iterator().next());
    }
    files.put(file, kept);
    return kept.text();
  }

  private Optional<Stamp> stampOf(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      // A copy may bring its own date along, but on Unix it cannot set the time of the last change.
      FileTime changed =
          file.getFileSystem().supportedFileAttributeViews().contains("unix")
              ? (FileTime) Files.getAttribute(file, "unix:ctime")
              : found.lastModifiedTime();
      return found.isRegularFile() && clock.millis() - changed.toMillis() > TICK_MILLIS
          ? Optional.of(new Stamp(found.fileKey(), found.size(), found.lastModifiedTime(), changed))
          : Optional.empty();
    } catch (IOException toBeExplainedByReading) {
      return Optional.empty();
    }
  }
}
