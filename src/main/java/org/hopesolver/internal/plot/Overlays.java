package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The lines and labels over a heat map: black on white, to show on every colour. */
final class Overlays {
  private static final int LABEL_HEIGHT = 22;
  private static final int PADDING = 5;

  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  private record Stroke(Function<PlotArea, Line2D> place, double width) {}

  private record Label(double y, String text, boolean raised) {}

  void addLevel(double y) {
    strokes.add(new Stroke(area -> level(area, area.across().from(), area.across().to(), y), 1));
  }

  void addSegment(double fromX, double toX, double y) {
    strokes.add(new Stroke(area -> level(area, fromX, toX, y), 5));
  }

  /** Adds a label that is centred on a height, or raised to stand on it. */
  void addLabel(double y, String text, boolean raised) {
    if (!text.isEmpty()) {
      labels.add(new Label(y, text, raised));
    }
  }

  void draw(Canvas canvas, PlotArea area) {
    canvas.clipped(
        area.box(),
        () -> {
          strokes.forEach(
              one ->
                  canvas.stroke(
                      one.place.apply(area), Color.WHITE, one.width + 1.6, LineStyle.SOLID));
          strokes.forEach(
              one -> canvas.stroke(one.place.apply(area), Color.BLACK, one.width, LineStyle.SOLID));
          drawLabels(canvas, area);
        });
  }

  private static Line2D level(PlotArea area, double fromX, double toX, double y) {
    return new Line2D.Double(area.x(fromX), area.y(y), area.x(toX), area.y(y));
  }

  /** A label that would cover an earlier one, as a thin layer's does, moves to the right. */
  private void drawLabels(Canvas canvas, PlotArea area) {
    Rectangle2D box = area.box();
    List<Rectangle2D> taken = new ArrayList<>();
    for (Label label : labels.stream().filter(one -> area.up().contains(one.y)).toList()) {
      String text = Text.shortened(label.text, Text.SMALL, box.getWidth() / 2);
      double top = area.y(label.y) - (label.raised ? LABEL_HEIGHT + PADDING : LABEL_HEIGHT / 2.0);
      top = Math.max(box.getMinY(), Math.min(box.getMaxY() - LABEL_HEIGHT, top));
      Rectangle2D.Double plate =
          new Rectangle2D.Double(
              box.getMinX() + PADDING,
              top,
              Text.width(text, Text.SMALL) + 2 * PADDING,
              LABEL_HEIGHT);
      while (taken.stream().anyMatch(plate::intersects)) {
        plate.x += 2 * PADDING;
      }
      taken.add(plate);
      canvas.fill(plate, Color.WHITE);
      canvas.text(text, plate.x + PADDING, plate.getCenterY(), Text.SMALL, Canvas.Anchor.START);
    }
  }
}
