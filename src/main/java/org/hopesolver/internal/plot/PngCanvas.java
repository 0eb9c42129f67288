package org.hopesolver.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java 2D. */
final class PngCanvas implements Canvas {
  private final BufferedImage page;
  private final Graphics2D graphics;

  PngCanvas(int width, int height) {
    page = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
    graphics = page.createGraphics();
    graphics.scale(DENSITY, DENSITY);
    graphics.addRenderingHints(
        Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, width, height);
  }

  /** Writes a raster as PNG, with no temporary file. */
  static void encode(BufferedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  @Override
  public void stroke(Shape shape, Color colour, double width, LineStyle line) {
    float[] dashes = line.dashes();
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(shape);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor) {
    double share =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> 0.5;
          case END -> 1;
        };
    graphics.setColor(Color.BLACK);
    graphics.setFont(Text.font(size));
    graphics.drawString(
        Text.printable(text),
        (float) (x - share * Text.width(text, size)),
        (float) Text.baseline(y, size));
  }

  @Override
  public void uprightText(String text, double x, double y, int size) {
    AffineTransform level = graphics.getTransform();
    graphics.rotate(-Math.PI / 2, x, y);
    text(text, x, y, size, Anchor.MIDDLE);
    graphics.setTransform(level);
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    AffineTransform placement = AffineTransform.getTranslateInstance(box.getX(), box.getY());
    placement.scale(box.getWidth() / image.getWidth(), box.getHeight() / image.getHeight());
    graphics.drawImage(image, placement, null);
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    graphics.setClip(box);
    drawing.run();
    graphics.setClip(null);
  }

  @Override
  public void write(OutputStream out) throws IOException {
    graphics.dispose();
    encode(page, out);
  }
}
