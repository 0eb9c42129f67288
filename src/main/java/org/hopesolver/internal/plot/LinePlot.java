package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * Named series of points on two axes.
 *
 * <pre>{@code
 * new LinePlot("Cost", PlotAxis.log("Time (s)"), PlotAxis.log("Error"))
 *     .add("krylov", seconds, errors, Style.of(0, 4).with(Marker.DOT))
 *     .write(out, ImageFormat.SVG);
 * }</pre>
 */
public final class LinePlot extends Panel {
  /** The share of an axis that is left clear at each end. */
  static final double MARGIN = 0.04;

  private final List<Series> series = new ArrayList<>();

  /** Makes a plot with no series yet. The title may be empty. */
  public LinePlot(String title, PlotAxis xAxis, PlotAxis yAxis) {
    super(title, xAxis, yAxis);
  }

  /**
   * Adds a series, joined in the order given. NaN leaves a gap, as does a value of zero or less on
   * a logarithmic axis. An empty name keeps the series out of the legend.
   */
  public LinePlot add(String name, double[] x, double[] y, Style style) {
    series.add(new Series(x, y, style));
    legend.add(name, style);
    return this;
  }

  @Override
  Scale across() {
    return xAxis.scale(series.stream().flatMapToDouble(Series::x), MARGIN / 2);
  }

  @Override
  Scale up() {
    return yAxis.scale(series.stream().flatMapToDouble(Series::y), MARGIN);
  }

  @Override
  void drawData(Canvas canvas, PlotArea area) {
    area.drawGrid(canvas);
    series.forEach(one -> one.draw(canvas, area));
  }
}
