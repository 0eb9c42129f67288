package org.hopesolver.internal.plot;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** One box of data with its axes and its legend. It is a picture, or part of a {@link Figure}. */
public abstract sealed class Panel implements Picture permits LinePlot, HeatMap, CellPlot {
  final String title;
  final PlotAxis xAxis;
  final PlotAxis yAxis;
  final Legend legend = new Legend();
  final StatusMarks marks = new StatusMarks();

  Panel(String title, PlotAxis xAxis, PlotAxis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Returns the horizontal scale. */
  abstract Scale across();

  /** Returns the vertical scale. */
  abstract Scale up();

  /** Draws the data, and its colour bar if it has one. */
  abstract void drawData(Canvas canvas, PlotArea area);

  /** Returns the room between a box of some height and the legend: none without a colour bar. */
  double colourBarRoom(double height) {
    return 0;
  }

  /** Returns the room taken on the left of a box of some height. */
  final double leftRoom(double height) {
    return PlotArea.sideRoom(yAxis, up(), height);
  }

  /** Returns the room taken on the right of a box of some height. */
  final double rightRoom(double height) {
    return colourBarRoom(height) + legend.width(height);
  }

  final void draw(Canvas canvas, PlotArea area) {
    Rectangle2D box = area.box();
    drawData(canvas, area);
    area.drawOutline(canvas);
    area.drawFoot(canvas);
    area.drawSide(canvas, true);
    marks.draw(canvas, area);
    legend.draw(canvas, box.getMaxX() + colourBarRoom(box.getHeight()), box);
  }

  @Override
  public final void write(OutputStream out, ImageFormat format) throws IOException {
    Figure.grid("", 1, List.of(this)).write(out, format);
  }
}
