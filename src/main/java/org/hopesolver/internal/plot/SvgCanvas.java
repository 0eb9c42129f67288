package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;

/** Draws as SVG, in which text stays text that can be searched and edited. It needs no font. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private int clips;

  SvgCanvas(int width, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s'"
            + " font-family='DejaVu Sans, Helvetica, Arial, sans-serif' stroke-linejoin='round'>",
        width, height);
    fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
  }

  @Override
  public void stroke(Shape shape, Color colour, double width, LineStyle line) {
    String dashes = Arrays.toString(line.dashes()).replaceAll("[\\[\\]]", "");
    add("<path fill='none' stroke='%s' stroke-width='%s'", hex(colour), number(width));
    if (!dashes.isEmpty()) {
      add(" stroke-dasharray='%s'", dashes);
    }
    add(" d='%s'></path>\n", outline(shape));
  }

  @Override
  public void fill(Shape shape, Color colour) {
    add("<path fill='%s' d='%s'></path>\n", hex(colour), outline(shape));
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor) {
    add(
        "<text x='%s' y='%s' font-size='%s' text-anchor='%s'>%s</text>\n",
        number(x),
        number(Text.baseline(y, size)),
        size,
        anchor.name().toLowerCase(Locale.ROOT),
        Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }

  @Override
  public void uprightText(String text, double x, double y, int size) {
    add("<g transform='rotate(-90 %s %s)'>", number(x), number(y));
    text(text, x, y, size, Anchor.MIDDLE);
    add("</g>\n");
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      PngCanvas.encode(image, png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    add(
        "<image x='%s' y='%s' width='%s' height='%s' preserveAspectRatio='none'",
        number(box.getX()), number(box.getY()), number(box.getWidth()), number(box.getHeight()));
    add(
        " xlink:href='data:image/png;base64,%s'></image>\n",
        Base64.getEncoder().encodeToString(png.toByteArray()));
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    String id = "clip" + clips++;
    add("<clipPath id='%s'>", id);
    fill(box, Color.BLACK);
    add("</clipPath>\n<g clip-path='url(#%s)'>", id);
    drawing.run();
    add("</g>\n");
  }

  @Override
  public void write(OutputStream out) throws IOException {
    add("</svg>\n");
    out.write(svg.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Appends a format string, whose single quotes are written as double ones. */
  private void add(String markup, Object... values) {
    svg.append(markup.replace('\'', '"').formatted(values));
  }

  private static String outline(Shape shape) {
    StringBuilder data = new StringBuilder();
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null, 0.05); !path.isDone(); path.next()) {
      int segment = path.currentSegment(point);
      if (segment == PathIterator.SEG_CLOSE) {
        data.append('Z');
      } else {
        data.append(segment == PathIterator.SEG_MOVETO ? 'M' : 'L');
        data.append(number(point[0])).append(' ').append(number(point[1]));
      }
    }
    return data.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  private static String hex(Color colour) {
    return "#" + Integer.toHexString(colour.getRGB()).substring(2);
  }
}
