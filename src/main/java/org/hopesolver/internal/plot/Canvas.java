package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;

/** A white page to draw on, measured in points from its top left corner. */
interface Canvas {
  /** The pixels of a raster for each point. */
  int DENSITY = 2;

  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Draws a shape's outline. */
  void stroke(Shape shape, Color colour, double width, LineStyle line);

  /** Draws a shape's inside. */
  void fill(Shape shape, Color colour);

  /** Draws a line of text whose middle is at the height y. */
  void text(String text, double x, double y, int size, Anchor anchor);

  /** Draws a line of text that reads upwards, centred on a position. */
  void uprightText(String text, double x, double y, int size);

  /** Stretches a raster over a box. */
  void image(BufferedImage image, Rectangle2D box);

  /** Hides whatever a drawing puts outside a box. */
  void clipped(Rectangle2D box, Runnable drawing);

  /** Ends the page and writes it. */
  void write(OutputStream out) throws IOException;
}
