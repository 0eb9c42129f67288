package org.hopesolver.internal.casefile.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.casefile.table.Header.Pair;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table whose header names its columns and their units. Titles and notes may stand above
 * and below it, and a later header starts a new block, as in refractiveindex.info's CSV export.
 */
final class SpectralTable {
  /** The mend where a conductivity's file holds a medium. */
  static final String AS_THIN_FILM =
      "for n and k, write index = { file = ... } and the layer's thickness in place of conductivity";

  private record Part(TableQuantity quantity, boolean imaginary) {}

  private record Column(Spectral spectral, Samples samples) {}

  private final TableQuantity expected;
  private final Decimals decimals;
  private final Map<Part, Column> parts = new LinkedHashMap<>();
  private @Nullable Header header;

  /** The last row, if it was text that is no header: a title, a note, or a spoilt row. */
  private @Nullable Row pendingText;

  /** The last row, if it was text of any kind, since a row of units may follow it. */
  private @Nullable Row previousText;

  private @Nullable LineException missingHeader;
  private @Nullable LineException unknownNumbers;

  private SpectralTable(TableQuantity expected, Decimals decimals) {
    this.expected = expected;
    this.decimals = decimals;
  }

  static Material.Parts read(String text, TableQuantity expected) {
    RowSplitter rows = new RowSplitter(text);
    SpectralTable table = new SpectralTable(expected, rows.decimals());
    rows.forEach(table::accept);
    table.decimals.finish();
    return table.material();
  }

  private void accept(Row row) {
    if (row.comment() || row.countNumbers() == 0) {
      try {
        acceptText(row);
      } catch (IllegalArgumentException doubtfulUnit) {
        throw row.error(String.valueOf(doubtfulUnit.getMessage()));
      }
      previousText = row;
      return;
    }
    if (header != null) {
      acceptNumbers(row, header);
    } else if (missingHeader == null && row.countNumbers() > 1) {
      missingHeader = explainMissingHeader(row);
    }
    previousText = null;
  }

  private void acceptText(Row row) {
    Optional<Header> found = Header.of(row, expected);

    if (found.isEmpty() && previousText != null) {
      found = Header.of(Header.joined(previousText, row), expected);
    }
    if (found.isPresent()) {
      header = found.get();
      pendingText = null;
    } else if (!row.comment() && pendingText == null && !isRule(row)) {
      pendingText = row;
    }
  }

  private static boolean isRule(Row row) {
    return String.join("", row.cells()).matches("[-=_:]*");
  }

  private void acceptNumbers(Row row, Header columns) {
    if (pendingText != null) {
      throw pendingText.error(
          quote(pendingText) + " is neither a header nor numbers; remove it, or start it with #");
    }
    int width = columns.row().cells().size();
    if (row.cells().size() > width && !row.cell(width).startsWith("#")) {
      throw row.error(
          "the row has %d cells and the header %d; with decimal commas, separate cells by semicolons"
              .formatted(row.cells().size(), width));
    }
    for (Pair pair : columns.pairs()) {
      add(row, pair, columns);
    }
    for (int column : columns.unknown()) {
      if (unknownNumbers == null && Numerals.isReal(row.cell(column))) {
        String heading = Spelling.quote(columns.row().cell(column));
        unknownNumbers =
            columns.row().error("the column " + heading + " is unknown; " + headerMend());
      }
    }
  }

  private void add(Row row, Pair pair, Header columns) {
    // Of two tables side by side, one may be shorter.
    if (row.cell(pair.pointColumn()).isEmpty() && row.cell(pair.valueColumn()).isEmpty()) {
      return;
    }
    Row names = columns.row();
    Spectral spectral = pair.abscissa().spectral();
    double point = decimals.read(row, pair.pointColumn(), names.cell(pair.pointColumn()));
    double value = decimals.read(row, pair.valueColumn(), names.cell(pair.valueColumn()));
    Part part = new Part(pair.ordinate().quantity(), pair.ordinate().imaginary());
    Column column = parts.computeIfAbsent(part, absent -> new Column(spectral, new Samples()));
    Samples samples = column.samples();
    if (column.spectral() != spectral
        || (samples.size() > 0 && samples.line(samples.size() - 1) == row.line())) {
      throw names.error(
          Spelling.quote(names.cell(pair.valueColumn())) + " repeats another column; keep one");
    }
    samples.add(
        Curve.abscissaOf(spectral, pair.abscissa().unit().toBase(point), row),
        value * pair.ordinate().scale(),
        row.line());
  }

  private Material.Parts material() {
    if (parts.isEmpty()) {
      throw missingHeader != null
          ? missingHeader
          : new IllegalArgumentException(
              "it has no rows of numbers; " + headerMend() + ", and add some");
    }
    TableQuantity quantity = quantity();
    Curve real = curve(new Part(quantity, false));
    Curve imaginary = curve(new Part(quantity, true));
    // An unknown column may be the missing part under another name.
    if ((real == null || imaginary == null) && unknownNumbers != null) {
      throw unknownNumbers;
    }
    // Only a medium that gives nothing else is plainly meant to be lossless.
    boolean needsBoth = expected.measure() == TableQuantity.CONDUCTIVITY || parts.size() > 1;
    if (real == null
        && countParts(TableQuantity.CONDUCTIVITY) == 0
        && quantity == TableQuantity.CONDUCTIVITY) {
      throw new IllegalArgumentException(
          "it holds no conductivity; " + AS_THIN_FILM + ", or " + headerMend());
    }
    if (real == null
        && countParts(TableQuantity.CONDUCTIVITY) == parts.size()
        && quantity != TableQuantity.CONDUCTIVITY) {
      throw new IllegalArgumentException(
          "it holds a conductivity; give it to a table sheet as conductivity = { file = ... }, with no thickness");
    }
    if (real == null || (imaginary == null && needsBoth)) {
      throw new IllegalArgumentException("a column is missing; " + headerMend());
    }
    return new Material.Parts(quantity, real, imaginary, null, List.of());
  }

  /** Returns the expected quantity, unless the table has more of its stand-in. */
  private TableQuantity quantity() {
    if (expected.measure() == TableQuantity.CONDUCTIVITY) {
      return TableQuantity.CONDUCTIVITY;
    }
    TableQuantity other =
        expected == TableQuantity.INDEX ? TableQuantity.PERMITTIVITY : TableQuantity.INDEX;
    return countParts(other) > countParts(expected) ? other : expected;
  }

  private long countParts(TableQuantity quantity) {
    return parts.keySet().stream().filter(part -> part.quantity() == quantity).count();
  }

  private @Nullable Curve curve(Part part) {
    Column column = parts.get(part);
    return column == null ? null : new Curve(column.spectral(), column.samples());
  }

  private LineException explainMissingHeader(Row numbers) {
    if (previousText == null) {
      return numbers.error(
          "no header stands above the numbers, so their unit is unknown; " + headerMend());
    }
    boolean hasUnit = previousText.cells().stream().anyMatch(c -> Heading.abscissa(c).isPresent());
    return previousText.error(
        "the header "
            + quote(previousText)
            + (hasUnit
                ? " names no known column of values; "
                : " names no frequency, wavelength, wavenumber or energy with its unit; ")
            + headerMend());
  }

  private String headerMend() {
    return "write a header like "
        + (expected.measure() == TableQuantity.CONDUCTIVITY
            ? expected.header()
            : TableQuantity.INDEX.header() + " or " + TableQuantity.PERMITTIVITY.header());
  }

  private static String quote(Row row) {
    return Spelling.quote(String.join(",", row.cells()));
  }
}
