package org.hopesolver.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hopesolver.internal.output.Checkpoint.Progress;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.PowerDetail;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;

/** The growing tables of one run, results first, which take each block of points in step. */
final class TableSet implements RowSink, Closeable {
  private final Sweep sweep;
  private final List<ExtraColumn> extras;
  private final List<GrowingTable> tables = new ArrayList<>();
  private final List<String> fileNames = new ArrayList<>();
  private volatile Progress progress = new Progress(StatusCounts.NONE, List.of());

  TableSet(Sweep sweep, List<ExtraColumn> extras) {
    this.sweep = sweep;
    this.extras = extras;
  }

  /** Locks each table's partial file. */
  void open(Map<Contents, Path> names) throws IOException {
    for (Map.Entry<Contents, Path> name : new EnumMap<>(names).entrySet()) {
      Contents contents = name.getKey();
      tables.add(new GrowingTable(name.getValue(), contents, contents.columns(sweep, extras)));
      fileNames.add(String.valueOf(name.getValue().getFileName()));
    }
  }

  List<String> fileNames() {
    return fileNames;
  }

  /** Returns the state after the last whole block. Any thread may ask. */
  Progress progress() {
    return progress;
  }

  void restart() throws IOException {
    for (GrowingTable table : tables) {
      table.restart();
    }
    advance(StatusCounts.NONE);
  }

  /** Returns whether an earlier run began any of the tables with other columns. */
  boolean haveOtherColumns() throws IOException {
    for (GrowingTable table : tables) {
      if (table.hasOtherColumns()) {
        return true;
      }
    }
    return false;
  }

  /** Goes on from an earlier run, and returns true, if all its rows are still there. */
  boolean restore(Progress saved) throws IOException {
    for (int i = 0; i < tables.size(); i++) {
      if (!tables.get(i).restore(saved.extents().get(i))) {
        return false;
      }
    }
    progress = saved;
    return true;
  }

  /** Gives a sink the results so far, which start at a given point. */
  void replay(long from, RowSink sink) throws IOException {
    GrowingTable results = tables.get(0);
    new StoredRows(sweep, extras.stream().map(ExtraColumn::name).toList(), from, sink)
        .replay(results.readRows(), results.format(), results.extent().rows());
  }

  @Override
  public boolean needsOrders() {
    return ExtraColumn.needOrders(storedExtras())
        || tables.get(tables.size() - 1).contents() == Contents.ORDERS;
  }

  @Override
  public Set<PowerDetail> details() {
    return ExtraColumn.detailsFor(storedExtras());
  }

  /** The results may go down a stream, and leave only the orders to this set. */
  private List<ExtraColumn> storedExtras() {
    return tables.get(0).contents() == Contents.RESULTS ? extras : List.of();
  }

  @Override
  public Stage newStage() {
    RowEncoder[] encoders = new RowEncoder[tables.size()];
    for (int i = 0; i < encoders.length; i++) {
      encoders[i] = new RowEncoder(sweep, extras, tables.get(i).contents(), tables.get(i).format());
    }
    return new Stage() {
      private StatusCounts block = StatusCounts.NONE;

      @Override
      public void prepare(Rows rows) {
        block = StatusCounts.of(rows);
        for (RowEncoder encoder : encoders) {
          encoder.encode(rows);
        }
      }

      @Override
      public void commit(Rows rows) throws IOException {
        for (int i = 0; i < encoders.length; i++) {
          tables.get(i).append(encoders[i].buffer());
        }
        advance(progress.tally().plus(block));
      }
    };
  }

  private void advance(StatusCounts tally) {
    List<Extent> extents = new ArrayList<>(tables.size());
    for (GrowingTable table : tables) {
      extents.add(table.extent());
    }
    progress = new Progress(tally, extents);
  }

  void sync() throws IOException {
    for (GrowingTable table : tables) {
      table.sync();
    }
  }

  /** Gives every table its name, the results last: whoever sees those can count on the rest. */
  void publish(Provenance provenance) throws IOException {
    for (GrowingTable table : tables) {
      table.seal(provenance, progress.tally());
    }
    for (int i = tables.size() - 1; i >= 0; i--) {
      tables.get(i).publish();
    }
  }

  /** Leaves the partial files for a later run. */
  void keep() {
    tables.forEach(GrowingTable::keep);
  }

  @Override
  public void close() throws IOException {
    for (GrowingTable table : tables) {
      table.close();
    }
  }
}
