package org.hopesolver.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The names of a panel's styles, in columns on its right. */
final class Legend {
  private static final int ROW = 25;
  private static final int GAP = 18;
  private static final int SAMPLE = 34;
  private static final int INDENT = GAP + SAMPLE + 8;
  private static final int WIDEST_NAME = 340;

  private final List<Entry> entries = new ArrayList<>();

  private record Entry(String name, Style style) {}

  /** Adds an entry, unless it has no name or is there already. */
  void add(String name, Style style) {
    Entry entry = new Entry(Text.shortened(name, Text.SMALL, WIDEST_NAME), style);
    if (!name.isEmpty() && !entries.contains(entry)) {
      entries.add(entry);
    }
  }

  /** Returns the room that it takes beside a box of some height. */
  double width(double height) {
    return columnWidth() * Math.ceil((double) entries.size() / rows(height));
  }

  void draw(Canvas canvas, double left, Rectangle2D box) {
    int rows = rows(box.getHeight());
    double columnWidth = columnWidth();
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      int column = index / rows;
      double x = left + column * columnWidth;
      double y = box.getMinY() + ROW * (index % rows + 0.5);
      entry.style.drawLine(canvas, new Line2D.Double(x + GAP, y, x + GAP + SAMPLE, y));
      entry.style.drawMarker(canvas, x + GAP + SAMPLE / 2.0, y);
      canvas.text(entry.name, x + INDENT, y, Text.SMALL, Canvas.Anchor.START);
    }
  }

  private static int rows(double height) {
    return (int) (height + PlotArea.FOOT / 2.0) / ROW;
  }

  private double columnWidth() {
    return INDENT
        + entries.stream().mapToDouble(entry -> Text.width(entry.name, Text.SMALL)).max().orElse(0);
  }
}
