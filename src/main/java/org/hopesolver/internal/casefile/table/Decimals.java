package org.hopesolver.internal.casefile.table;

import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads one table's numbers, with decimal points or commas. A cell such as 1,234 could hold
 * thousands instead, so {@link #finish} judges it by the rest of the table.
 */
final class Decimals {
  private final boolean semicolons;
  private boolean commasAreDecimal;
  private boolean pointsAreDecimal;
  private @Nullable LineException doubtfulComma;
  private @Nullable LineException doubtfulPoint;

  /** Semicolons between cells are the sign of a locale with decimal commas. */
  Decimals(boolean semicolons) {
    this.semicolons = semicolons;
  }

  /** Returns a cell's number; {@code name} is what a message calls its column. */
  double read(Row row, int column, String name) {
    String cell = row.cell(column);
    if (!Numerals.isReal(cell)) {
      String problem =
          cell.isEmpty() ? "the cell is empty" : Spelling.quote(cell) + " is not a number";
      throw row.error(name + ": " + problem + "; write one like 1234.5, or remove the row");
    }
    note(row, cell);
    try {
      return Numerals.parse(cell);
    } catch (IllegalArgumentException huge) {
      throw row.error(name + ": " + huge.getMessage());
    }
  }

  /** Throws if some number could be read in two ways. */
  void finish() {
    if (doubtfulComma != null && (pointsAreDecimal || !(commasAreDecimal || semicolons))) {
      throw doubtfulComma;
    }
    if (doubtfulPoint != null && (commasAreDecimal || doubtfulComma != null)) {
      throw doubtfulPoint;
    }
  }

  private void note(Row row, String cell) {
    if (cell.indexOf(',') >= 0) {
      boolean doubtful = Numerals.mayGroupThousands(cell);
      commasAreDecimal |= !doubtful;
      if (doubtful && doubtfulComma == null) {
        doubtfulComma = doubt(row, cell, "comma");
      }
    } else if (cell.indexOf('.') >= 0) {
      boolean doubtful = Numerals.mayGroupThousands(cell.replace('.', ','));
      pointsAreDecimal |= !doubtful;
      if (doubtful && doubtfulPoint == null) {
        doubtfulPoint = doubt(row, cell, "point");
      }
    }
  }

  private static LineException doubt(Row row, String cell, String mark) {
    return row.error(
        "the %s in %s may mark decimals or thousands; use decimal points throughout, and no marks for thousands"
            .formatted(mark, cell));
  }
}
