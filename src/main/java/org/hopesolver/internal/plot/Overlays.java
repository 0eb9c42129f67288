package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The lines and labels over a heat map: black on white, to show on every colour. */
public final class Overlays {
  private static final int LABEL_HEIGHT = 22;
  private static final int PADDING = 5;

  private final List<Rule> rules = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  /** A horizontal line. Its ends and height are on the map's axes, and its width is in points. */
  private record Rule(double fromX, double toX, double y, double width) {
    void draw(Canvas canvas, PlotArea area, Color colour, double rim) {
      double left = area.x(Math.max(fromX, area.across().min()));
      double right = area.x(Math.min(toX, area.across().max()));
      Line2D line = new Line2D.Double(left, area.y(y), right, area.y(y));
      canvas.stroke(line, colour, width + rim, LineStyle.SOLID);
    }
  }

  private record Label(double y, String text) {}

  Overlays() {}

  /** Adds a thin line across the whole map, such as an interface. */
  public void addLevel(double y) {
    rules.add(new Rule(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, y, 1));
  }

  /** Adds a thick horizontal segment, such as a ribbon. */
  public void addSegment(double fromX, double toX, double y) {
    rules.add(new Rule(fromX, toX, y, 5));
  }

  /** Adds a label at the left edge, centred on a height, such as a layer's name. */
  public void addLabel(double y, String text) {
    labels.add(new Label(y, text));
  }

  void draw(Canvas canvas, PlotArea area) {
    canvas.clipped(
        area.box(),
        () -> {
          rules.forEach(rule -> rule.draw(canvas, area, Color.WHITE, 1.6));
          rules.forEach(rule -> rule.draw(canvas, area, Color.BLACK, 0));
          drawLabels(canvas, area);
        });
  }

  /** A label that would cover an earlier one, as a thin layer's does, moves to the right. */
  private void drawLabels(Canvas canvas, PlotArea area) {
    Rectangle2D box = area.box();
    List<Rectangle2D> taken = new ArrayList<>();
    for (Label label : labels.stream().filter(one -> area.up().contains(one.y)).toList()) {
      String text = Text.shortened(label.text, Text.SMALL, box.getWidth() / 2);
      double top = area.y(label.y) - LABEL_HEIGHT / 2.0;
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
