package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The box that a panel's data is drawn in, with its two axes and their scales. */
record PlotArea(Rectangle2D box, PlotAxis xAxis, Scale across, PlotAxis yAxis, Scale up) {
  private static final int TICK_LENGTH = 6;

  /** The room beneath the box for its ticks and its label. */
  static final int FOOT = 66;

  private static final Color GRID = new Color(0xE6E6E6);

  /** Returns the ticks of a vertical scale of some height. */
  private static List<Tick> verticalTicks(PlotAxis axis, Scale scale, double height) {
    return Tick.along(scale, axis.unitOn(scale), (int) (height / 42));
  }

  /** Returns the room beside a vertical scale for its ticks and its label. */
  static double sideRoom(PlotAxis axis, Scale scale, double height) {
    return widest(verticalTicks(axis, scale, height)) + 48;
  }

  /** Returns where a value lies on the page, from the left. */
  double x(double value) {
    return box.getMinX() + near(across.fraction(value)) * box.getWidth();
  }

  /** Returns where a value lies on the page, from the top. */
  double y(double value) {
    return box.getMaxY() - near(up.fraction(value)) * box.getHeight();
  }

  void drawGrid(Canvas canvas) {
    Path2D grid = new Path2D.Double();
    for (Tick tick : horizontalTicks().stream().filter(Tick::major).toList()) {
      grid.append(
          new Line2D.Double(x(tick.value()), box.getMinY(), x(tick.value()), box.getMaxY()), false);
    }
    for (Tick tick :
        verticalTicks(yAxis, up, box.getHeight()).stream().filter(Tick::major).toList()) {
      grid.append(
          new Line2D.Double(box.getMinX(), y(tick.value()), box.getMaxX(), y(tick.value())), false);
    }
    canvas.stroke(grid, GRID, 1, LineStyle.SOLID);
  }

  void drawOutline(Canvas canvas) {
    rule(canvas, box);
  }

  /** Draws the ticks and the label beneath the box. */
  void drawFoot(Canvas canvas) {
    String label = xAxis.unitOn(across).label(xAxis.label());
    double edge = box.getMaxY();
    for (Tick tick : horizontalTicks()) {
      double x = x(tick.value());
      rule(canvas, new Line2D.Double(x, edge, x, edge + length(tick)));
      if (tick.major()) {
        canvas.text(tick.label(), x, edge + 19, Text.SMALL, Canvas.Anchor.MIDDLE);
      }
    }
    String shown = Text.shortened(label, Text.LABEL, box.getWidth());
    canvas.text(shown, box.getCenterX(), edge + 46, Text.LABEL, Canvas.Anchor.MIDDLE);
  }

  /** Draws the ticks and the label on the left of the box or on its right. */
  void drawSide(Canvas canvas, boolean left) {
    String label = yAxis.unitOn(up).label(yAxis.label());
    double edge = left ? box.getMinX() : box.getMaxX();
    int outwards = left ? -1 : 1;
    Canvas.Anchor anchor = left ? Canvas.Anchor.END : Canvas.Anchor.START;
    for (Tick tick : verticalTicks(yAxis, up, box.getHeight())) {
      double y = y(tick.value());
      rule(canvas, new Line2D.Double(edge, y, edge + outwards * length(tick), y));
      if (tick.major()) {
        canvas.text(tick.label(), edge + outwards * 10, y, Text.SMALL, anchor);
      }
    }
    double x = edge + outwards * (sideRoom(yAxis, up, box.getHeight()) - Text.LABEL);
    String shown = Text.shortened(label, Text.LABEL, box.getHeight() + 40);
    canvas.uprightText(shown, x, box.getCenterY(), Text.LABEL);
  }

  private List<Tick> horizontalTicks() {
    DisplayUnit unit = xAxis.unitOn(across);
    double pitch = Math.max(64, widest(Tick.along(across, unit, 10)) + 24);
    return Tick.along(across, unit, (int) (box.getWidth() / pitch));
  }

  private static double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> Text.width(tick.label(), Text.SMALL)).max().orElse(0);
  }

  private static double length(Tick tick) {
    return tick.major() ? TICK_LENGTH : TICK_LENGTH / 2.0;
  }

  private static void rule(Canvas canvas, Shape shape) {
    canvas.stroke(shape, Color.BLACK, 1.2, LineStyle.SOLID);
  }

  /** Keeps a wild value near the page, since a dashed line to it is drawn dash by dash. */
  private static double near(double fraction) {
    return Math.max(-20, Math.min(21, fraction));
  }
}
