package org.hopesolver.internal.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.hopesolver.internal.sweep.Rows;

/** Rows of a NumPy structured array, as {@code numpy.lib.format} describes it. */
final class NpyBuffer extends RowBuffer {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int ALIGNMENT = 64;
  private static final int LONGEST_COUNT = 19;

  /** So few that they are still in the first-level cache when their numbers are set. */
  private static final int ROWS_COPIED_AT_ONCE = 64;

  private static final VarHandle DOUBLES =
      MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

  /** Returns a header whose size does not depend on the count of rows. */
  static byte[] header(List<Column> columns, long rows) {
    StringBuilder text = new StringBuilder("{'descr': [");
    for (Column column : columns) {
      text.append('(').append(literal(column.name()));
      text.append(", ").append(literal(column.type())).append("), ");
    }
    text.append("], 'fortran_order': False, 'shape': (");
    int longest = text.length() + LONGEST_COUNT + ",)}\n".length();
    text.append(rows).append(",)}");

    // Version 2 differs from version 1 only in taking four bytes for the header's size.
    boolean large = longest + ALIGNMENT > 0xffff;
    int preamble = MAGIC.length + 2 + (large ? Integer.BYTES : Short.BYTES);
    int size = (preamble + longest + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    text.append(" ".repeat(size - preamble - text.length() - 1)).append('\n');
    ByteBuffer header = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    header.put(MAGIC).put((byte) (large ? 2 : 1)).put((byte) 0).putInt(text.length());
    return header.put(preamble, text.toString().getBytes(StandardCharsets.US_ASCII)).array();
  }

  /** Returns a Python string literal in ASCII. */
  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("'");
    for (int character : text.codePoints().toArray()) {
      if (character >= ' ' && character <= '~' && character != '\'' && character != '\\') {
        literal.append((char) character);
      } else {
        literal.append("\\U").append(HexFormat.of().toHexDigits(character));
      }
    }
    return literal.append('\'').toString();
  }

  @Override
  byte[] encode(String text, Column column) {
    ByteBuffer cell = ByteBuffer.allocate(column.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    cell.asIntBuffer().put(text.codePoints().toArray());
    return cell.array();
  }

  @Override
  void number(double value) {
    put(reserve(Double.BYTES).array(), length, value);
    length += Double.BYTES;
  }

  /**
   * The rows have one width, so the first is copied for the rest, and only their numbers are set.
   */
  @Override
  void results(byte[] leading, Rows results, int from, int to, byte[] status) {
    int start = length;
    super.results(leading, results, from, from + 1, status);
    int width = length - start;
    byte[] bytes = reserve(Math.multiplyExact(width, to - from - 1)).array();
    for (int first = from + 1; first < to; ) {
      int count = Math.min(to - first, Math.min(first - from, ROWS_COPIED_AT_ONCE));
      System.arraycopy(bytes, start, bytes, length, count * width);
      for (int row = first, at = length + leading.length; row < first + count; row++, at += width) {
        put(bytes, at, results.terahertz(row));
        put(bytes, at + Double.BYTES, results.reflectance(row));
        put(bytes, at + 2 * Double.BYTES, results.transmittance(row));
        put(bytes, at + 3 * Double.BYTES, results.absorbance(row));
        put(bytes, at + 4 * Double.BYTES, results.error(row));
      }
      length += count * width;
      rows += count;
      first += count;
    }
  }

  @Override
  void optionalNumber(double value) {
    number(value);
  }

  @Override
  void integer(int value) {
    reserve(Integer.BYTES).putInt(length, value);
    length += Integer.BYTES;
  }

  private static void put(byte[] bytes, int at, double value) {
    // Not the raw bits: a NaN's sign and payload depend on how the code was compiled.
    DOUBLES.set(bytes, at, Double.isNaN(value) ? Double.NaN : value);
  }
}
