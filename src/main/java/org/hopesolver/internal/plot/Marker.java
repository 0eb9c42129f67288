package org.hopesolver.internal.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The sign at each point of a series. */
public enum Marker {
  NONE,
  DOT,
  CIRCLE,
  SQUARE,
  TRIANGLE,
  DIAMOND,
  CROSS;

  /** Returns the outline about a position. */
  Shape at(double x, double y) {
    Path2D outline =
        switch (this) {
          case NONE -> new Path2D.Double();
          case DOT -> new Path2D.Double(new Ellipse2D.Double(-3, -3, 6, 6));
          case CIRCLE -> new Path2D.Double(new Ellipse2D.Double(-4.5, -4.5, 9, 9));
          case SQUARE -> polygon(-4.5, -4.5, 4.5, -4.5, 4.5, 4.5, -4.5, 4.5);
          case TRIANGLE -> polygon(0, -6, 5.5, 4, -5.5, 4);
          case DIAMOND -> polygon(0, -6, 6, 0, 0, 6, -6, 0);
          case CROSS -> polygon(0, 0, -4, -4, 4, 4, 0, 0, -4, 4, 4, -4);
        };
    return outline.createTransformedShape(AffineTransform.getTranslateInstance(x, y));
  }

  private static Path2D polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
