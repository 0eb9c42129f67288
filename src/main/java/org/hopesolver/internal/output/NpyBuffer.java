package org.hopesolver.internal.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Rows of a NumPy structured array, as {@code numpy.lib.format} describes it. */
final class NpyBuffer extends RowBuffer {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int ALIGNMENT = 64;
  private static final int LONGEST_COUNT = 19;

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
    // Not the raw bits: a NaN's sign and payload depend on how the code was compiled.
    reserve(Double.BYTES).putLong(length, Double.doubleToLongBits(value));
    length += Double.BYTES;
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
}
