package org.hopesolver.internal.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.hopesolver.internal.sweep.Rows;

/** Rows of a table as one format's bytes. Once it has grown to a block, it allocates nothing. */
abstract sealed class RowBuffer permits CsvBuffer, NpyBuffer {
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  /** The count of whole rows. */
  int rows;

  /** The count of bytes in use. */
  int length;

  /** Returns a text cell's bytes, which {@link #cell} takes. */
  abstract byte[] encode(String text, Column column);

  abstract void number(double value);

  /** Adds a number for which NaN means that there is none. */
  abstract void optionalNumber(double value);

  abstract void integer(int value);

  final void cell(byte[] encoded) {
    System.arraycopy(encoded, 0, reserve(encoded.length).array(), length, encoded.length);
    length += encoded.length;
  }

  /** Adds again the cells that lie between two earlier lengths. */
  final void repeat(int from, int to) {
    byte[] array = reserve(to - from).array();
    System.arraycopy(array, from, array, length, to - from);
    length += to - from;
  }

  /** Removes the cells from an earlier length on, and returns them. */
  final byte[] takeBack(int from) {
    byte[] cells = Arrays.copyOfRange(array(), from, length);
    length = from;
    return cells;
  }

  /** Adds rows of results, each between the same leading cells and the same status. */
  void results(byte[] leading, Rows results, int from, int to, byte[] status) {
    for (int row = from; row < to; row++) {
      result(leading, results, row, status);
      endRow();
    }
  }

  /** Adds one row of results as far as its status, and leaves it open for more cells. */
  final void result(byte[] leading, Rows results, int row, byte[] status) {
    cell(leading);
    number(results.terahertz(row));
    number(results.reflectance(row));
    number(results.transmittance(row));
    number(results.absorbance(row));
    optionalNumber(results.error(row));
    cell(status);
  }

  void endRow() {
    rows++;
  }

  final void clear() {
    length = 0;
    rows = 0;
  }

  final byte[] array() {
    return bytes.array();
  }

  /** Returns the little-endian storage, with room for more bytes after {@link #length}. */
  final ByteBuffer reserve(int more) {
    if (more > bytes.capacity() - length) {
      grow(Math.addExact(length, more));
    }
    return bytes;
  }

  private void grow(int needed) {
    int capacity = Math.max(needed, needed + needed / 2);
    bytes = ByteBuffer.wrap(Arrays.copyOf(array(), capacity)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
