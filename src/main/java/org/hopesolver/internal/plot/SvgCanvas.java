package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Draws as SVG, in which text stays text that can be searched and edited. */
final class SvgCanvas implements Canvas {
  private final StringWriter document = new StringWriter();
  private final XMLStreamWriter xml;
  private int clips;

  @FunctionalInterface
  private interface Markup {
    void write() throws XMLStreamException, IOException;
  }

  SvgCanvas(int width, int height) {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    emit(() -> xml.writeStartDocument("UTF-8", "1.0"));
    open("svg");
    set("xmlns", "http://www.w3.org/2000/svg");
    set("xmlns:xlink", "http://www.w3.org/1999/xlink");
    set("width", width);
    set("height", height);
    set("viewBox", "0 0 " + width + " " + height);
    set("font-family", "DejaVu Sans, Helvetica, Arial, sans-serif");
    set("stroke-linejoin", "round");
    fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
  }

  @Override
  public void stroke(Shape shape, Color colour, double width, LineStyle line) {
    open("path");
    set("fill", "none");
    set("stroke", hex(colour));
    set("stroke-width", width);
    if (line.dashes().length > 0) {
      set("stroke-dasharray", Arrays.toString(line.dashes()).replaceAll("[\\[\\]]", ""));
    }
    set("d", outline(shape));
    close();
  }

  @Override
  public void fill(Shape shape, Color colour) {
    open("path");
    set("fill", hex(colour));
    set("d", outline(shape));
    close();
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor) {
    open("text");
    set("x", x);
    set("y", Text.baseline(y, size));
    set("font-size", size);
    set("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
    emit(() -> xml.writeCharacters(Text.printable(text)));
    close();
  }

  @Override
  public void uprightText(String text, double x, double y, int size) {
    open("g");
    set("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
    text(text, x, y, size, Anchor.MIDDLE);
    close();
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    emit(() -> PngCanvas.encode(image, png));
    open("image");
    set("x", box.getX());
    set("y", box.getY());
    set("width", box.getWidth());
    set("height", box.getHeight());
    set("preserveAspectRatio", "none");
    set(
        "xlink:href",
        "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    close();
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    String id = "clip" + clips++;
    open("clipPath");
    set("id", id);
    fill(box, Color.BLACK);
    close();
    open("g");
    set("clip-path", "url(#" + id + ")");
    drawing.run();
    close();
  }

  @Override
  public void write(OutputStream out) throws IOException {
    close();
    emit(xml::flush);
    out.write(document.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void open(String element) {
    emit(() -> xml.writeStartElement(element));
  }

  private void set(String attribute, String value) {
    emit(() -> xml.writeAttribute(attribute, value));
  }

  private void set(String attribute, double value) {
    set(attribute, number(value));
  }

  private void close() {
    emit(xml::writeEndElement);
    emit(() -> xml.writeCharacters("\n"));
  }

  /** The document is in memory, so a failure is a fault of the program. */
  private static void emit(Markup markup) {
    try {
      markup.write();
    } catch (XMLStreamException | IOException e) {
      throw new IllegalStateException(e);
    }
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
