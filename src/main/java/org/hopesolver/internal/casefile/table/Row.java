package org.hopesolver.internal.casefile.table;

import java.util.List;
import org.hopesolver.internal.casefile.text.Numerals;

/**
 * A row of a table that is not blank.
 *
 * @param cells trimmed, with no empty ones at the end
 * @param comment whether it began with a comment's mark, which is not among the cells
 */
record Row(int line, List<String> cells, boolean comment) {
  /** Returns a cell, which is empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  int countNumbers() {
    int count = 0;
    for (String cell : cells) {
      count += Numerals.isReal(cell) ? 1 : 0;
    }
    return count;
  }

  LineException error(String problemAndMend) {
    return new LineException(line, problemAndMend);
  }
}
