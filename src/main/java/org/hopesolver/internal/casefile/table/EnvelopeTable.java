package org.hopesolver.internal.casefile.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.casefile.text.Unit;
import org.hopesolver.model.Envelope;
import org.jspecify.annotations.Nullable;

/** Reads an envelope from two columns: the position, as x/d or as a length, and X there. */
public final class EnvelopeTable {
  private static final double ROUNDING = 1e-12;

  /** Lengths that span less of the period than this may be in the wrong unit. */
  private static final double SUSPECT_SPAN = 0.02;

  private final Decimals decimals;
  private final DoubleSupplier periodMicrometres;
  private final Samples samples = new Samples();
  private @Nullable Row header;
  private @Nullable Row pendingText;
  private Optional<Unit> unit = Optional.empty();
  private int positionColumn;
  private int valueColumn = 1;
  private int width = 2;

  private EnvelopeTable(Decimals decimals, DoubleSupplier periodMicrometres) {
    this.decimals = decimals;
    this.periodMicrometres = periodMicrometres;
  }

  /** Reads a table. The period is asked for only where the header names a unit of length. */
  public static Envelope read(
      String text, DoubleSupplier periodMicrometres, Consumer<String> warnings) {
    RowSplitter rows = new RowSplitter(text);
    EnvelopeTable table = new EnvelopeTable(rows.decimals(), periodMicrometres);
    rows.forEach(table::accept);
    table.decimals.finish();
    if (table.samples.size() < 2) {
      throw new IllegalArgumentException(
          "it needs two rows of numbers or more; give x/d and the envelope on each");
    }
    Samples sorted = table.samples.sorted();
    Samples period = table.inOnePeriod(sorted);
    double span = sorted.x(sorted.size() - 1) - sorted.x(0);
    if (table.unit.isPresent() && span < SUSPECT_SPAN) {
      warnings.accept(
          "its lengths span only "
              + Numerals.rounded(span)
              + " of the period, and the last sample is joined to the first across the rest; check their unit");
    }
    return Envelope.sampled(period.xs(), period.ys());
  }

  private void accept(Row row) {
    boolean started = samples.size() > 0;

    // Above the header, a row such as "sample,3" is still a title.
    boolean title =
        !started && header == null && row.countNumbers() == 1 && !Numerals.isReal(row.cell(0));
    if (!row.comment() && row.countNumbers() > 0 && !title) {
      if (!started) {
        readHeader(row);
      }
      acceptNumbers(row);
    } else if (started) {
      pendingText = row.comment() ? pendingText : row;
    } else if (positionIn(row) >= 0) {
      header = row;
    }
  }

  private void acceptNumbers(Row row) {
    if (pendingText != null) {
      throw pendingText.error("this row has no numbers; remove it, or start it with #");
    }
    if (row.cells().size() > width) {
      throw row.error(
          "the row has too many cells; head the columns x/d and envelope, and with decimal commas separate them by semicolons");
    }
    double position = decimals.read(row, positionColumn, "position");
    double value = decimals.read(row, valueColumn, "envelope");
    if (value < 0) {
      throw row.error("an envelope is never negative; give 0 where there is no sheet");
    }
    samples.add(
        unit.isPresent() ? unit.get().toBase(position) / periodMicrometres.getAsDouble() : position,
        value,
        row.line());
  }

  /** Finds the two columns. Without a heading for the position, they are the only two. */
  private void readHeader(Row firstNumbers) {
    if (header == null) {
      return;
    }
    positionColumn = positionIn(header);
    unit = Heading.lengthUnit(header.cell(positionColumn));
    width = Math.max(2, header.cells().size());
    List<Integer> named = new ArrayList<>();
    List<Integer> numeric = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String heading = Spelling.fold(header.cell(column));
      if (column != positionColumn && heading.matches("envelope.*|profile|value|x(\\(x\\))?")) {
        named.add(column);
      }
      // A first column without a heading numbers the rows.
      boolean counter = column == 0 && heading.isEmpty();
      if (column != positionColumn && !counter && Numerals.isReal(firstNumbers.cell(column))) {
        numeric.add(column);
      }
    }
    List<Integer> candidates = named.isEmpty() ? numeric : named;
    if (candidates.size() != 1) {
      throw header.error("no one column holds the envelope; head the columns x/d and envelope");
    }
    valueColumn = candidates.get(0);
  }

  /** Returns the column that a row heads as the position, or -1. A bare x may also be X. */
  private static int positionIn(Row row) {
    int bare = -1;
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      boolean isLength = Heading.lengthUnit(cell).isPresent() && !cell.matches(".*\\d.*");
      if (isLength || Spelling.fold(cell).matches("x_?(/|over)_?(d|period)|position.*")) {
        return column;
      }
      boolean better = bare < 0 || (cell.equals("x") && !row.cell(bare).equals("x"));
      bare = cell.equalsIgnoreCase("x") && better ? column : bare;
    }
    return bare;
  }

  /** Returns the samples from 0 to 1, with those left of 0 moved on by a period. */
  private Samples inOnePeriod(Samples sorted) {
    boolean ordered = samples.isOrdered();
    double start = Math.max(-1, Math.min(0, sorted.x(0)));
    for (int index = 0; index < sorted.size(); index++) {
      if (sorted.x(index) < start || sorted.x(index) > start + 1 + ROUNDING) {
        throw new LineException(
            sorted.line(index),
            "x/d = "
                + Numerals.rounded(sorted.x(index))
                + " lies outside one period; "
                + (unit.isPresent()
                    ? "check the column's unit and the case's period"
                    : "give x/d from 0 to 1, or a length headed like x_um"));
      }
      if (sorted.jumpsAt(index) && !ordered) {
        throw new LineException(
            sorted.line(index),
            "a position given twice is a jump, whose sides unsorted rows do not tell; sort the rows");
      }
    }
    Samples period = new Samples();
    for (int shift = 0; shift <= 1; shift++) {
      for (int index = 0; index < sorted.size(); index++) {
        if ((sorted.x(index) < 0) == (shift == 1)) {
          double position = Math.min(sorted.x(index) + shift, shift == 0 ? start + 1 : 1);
          period.add(position, sorted.y(index), sorted.line(index));
        }
      }
    }
    return period;
  }
}
