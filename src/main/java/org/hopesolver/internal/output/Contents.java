package org.hopesolver.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Status;

/** The tables that a sweep gives. */
public enum Contents {
  /** One row for each point. */
  RESULTS,
  /** One row for each propagating order on each side of each point. */
  ORDERS;

  static final List<String> STATUSES = Names.ofAll(Status.values());
  static final Column STATUS = Column.text("status", STATUSES);
  static final List<String> SIDES = List.of("reflected", "transmitted");
  static final Column SIDE = Column.text("side", SIDES);

  /** Returns the columns. Only the results take the extra ones. */
  List<Column> columns(Sweep sweep, List<ExtraColumn> extras) {
    List<Column> columns = new ArrayList<>();
    for (Axis axis : sweep.axes()) {
      columns.add(Column.of(axis));
    }
    columns.add(Column.of(sweep.frequencies()));
    if (this == RESULTS) {
      addNumbers(columns, "R", "T", "A", "error");
      columns.add(STATUS);
      extras.forEach(extra -> columns.add(Column.number(extra.name())));
    } else if (sweep.general()) {
      columns.addAll(List.of(SIDE, Column.integer("order_x"), Column.integer("order_y")));
      addNumbers(columns, "efficiency", "efficiency_tm", "efficiency_te");
      addNumbers(
          columns, "amplitude_tm_re", "amplitude_tm_im", "amplitude_te_re", "amplitude_te_im");
    } else {
      columns.addAll(List.of(SIDE, Column.integer("order")));
      addNumbers(columns, "efficiency", "amplitude_re", "amplitude_im");
    }
    return columns;
  }

  private static void addNumbers(List<Column> columns, String... names) {
    for (String name : names) {
      columns.add(Column.number(name));
    }
  }
}
