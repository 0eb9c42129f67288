package org.hopesolver.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A table's file while rows are being added to it. */
final class GrowingTable implements Closeable {
  private final Path name;
  private final Contents contents;
  private final List<Column> columns;
  private final TableFormat format;
  private final int headerBytes;
  private final AtomicFile file;
  private final CRC32C checksum = new CRC32C();
  private long rows;
  private long bytes;
  private @Nullable AtomicFile manifest;

  /** Locks the partial file. Call {@link #restart} or {@link #restore} before adding rows. */
  GrowingTable(Path name, Contents contents, List<Column> columns) throws IOException {
    this.name = name;
    this.contents = contents;
    this.columns = columns;
    format = TableFormat.of(name);
    headerBytes = format.header(columns, 0).length;
    file = AtomicFile.open(name);
  }

  Contents contents() {
    return contents;
  }

  TableFormat format() {
    return format;
  }

  Extent extent() {
    return new Extent(rows, bytes, checksum.getValue());
  }

  /** Drops whatever an earlier run left. */
  void restart() throws IOException {
    checksum.reset();
    rows = 0;
    bytes = 0;
    file.truncate(0);
    writeHeader();
  }

  /** Returns whether an earlier run's header, as far as it is there, names other columns. */
  boolean hasOtherColumns() throws IOException {
    byte[] header = format.header(columns, 0);
    // In .npy the count of rows follows the columns, and may be any.
    int countAt = Arrays.mismatch(header, format.header(columns, 1));
    byte[] found = file.readFrom(0).readNBytes(countAt < 0 ? headerBytes : countAt);
    return !Arrays.equals(found, Arrays.copyOf(header, found.length));
  }

  /** Goes on from an earlier run's rows, and returns true, if they are still as it wrote them. */
  boolean restore(Extent saved) throws IOException {
    if (!saved.copy(readRows(), (data, length) -> checksum.update(data, 0, length))) {
      return false;
    }
    rows = saved.rows();
    bytes = saved.bytes();
    file.truncate(headerBytes + bytes);
    file.keep();
    return true;
  }

  /** Returns the rows' bytes, as a stream that must not be closed. */
  InputStream readRows() throws IOException {
    return file.readFrom(headerBytes);
  }

  void append(RowBuffer block) throws IOException {
    appendBytes(block.array(), block.length);
    rows += block.rows;
  }

  /** Adds another table's rows, and returns whether they were as its run left them. */
  boolean append(FinishedTable other) throws IOException {
    rows += other.manifest().extent().rows();
    return other.copyRows(this::appendBytes);
  }

  private void appendBytes(byte[] data, int length) throws IOException {
    file.write(headerBytes + bytes, data, length);
    checksum.update(data, 0, length);
    bytes += length;
  }

  void sync() throws IOException {
    file.sync();
  }

  /** Leaves the partial file for a later run. */
  void keep() {
    file.keep();
  }

  /** Does all that can fail for want of space, so that publishing only renames. */
  void seal(Provenance provenance, StatusCounts tally) throws IOException {
    writeHeader();
    sync();
    byte[] json = new Manifest(provenance, contents, columns, extent(), tally).toBytes();
    manifest = AtomicFile.open(OutputPaths.manifest(name));
    manifest.fill(out -> out.write(json));
  }

  /** Gives a sealed table and its JSON file their names. */
  void publish() throws IOException {
    if (manifest == null) {
      throw new IllegalStateException(name + " is not sealed");
    }
    file.publish();
    manifest.publish();
  }

  private void writeHeader() throws IOException {
    file.write(0, format.header(columns, rows), headerBytes);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (manifest != null) {
        manifest.close();
      }
    }
  }
}
