package org.hopesolver.internal.output;

import java.util.List;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;

/** Turns blocks of a sweep's rows into one table's bytes. It belongs to one thread at a time. */
final class RowEncoder implements Rows.OrderVisitor {
  private static final long NONE = -1;

  private final Sweep sweep;
  private final Contents contents;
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

  RowEncoder(Sweep sweep, Contents contents, TableFormat format) {
    this.sweep = sweep;
    this.contents = contents;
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
    long nextCombinationAt = (combination + 1) * frequencies - rows.firstPoint();
    for (int row = 0; row < rows.count(); row++) {
      if (row == nextCombinationAt) {
        combination++;
        nextCombinationAt += frequencies;
      }
      terahertz = rows.terahertz(row);
      if (contents == Contents.ORDERS) {
        rows.visitOrders(row, this);
      } else {
        addResult(rows, row);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // The cells are made from Status.values().
  private void addResult(Rows rows, int row) {
    addPoint();
    buffer.number(rows.reflectance(row));
    buffer.number(rows.transmittance(row));
    buffer.number(rows.absorbance(row));
    buffer.optionalNumber(rows.error(row));
    buffer.cell(statuses[rows.status(row).ordinal()]);
    buffer.endRow();
  }

  @Override
  public void visit(
      int order, boolean transmitted, double efficiency, double real, double imaginary) {
    addPoint();
    buffer.cell(sides[transmitted ? 1 : 0]);
    buffer.integer(order);
    buffer.number(efficiency);
    buffer.number(real);
    buffer.number(imaginary);
    buffer.endRow();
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
