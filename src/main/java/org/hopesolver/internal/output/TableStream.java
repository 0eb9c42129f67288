package org.hopesolver.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.PowerDetail;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;

/** Sends one of a sweep's tables down a stream, such as standard output. */
public final class TableStream implements RowSink {
  /** Java copies what it writes, and a copy of this size stays in the cache. */
  private static final int LARGEST_WRITE = 1 << 17;

  private final Sweep sweep;
  private final List<ExtraColumn> extras;
  private final Contents contents;
  private final TableFormat format;
  private final OutputStream out;
  private byte[] unwrittenHeader;

  /** Makes a sink for a shard's rows. A case that fails at once leaves the stream untouched. */
  public TableStream(
      Sweep sweep,
      List<ExtraColumn> extras,
      Shard shard,
      Contents contents,
      TableFormat format,
      OutputStream out) {
    if (contents == Contents.ORDERS && format == TableFormat.NPY) {
      throw new IllegalArgumentException(
          "orders in .npy need a regular file, since their count is known only at the end");
    }
    this.sweep = sweep;
    this.extras = extras;
    this.contents = contents;
    this.format = format;
    this.out = out;
    unwrittenHeader = format.header(contents.columns(sweep, extras), shard.points(sweep.size()));
  }

  @Override
  public boolean needsOrders() {
    return contents == Contents.ORDERS || ExtraColumn.needOrders(extras);
  }

  @Override
  public Set<PowerDetail> details() {
    return contents == Contents.RESULTS ? ExtraColumn.detailsFor(extras) : Set.of();
  }

  @Override
  public Stage newStage() {
    RowEncoder encoder = new RowEncoder(sweep, extras, contents, format);
    return new Stage() {
      @Override
      public void prepare(Rows rows) {
        encoder.encode(rows);
      }

      @Override
      public void commit(Rows rows) throws IOException {
        writeHeader();
        RowBuffer buffer = encoder.buffer();
        for (int from = 0; from < buffer.length; from += LARGEST_WRITE) {
          out.write(buffer.array(), from, Math.min(LARGEST_WRITE, buffer.length - from));
        }
      }
    };
  }

  /** Ends the table, which has a header even if it has no rows. */
  public void finish() throws IOException {
    writeHeader();
    out.flush();
  }

  private void writeHeader() throws IOException {
    if (unwrittenHeader.length > 0) {
      out.write(unwrittenHeader);
      unwrittenHeader = new byte[0];
    }
  }
}
