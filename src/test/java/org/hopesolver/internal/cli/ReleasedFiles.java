package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.text.Numerals;

/** The files that version 0.1.0 wrote. Their README says how. */
final class ReleasedFiles {
  static final Path SWEEP = Path.of("src/test/resources/format-1/sweep");
  static final Path CASES = SWEEP.resolveSibling("cases");

  /** Ten times the loosest tolerance of these cases, which bounds powers but not amplitudes. */
  private static final double AGREEMENT = 1e-4;

  private static final Pattern NPY_TYPE = Pattern.compile("'<([fiU])(\\d+)'");

  private ReleasedFiles() {}

  /** Copies one of their folders into an empty one. */
  static Workspace copy(Path source, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(source.relativize(file)));
      }
    }
    return new Workspace(folder);
  }

  /** Asserts that a table has a released one's header and words, and nearly its numbers. */
  static void assertAgrees(Path table, Path released) throws IOException {
    List<String> cells = cellsOf(table);
    List<String> expected = cellsOf(released);
    assertThat(cells).hasSameSizeAs(expected);
    for (int i = 0; i < cells.size(); i++) {
      String place = "cell " + i + " of " + released;
      if (Numerals.isReal(expected.get(i))) {
        assertThat(Double.parseDouble(cells.get(i)))
            .as(place)
            .isCloseTo(Double.parseDouble(expected.get(i)), within(AGREEMENT));
      } else {
        assertThat(cells.get(i)).as(place).isEqualTo(expected.get(i));
      }
    }
  }

  private static List<String> cellsOf(Path table) throws IOException {
    if (table.toString().endsWith(".npy")) {
      return cellsOfNpy(ByteBuffer.wrap(Files.readAllBytes(table)).order(ByteOrder.LITTLE_ENDIAN));
    }
    return CsvReader.builder().ofCsvRecord(Files.readString(table)).stream()
        .flatMap(row -> row.getFields().stream())
        .toList();
  }

  /** In version 1 of numpy.lib.format, bytes 8 and 9 give the size of the header's text. */
  private static List<String> cellsOfNpy(ByteBuffer bytes) {
    String header = new String(bytes.array(), 10, bytes.getShort(8), US_ASCII);
    List<String> cells = new ArrayList<>(List.of(header));
    bytes.position(10 + header.length());
    while (bytes.hasRemaining()) {
      for (MatchResult type : NPY_TYPE.matcher(header).results().toList()) {
        cells.add(
            switch (type.group(1)) {
              case "f" -> Double.toString(bytes.getDouble());
              case "i" -> Integer.toString(bytes.getInt());
              default -> {
                byte[] text = new byte[Integer.BYTES * Integer.parseInt(type.group(2))];
                bytes.get(text);
                yield "0x" + HexFormat.of().formatHex(text);
              }
            });
      }
    }
    return cells;
  }
}
