package org.hopesolver.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.sweep.Axis;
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

  List<Column> columns(Sweep sweep) {
    List<Column> columns = new ArrayList<>();
    for (Axis axis : sweep.axes()) {
      columns.add(Column.of(axis));
    }
    columns.add(Column.of(sweep.frequencies()));
    columns.addAll(
        this == RESULTS
            ? List.of(
                Column.number("R"),
                Column.number("T"),
                Column.number("A"),
                Column.number("error"),
                STATUS)
            : List.of(
                SIDE,
                Column.integer("order"),
                Column.number("efficiency"),
                Column.number("amplitude_re"),
                Column.number("amplitude_im")));
    return columns;
  }
}
