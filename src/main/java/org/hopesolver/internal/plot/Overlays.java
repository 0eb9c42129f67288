package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The lines, arrows and labels over a heat map: black on white, to show on every colour. */
public final class Overlays {
  private static final int LABEL_HEIGHT = 22;
  private static final int PADDING = 5;

  /** An arrow's head is this share of its length, and as wide. */
  private static final double HEAD = 0.4;

  /** Both on the map's axes. */
  private final List<Line2D> edges = new ArrayList<>();

  private final List<Line2D> arrows = new ArrayList<>();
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

  /** Adds one straight side of an outline. */
  public void addEdge(double fromX, double fromY, double toX, double toY) {
    edges.add(new Line2D.Double(fromX, fromY, toX, toY));
  }

  /** Adds an arrow, by its middle and its extent along each axis. */
  public void addArrow(double x, double y, double alongX, double alongY) {
    arrows.add(new Line2D.Double(x - alongX / 2, y - alongY / 2, x + alongX / 2, y + alongY / 2));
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
          drawRimmed(canvas, outlines(area), 1);
          drawRimmed(canvas, arrowLines(area), 1.3);
          drawLabels(canvas, area);
        });
  }

  private static void drawRimmed(Canvas canvas, Path2D lines, double width) {
    if (lines.getCurrentPoint() != null) {
      canvas.stroke(lines, Color.WHITE, width + 1.2, LineStyle.SOLID);
      canvas.stroke(lines, Color.BLACK, width, LineStyle.SOLID);
    }
  }

  /** Returns the edges that the box shows, joined where one starts at the end of the last. */
  private Path2D outlines(PlotArea area) {
    Path2D path = new Path2D.Double();
    for (Line2D edge : edges) {
      Line2D line = onPage(edge, area);
      if (line.intersects(area.box())) {
        if (!line.getP1().equals(path.getCurrentPoint())) {
          path.moveTo(line.getX1(), line.getY1());
        }
        path.lineTo(line.getX2(), line.getY2());
      }
    }
    return path;
  }

  private Path2D arrowLines(PlotArea area) {
    Path2D path = new Path2D.Double();
    for (Line2D arrow : arrows) {
      Line2D shaft = onPage(arrow, area);
      double backX = HEAD * (shaft.getX1() - shaft.getX2());
      double backY = HEAD * (shaft.getY1() - shaft.getY2());
      path.append(shaft, false);
      path.moveTo(shaft.getX2() + backX + backY / 2, shaft.getY2() + backY - backX / 2);
      path.lineTo(shaft.getX2(), shaft.getY2());
      path.lineTo(shaft.getX2() + backX - backY / 2, shaft.getY2() + backY + backX / 2);
    }
    return path;
  }

  /** Unlike {@link PlotArea#x}, it lets an end lie far off the page, which keeps a line's slope. */
  private static Line2D onPage(Line2D line, PlotArea area) {
    Rectangle2D box = area.box();
    return new Line2D.Double(
        box.getMinX() + area.across().fraction(line.getX1()) * box.getWidth(),
        box.getMaxY() - area.up().fraction(line.getY1()) * box.getHeight(),
        box.getMinX() + area.across().fraction(line.getX2()) * box.getWidth(),
        box.getMaxY() - area.up().fraction(line.getY2()) * box.getHeight());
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
