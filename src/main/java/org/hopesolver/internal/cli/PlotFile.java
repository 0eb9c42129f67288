package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.output.AtomicFile;
import org.hopesolver.internal.plot.ImageFormat;
import org.hopesolver.internal.plot.SweepPlot;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.RowSink;

/** A sweep's picture, and the file that it goes to. */
final class PlotFile {
  private final Path name;
  private final ImageFormat format;
  private final SweepPlot plot;

  PlotFile(Case input, String quantities, Path name) {
    this.name = name;
    format = ImageFormat.of(name);
    plot = SweepPlot.of(input.catalog(), input.title(), quantities);
  }

  /** Returns the extra columns that it draws. */
  List<ExtraColumn> extras() {
    return plot.extras();
  }

  RowSink sink() {
    return plot;
  }

  /** Returns a column that it draws and a table with these extra columns lacks, if there is one. */
  Optional<ExtraColumn> missingFrom(List<String> stored) {
    return plot.extras().stream().filter(column -> !stored.contains(column.name())).findFirst();
  }

  void write() throws IOException {
    AtomicFile.write(name, out -> plot.write(out, format));
  }
}
