package org.hopesolver.internal.output;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Rows as CSV. Every cell ends in a comma, and the last of a row becomes its line feed. */
final class CsvBuffer extends RowBuffer {
  private static final byte[] EMPTY_CELL = {','};
  private static final String FORMULA_STARTS = "=+-@";
  private static final String NEEDS_QUOTES = ",\"\r\n;\t";

  /** A value such as -2+0.1i or -1e-3j mS, which starts as a formula does but must stay as is. */
  private static final String SIGNED_NUMBER =
      "(?: ?[+-] ?[0-9.]+(?:[eE][+-]?[0-9]+)?[ij]?){1,2}(?: ?.?S)?";

  static byte[] header(List<Column> columns) {
    CsvBuffer header = new CsvBuffer();
    for (Column column : columns) {
      header.cell(header.encode(column.name(), column));
    }
    header.endRow();
    return Arrays.copyOf(header.array(), header.length);
  }

  @Override
  byte[] encode(String text, Column column) {
    String cell = looksLikeFormula(text) ? "'" + text : text;
    if (cell.chars().anyMatch(character -> NEEDS_QUOTES.indexOf(character) >= 0)) {
      cell = '"' + cell.replace("\"", "\"\"") + '"';
    }
    return (cell + ",").getBytes(StandardCharsets.UTF_8);
  }

  private static boolean looksLikeFormula(String text) {
    String trimmed = text.stripLeading();
    return !trimmed.isEmpty()
        && FORMULA_STARTS.indexOf(trimmed.charAt(0)) >= 0
        && !Pattern.matches(SIGNED_NUMBER, text);
  }

  @Override
  void number(double value) {
    ByteBuffer out = reserve(ShortestDecimal.ROOM);
    endCell(out, ShortestDecimal.write(value, out, length));
  }

  @Override
  void optionalNumber(double value) {
    if (Double.isNaN(value)) {
      cell(EMPTY_CELL);
    } else {
      number(value);
    }
  }

  @Override
  void integer(int value) {
    ByteBuffer out = reserve(ShortestDecimal.ROOM).put(length, (byte) '-');
    endCell(out, ShortestDecimal.writeWhole(Math.abs(value), out, length + (value < 0 ? 1 : 0)));
  }

  private void endCell(ByteBuffer out, int end) {
    out.put(end, (byte) ',');
    length = end + 1;
  }

  @Override
  void endRow() {
    array()[length - 1] = '\n';
    super.endRow();
  }
}
