package org.hopesolver.internal.plot;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;

/** Panels side by side or one above another, with their boxes aligned, under one title. */
public final class Figure implements Picture {
  /** The size of a box among several; one alone is larger. */
  static final int BOX_WIDTH = 540;

  static final int BOX_HEIGHT = 360;

  static final int WIDE_BOX = 720;

  private static final int TALL_BOX = 450;
  private static final int STRIP = 190;
  private static final int MARGIN = 14;
  private static final int RIGHT_MARGIN = 34;
  private static final int LINE = 28;

  private final String title;
  private final int columns;
  private final List<Panel> panels;

  /** Whether the later panels are strips beneath the first, on its x scale. */
  private final boolean stacked;

  /** Each box's height over its width, where that is prescribed. */
  private final OptionalDouble aspect;

  private Figure(
      String title,
      int columns,
      List<? extends Panel> panels,
      boolean stacked,
      OptionalDouble aspect) {
    if (columns < 1 || panels.isEmpty()) {
      throw new IllegalArgumentException("a figure needs a column and a panel");
    }
    this.title = title;
    this.columns = Math.min(columns, panels.size());
    this.panels = List.copyOf(panels);
    this.stacked = stacked;
    this.aspect = aspect;
  }

  /** Returns panels that fill rows from the left. The title may be empty. */
  public static Figure grid(String title, int columns, List<? extends Panel> panels) {
    return new Figure(title, columns, panels, false, OptionalDouble.empty());
  }

  /** Returns such a grid whose boxes are so many times as high as wide, for drawings to scale. */
  public static Figure toScale(
      String title, int columns, List<? extends Panel> panels, double aspect) {
    return new Figure(title, columns, panels, false, OptionalDouble.of(aspect));
  }

  /** Returns a panel with a low plot beneath it that shares its x scale. */
  public static Figure stack(String title, Panel above, LinePlot beneath) {
    return new Figure(title, 1, List.of(above, beneath), true, OptionalDouble.empty());
  }

  @Override
  public void write(OutputStream out, ImageFormat format) throws IOException {
    double[] lefts = lefts();
    double right = lefts[columns];
    List<String> titleLines = Text.lines(title, Text.TITLE, right - 2 * MARGIN);
    double[] tops = tops(MARGIN + LINE * titleLines.size());
    Canvas canvas = format.canvas((int) right, (int) tops[rows()]);
    double centre = (lefts[0] + lefts[columns - 1] + width()) / 2;
    boolean fitsOverBoxes =
        titleLines.stream().allMatch(line -> Text.width(line, Text.TITLE) < 2 * (centre - MARGIN));
    drawLines(canvas, titleLines, fitsOverBoxes ? centre : right / 2, MARGIN, Text.TITLE);
    for (int index = 0; index < panels.size(); index++) {
      int row = index / columns;
      draw(
          canvas,
          panels.get(index),
          new Rectangle2D.Double(lefts[index % columns], tops[row], width(), height(row)));
    }
    canvas.write(out);
  }

  /** Returns the left edge of each column's boxes, and then the page's right edge. */
  private double[] lefts() {
    double[] lefts = new double[columns + 1];
    double edge = 0;
    for (int column = 0; column < columns; column++) {
      lefts[column] = edge + room(column, Panel::leftRoom);
      edge = lefts[column] + width() + room(column, Panel::rightRoom) + RIGHT_MARGIN;
    }
    lefts[columns] = edge;
    return lefts;
  }

  /** Returns the top edge of each row's boxes, and then the page's bottom edge. */
  private double[] tops(double start) {
    double[] tops = new double[rows() + 1];
    double edge = start;
    for (int row = 0; row < rows(); row++) {
      tops[row] = edge + MARGIN / 2.0 + LINE * headingLines(row);
      edge = tops[row] + height(row) + PlotArea.FOOT;
    }
    tops[rows()] = edge;
    return tops;
  }

  private void draw(Canvas canvas, Panel panel, Rectangle2D box) {
    List<String> heading = heading(panel);
    drawLines(
        canvas, heading, box.getCenterX(), box.getMinY() - LINE * heading.size() - 3, Text.LABEL);
    Scale across = (stacked ? panels.get(0) : panel).across();
    panel.draw(canvas, new PlotArea(box, panel.xAxis, across, panel.yAxis, panel.up()));
  }

  private static void drawLines(
      Canvas canvas, List<String> lines, double centre, double top, int size) {
    for (int line = 0; line < lines.size(); line++) {
      canvas.text(lines.get(line), centre, top + LINE * (line + 0.5), size, Canvas.Anchor.MIDDLE);
    }
  }

  /** Returns the most room that any panel of a column needs, in whole points. */
  private double room(int column, ToDoubleBiFunction<Panel, Integer> needAtHeight) {
    double room = 0;
    for (int index = column; index < panels.size(); index += columns) {
      room = Math.max(room, needAtHeight.applyAsDouble(panels.get(index), height(index / columns)));
    }
    return Math.ceil(room);
  }

  private List<String> heading(Panel panel) {
    return Text.lines(panel.title, Text.LABEL, width());
  }

  private int headingLines(int row) {
    return panels.stream()
        .skip((long) row * columns)
        .limit(columns)
        .mapToInt(panel -> heading(panel).size())
        .max()
        .orElse(0);
  }

  private int rows() {
    return (panels.size() + columns - 1) / columns;
  }

  private int width() {
    return columns == 1 && aspect.isEmpty() ? WIDE_BOX : BOX_WIDTH;
  }

  private int height(int row) {
    if (aspect.isPresent()) {
      return (int) Math.round(width() * aspect.getAsDouble());
    }
    if (stacked) {
      return row == 0 ? TALL_BOX : STRIP;
    }
    return panels.size() == 1 ? TALL_BOX : BOX_HEIGHT;
  }
}
