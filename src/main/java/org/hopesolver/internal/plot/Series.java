package org.hopesolver.internal.plot;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Points in one style, joined in their order. A point with no place on the axes leaves a gap. */
final class Series {
  private final double[] x;
  private final double[] y;
  private final Style style;

  Series(double[] x, double[] y, Style style) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          x.length + " values of x do not match " + y.length + " of y");
    }
    this.x = x.clone();
    this.y = y.clone();
    this.style = style;
  }

  DoubleStream x() {
    return Arrays.stream(x);
  }

  DoubleStream y() {
    return Arrays.stream(y);
  }

  void draw(Canvas canvas, PlotArea area) {
    Path2D path = new Path2D.Double();
    for (int point = 0; point < x.length; point++) {
      if (placed(area, point) && placed(area, point - 1)) {
        path.lineTo(area.x(x[point]), area.y(y[point]));
      } else if (placed(area, point)) {
        path.moveTo(area.x(x[point]), area.y(y[point]));
      }
    }
    canvas.clipped(area.box(), () -> style.drawLine(canvas, path));
    for (int point = 0; point < x.length; point++) {
      if (area.across().contains(x[point]) && area.up().contains(y[point])) {
        // No line shows a point that has no neighbour.
        boolean alone = !placed(area, point - 1) && !placed(area, point + 1);
        Style sign = alone && style.marker() == Marker.NONE ? style.with(Marker.DOT) : style;
        sign.drawMarker(canvas, area.x(x[point]), area.y(y[point]));
      }
    }
  }

  private boolean placed(PlotArea area, int point) {
    return point >= 0
        && point < x.length
        && Double.isFinite(area.across().fraction(x[point]))
        && Double.isFinite(area.up().fraction(y[point]));
  }
}
