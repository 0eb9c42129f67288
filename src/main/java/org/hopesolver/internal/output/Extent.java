package org.hopesolver.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.CRC32C;

/** How much of a table follows its header, and the checksum of those bytes. */
record Extent(long rows, long bytes, long crc32c) {

  /** Takes a table's bytes, a piece at a time. */
  @FunctionalInterface
  interface Receiver {
    Receiver NONE = (bytes, length) -> {};

    void take(byte[] bytes, int length) throws IOException;
  }

  /** Copies this many bytes, and returns whether they were all there and have this checksum. */
  boolean copy(InputStream in, Receiver receiver) throws IOException {
    CRC32C checksum = new CRC32C();
    byte[] chunk = new byte[1 << 16];
    for (long left = bytes; left > 0; ) {
      int length = in.read(chunk, 0, (int) Math.min(chunk.length, left));
      if (length < 0) {
        return false;
      }
      checksum.update(chunk, 0, length);
      receiver.take(chunk, length);
      left -= length;
    }
    return checksum.getValue() == crc32c;
  }

  Map<String, Object> toJson() {
    return Json.object("rows", rows, "bytes", bytes, "crc32c", crc32c);
  }

  static Extent fromJson(Json json) throws IOException {
    return new Extent(json.number("rows"), json.number("bytes"), json.number("crc32c"));
  }
}
