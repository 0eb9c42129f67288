package org.hopesolver.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+cmd|' /C calc'!A0", "@SUM(A1)", " =A1", "-A1"})
  void aFormulaStaysTextInHeaderAndCell(String text) throws IOException {
    assertThat(csvOf(text).lines()).containsExactly("'" + text, "'" + text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bgk-paper", "-2+0.1i", "-1e-3j", "-0.5+2i mS", "2.1+0.05i"})
  void wordsAndComplexNumbersStayAsTyped(String text) throws IOException {
    assertThat(csvOf(text).lines()).containsExactly(text, text);
  }

  @Test
  void aSeparatorOfAnyLocaleIsQuoted() throws IOException {
    assertThat(csvOf("a;=1+1").lines()).containsOnly("\"a;=1+1\"");
  }

  /** The layout is that of numpy.lib.format, version 1.0. */
  @Test
  void npyIsAStructuredArray() throws IOException {
    List<Column> columns =
        List.of(Column.text("µ'", List.of("TM", "σ")), Column.integer("n"), Column.number("A"));
    Table table = new Table(TableFormat.NPY, columns);
    table.add(List.of("σ", -2, 0.5));
    byte[] bytes = bytesOf(table);

    assertThat(HexFormat.of().formatHex(bytes, 0, 10)).isEqualTo("934e554d50590100b600");
    assertThat(new String(bytes, 10, 0xb6, ISO_8859_1))
        .endsWith(" \n")
        .startsWith(
            "{'descr': [('\\U000000b5\\U00000027', '<U2'), ('n', '<i4'), ('A', '<f8'), ],"
                + " 'fortran_order': False, 'shape': (1,)} ");
    assertThat(HexFormat.of().formatHex(bytes, 192, bytes.length))
        .isEqualTo("c303000000000000" + "feffffff" + "000000000000e03f");
  }

  @Test
  void aHeaderTooLongForVersionOneTakesVersionTwo() {
    byte[] header = TableFormat.NPY.header(List.of(Column.number("x".repeat(70_000))), 0);
    assertThat(header[6]).isEqualTo((byte) 2);
    assertThat(header[12]).isEqualTo((byte) '{');
    assertThat(header.length % 64).isZero();
  }

  private static String csvOf(String text) throws IOException {
    Table table = new Table(TableFormat.CSV, List.of(Column.text(text, List.of(text))));
    table.add(List.of(text));
    return new String(bytesOf(table), UTF_8);
  }

  private static byte[] bytesOf(Table table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.writeTo(out);
    return out.toByteArray();
  }
}
