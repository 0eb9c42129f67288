package org.hopesolver.internal.cli;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.output.Contents;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.internal.output.TableStream;

/** The tables of a run that go to standard output, a pipe or a device. */
final class OpenStreams implements Closeable {
  private final List<TableStream> tables = new ArrayList<>();
  private final List<DataStream> opened = new ArrayList<>();

  /** Opens the streams, and returns their sinks. */
  List<TableStream> open(Destinations destinations, CaseFile input, Shard shard, Console console)
      throws IOException {
    for (Map.Entry<Contents, Path> entry : destinations.streams().entrySet()) {
      Path name = entry.getValue();
      boolean standard = name.equals(Destinations.STANDARD_OUTPUT);
      DataStream out = standard ? console.out() : open(name);
      if (!destinations.isOneStream()) {
        out.outliveReader();
      }
      TableFormat format = standard ? TableFormat.CSV : TableFormat.of(name);
      tables.add(
          new TableStream(input.sweep(), input.extras(), shard, entry.getKey(), format, out));
    }
    return tables;
  }

  private DataStream open(Path name) throws IOException {
    DataStream out = new DataStream(new FileOutputStream(name.toFile(), true), name.toString());
    opened.add(out);
    return out;
  }

  void finish() throws IOException {
    for (TableStream table : tables) {
      table.finish();
    }
  }

  @Override
  public void close() throws IOException {
    for (DataStream out : opened) {
      out.close();
    }
  }
}
