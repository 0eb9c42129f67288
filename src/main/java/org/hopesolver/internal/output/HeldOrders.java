package org.hopesolver.internal.output;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;

/** Gathers a sweep's table of orders in memory, as the bytes of a {@code .npy} file. */
public final class HeldOrders implements RowSink {
  private final Sweep sweep;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long count;

  /** Makes one without rows. */
  public HeldOrders(Sweep sweep) {
    this.sweep = sweep;
    bytes.writeBytes(header());
  }

  @Override
  public boolean needsOrders() {
    return true;
  }

  @Override
  public Stage newStage() {
    RowEncoder encoder = new RowEncoder(sweep, List.of(), Contents.ORDERS, TableFormat.NPY);
    return new Stage() {
      @Override
      public void prepare(Rows rows) {
        encoder.encode(rows);
      }

      @Override
      public void commit(Rows rows) {
        bytes.write(encoder.buffer().array(), 0, encoder.buffer().length);
        count += encoder.buffer().rows;
      }
    };
  }

  /** Returns the file. A header's size does not depend on the count of rows. */
  public byte[] toBytes() {
    byte[] file = bytes.toByteArray();
    byte[] header = header();
    System.arraycopy(header, 0, file, 0, header.length);
    return file;
  }

  private byte[] header() {
    return TableFormat.NPY.header(Contents.ORDERS.columns(sweep, List.of()), count);
  }
}
