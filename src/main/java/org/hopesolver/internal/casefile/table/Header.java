package org.hopesolver.internal.casefile.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.table.Heading.Abscissa;
import org.hopesolver.internal.casefile.table.Heading.Ordinate;

/**
 * A spectral table's header.
 *
 * @param unknown the columns whose headings mean nothing here
 */
record Header(Row row, List<Pair> pairs, List<Integer> unknown) {
  /** A column of values, and the column of their spectral points. */
  record Pair(int pointColumn, Abscissa abscissa, int valueColumn, Ordinate ordinate) {}

  /** Returns a row as a header, if it names a spectral column with its unit, and some values. */
  static Optional<Header> of(Row row, TableQuantity expected) {
    List<Optional<Abscissa>> abscissas = new ArrayList<>();
    for (String cell : row.cells()) {
      abscissas.add(Heading.abscissa(cell));
    }
    int points = 0;
    while (points < abscissas.size() && abscissas.get(points).isEmpty()) {
      points++;
    }
    if (points == abscissas.size()) {
      return Optional.empty();
    }
    List<Pair> pairs = new ArrayList<>();
    List<Integer> unknown = new ArrayList<>();
    for (int column = 0; column < abscissas.size(); column++) {
      if (abscissas.get(column).isPresent()) {
        // Tables side by side have their own points; neighbouring measures are the same points.
        points = column > 0 && abscissas.get(column - 1).isPresent() ? points : column;
        continue;
      }
      Optional<Ordinate> ordinate = Heading.ordinate(row.cell(column), expected);
      if (ordinate.isPresent()) {
        pairs.add(new Pair(points, abscissas.get(points).orElseThrow(), column, ordinate.get()));
      } else if ((column > 0 || !row.cell(0).isEmpty())
          && !isOtherComponent(row.cell(column), expected)) {
        unknown.add(column);
      }
    }
    return pairs.isEmpty() ? Optional.empty() : Optional.of(new Header(row, pairs, unknown));
  }

  /** Returns whether a cell heads another component of the tensor that is being read. */
  private static boolean isOtherComponent(String cell, TableQuantity expected) {
    return expected.isComponent()
        && Stream.of(TableQuantity.values())
            .anyMatch(other -> other.isComponent() && Heading.ordinate(cell, other).isPresent());
  }

  /** Returns a row of names joined with the row of units under it. */
  static Row joined(Row names, Row units) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < names.cells().size(); column++) {
      String name = names.cell(column);
      String unit = units.cell(column);
      boolean adds =
          !unit.equals("-") && !name.matches(".*[ _(\\[]" + Pattern.quote(unit) + "[)\\]]?");
      cells.add(adds ? (name + " " + unit).strip() : name);
    }
    return new Row(names.line(), cells, names.comment());
  }
}
