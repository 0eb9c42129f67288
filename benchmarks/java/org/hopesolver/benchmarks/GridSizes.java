package org.hopesolver.benchmarks;

import java.io.IOException;
import org.hopesolver.internal.plot.LinePlot;
import org.hopesolver.internal.plot.Marker;
import org.hopesolver.internal.plot.PlotAxis;
import org.hopesolver.internal.plot.Style;

/** HOPE against collocation as the grid grows. */
final class GridSizes {
  private static final double[] MODES = {32, 64, 128, 256, 512, 1024};

  private GridSizes() {}

  static void measure() throws IOException {
    ResultSection section =
        new ResultSection("grid-sizes", "N", "`hope`", "`collocation`", "Ratio");
    double[] series = new double[MODES.length];
    double[] dense = new double[MODES.length];
    for (int index = 0; index < MODES.length; index++) {
      int modes = (int) MODES[index];
      Workload grid = Workload.RIBBONS.with("period", "8 um").with("solver.modes", modes);
      Measurements hope = Jmh.timeOf(grid.by("hope"));
      Measurements collocation =
          Jmh.timeOf(grid.by("collocation").withFrequencies(modes < 256 ? 64 : 2));
      series[index] = hope.best() / 1e3;
      dense[index] = collocation.best() / 1e3;
      section.row(modes, hope, collocation, Measurements.rounded(dense[index] / series[index]));
    }
    section.write(
        new LinePlot(
                "HOPE against collocation",
                PlotAxis.log("Grid points N"),
                PlotAxis.log("Time for each point (µs)"))
            .add("hope", MODES, series, Style.of(0, 2).with(Marker.CIRCLE))
            .add("collocation", MODES, dense, Style.of(1, 2).with(Marker.SQUARE)));
  }
}
