package org.hopesolver.internal.casefile.table;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.casefile.text.Unit;
import org.hopesolver.model.Envelope;
import org.jspecify.annotations.Nullable;

/** Reads an envelope from two columns: the position, as x/d or as a length, and X there. */
public final class EnvelopeTable {
  private static final double ROUNDING = 1e-12;

  private final Decimals decimals;
  private final DoubleSupplier periodMicrometres;
  private final Samples samples = new Samples();
  private @Nullable Row lastText;
  private Optional<Unit> unit = Optional.empty();
  private int positionColumn;
  private int valueColumn = 1;

  private EnvelopeTable(Decimals decimals, DoubleSupplier periodMicrometres) {
    this.decimals = decimals;
    this.periodMicrometres = periodMicrometres;
  }

  /** Reads a table. The period is asked for only where the header names a unit of length. */
  public static Envelope read(String text, DoubleSupplier periodMicrometres) {
    Rows rows = new Rows(text);
    EnvelopeTable table = new EnvelopeTable(rows.decimals(), periodMicrometres);
    rows.forEach(table::accept);
    table.decimals.finish();
    if (table.samples.size() < 2) {
      throw new IllegalArgumentException(
          "it needs two rows of numbers or more; give x/d and the envelope on each");
    }
    Samples period = table.inOnePeriod();
    return Envelope.sampled(period.xs(), period.ys());
  }

  private void accept(Row row) {
    boolean started = samples.size() > 0;
    // Above the numbers, a row such as "sample,3" is still a title.
    boolean title = !started && row.countNumbers() == 1 && !Numerals.isReal(row.cell(0));
    if (row.comment() || row.countNumbers() == 0 || title) {
      lastText = started && row.comment() ? lastText : row;
      return;
    }
    if (lastText != null && started) {
      throw lastText.error("this row has no numbers; remove it, or start it with #");
    }
    if (lastText != null) {
      readHeader(lastText);
      lastText = null;
    }
    if (row.cells().size() > Math.max(positionColumn, valueColumn) + 1) {
      throw row.error(
          "an envelope has two columns, x/d and X; with decimal commas, separate them by semicolons");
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

  private void readHeader(Row header) {
    // A first column without a heading numbers the rows.
    int first = header.cell(0).isEmpty() ? 1 : 0;
    boolean swapped = namesPosition(header.cell(first + 1)) && !namesPosition(header.cell(first));
    positionColumn = swapped ? first + 1 : first;
    valueColumn = swapped ? first : first + 1;
    unit = Heading.lengthUnit(header.cell(positionColumn));
  }

  private static boolean namesPosition(String cell) {
    return Spelling.fold(cell).matches("x_?/_?d|position.*")
        || Heading.lengthUnit(cell).isPresent();
  }

  /** Returns the samples from 0 to 1, with those left of 0 moved on by a period. */
  private Samples inOnePeriod() {
    Samples sorted = samples.sorted();
    boolean ordered = samples.isOrdered();
    double start = Math.max(-1, Math.min(0, sorted.x(0)));
    for (int index = 0; index < sorted.size(); index++) {
      if (sorted.x(index) < start || sorted.x(index) > start + 1 + ROUNDING) {
        throw new LineException(
            sorted.line(index),
            "x/d = "
                + Numerals.rounded(sorted.x(index))
                + " lies outside one period; give x/d from 0 to 1, or a length headed like x_um");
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
