package org.hopesolver.internal.output;

import java.util.List;
import java.util.function.Consumer;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.OutgoingOrder;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Status;

/** Turns blocks of a sweep's rows into one table's bytes. It belongs to one thread at a time. */
final class RowEncoder implements Consumer<OutgoingOrder> {
  private static final long NONE = -1;

  private final Sweep sweep;
  private final Contents contents;
  private final ExtraColumn[] extras;
  private final ExtraValues extraValues;
  private final RowBuffer buffer;
  private final byte[][][] words;
  private final byte[][] statuses;
  private final byte[][] sides;

  private long combination;
  private double terahertz;

  // The combination whose cells were last formatted, and where in the buffer they lie.
  private long formatted;
  private int formattedFrom;
  private int formattedTo;

  RowEncoder(Sweep sweep, List<ExtraColumn> extras, Contents contents, TableFormat format) {
    this.sweep = sweep;
    this.contents = contents;
    this.extras = extras.toArray(new ExtraColumn[0]);
    extraValues = new ExtraValues(sweep);
    buffer = format.newBuffer();
    words = new byte[sweep.axes().size()][][];
    for (int axis = 0; axis < words.length; axis++) {
      if (sweep.axes().get(axis) instanceof Axis.Words values) {
        words[axis] = encodeAll(values.values(), Column.of(values));
      }
    }
    statuses = encodeAll(Contents.STATUSES, Contents.STATUS);
    sides = encodeAll(Contents.SIDES, Contents.SIDE);
  }

  private byte[][] encodeAll(List<String> texts, Column column) {
    byte[][] cells = new byte[texts.size()][];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = buffer.encode(texts.get(i), column);
    }
    return cells;
  }

  /** Returns the bytes of the block that was last encoded. */
  RowBuffer buffer() {
    return buffer;
  }

  void encode(Rows rows) {
    buffer.clear();
    formatted = NONE;
    long frequencies = sweep.frequencies().size();
    combination = rows.firstPoint() / frequencies;
    int row = 0;
    while (row < rows.count()) {
      int end = (int) Math.min(rows.count(), (combination + 1) * frequencies - rows.firstPoint());
      if (contents == Contents.ORDERS) {
        for (; row < end; row++) {
          terahertz = rows.terahertz(row);
          rows.visitOrders(row, this);
        }
      } else {
        addResults(rows, row, end);
      }
      row = end;
      combination++;
    }
  }

  /** Adds the rows of one combination, by runs that share a status. */
  @SuppressWarnings("EnumOrdinal") // The cells are made from Status.values().
  private void addResults(Rows rows, int from, int to) {
    addCombination();
    byte[] leading = buffer.takeBack(formattedFrom);
    int row = from;
    while (row < to) {
      Status status = rows.status(row);
      int end = row + 1;
      while (end < to && rows.status(end) == status) {
        end++;
      }
      if (extras.length == 0) {
        buffer.results(leading, rows, row, end, statuses[status.ordinal()]);
      } else {
        addWithExtras(leading, rows, row, end, statuses[status.ordinal()]);
      }
      row = end;
    }
  }

  private void addWithExtras(byte[] leading, Rows rows, int from, int to, byte[] status) {
    for (int row = from; row < to; row++) {
      buffer.result(leading, rows, row, status);
      extraValues.read(rows, row);
      for (ExtraColumn extra : extras) {
        buffer.optionalNumber(extraValues.get(extra));
      }
      buffer.endRow();
    }
  }

  @Override
  public void accept(OutgoingOrder order) {
    addPoint();
    buffer.cell(sides[order.transmitted ? 1 : 0]);
    buffer.integer(order.orderX);
    if (sweep.general()) {
      buffer.integer(order.orderY);
      buffer.number(order.efficiency());
      buffer.number(order.tmEfficiency);
      buffer.number(order.teEfficiency);
      buffer.optionalNumber(order.tm.real);
      buffer.optionalNumber(order.tm.imaginary);
      buffer.optionalNumber(order.te.real);
      buffer.optionalNumber(order.te.imaginary);
    } else {
      buffer.number(order.efficiency());
      // The light keeps its polarization, so one of the two amplitudes is zero.
      addAmplitude(order.tm.real + order.te.real, order);
      addAmplitude(order.tm.imaginary + order.te.imaginary, order);
    }
    buffer.endRow();
  }

  /** A failed point shows NaN, while an order that has a power but no phase shows nothing. */
  private void addAmplitude(double part, OutgoingOrder order) {
    if (Double.isFinite(order.efficiency())) {
      buffer.optionalNumber(part);
    } else {
      buffer.number(part);
    }
  }

  private void addPoint() {
    if (formatted == combination) {
      buffer.repeat(formattedFrom, formattedTo);
    } else {
      addCombination();
    }
    buffer.number(terahertz);
  }

  private void addCombination() {
    formatted = combination;
    formattedFrom = buffer.length;
    for (int axis = 0; axis < words.length; axis++) {
      long index = sweep.indexOn(axis, combination);
      if (sweep.axes().get(axis) instanceof Axis.Numbers numbers) {
        buffer.number(numbers.value(index));
      } else {
        buffer.cell(words[axis][(int) index]);
      }
    }
    formattedTo = buffer.length;
  }
}
