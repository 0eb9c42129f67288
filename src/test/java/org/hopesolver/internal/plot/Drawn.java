package org.hopesolver.internal.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A picture's SVG, read back as a viewer would read it. */
record Drawn(Document document) {
  /** The first two colours of Okabe and Ito that the plots use. */
  static final String BLUE = "#0072b2";

  static final String VERMILION = "#d55e00";

  static byte[] bytes(Picture picture, ImageFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    picture.write(out, format);
    return out.toByteArray();
  }

  /** Fails unless the SVG is well-formed XML. */
  static Drawn of(Picture picture) throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
    return new Drawn(
        parsers
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes(picture, ImageFormat.SVG))));
  }

  List<Element> elements(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return elements("text").stream().map(Element::getTextContent).toList();
  }

  /** Returns the lines drawn within the panels' boxes. */
  List<Element> curves() {
    return elements("path").stream()
        .filter(path -> ((Element) path.getParentNode()).hasAttribute("clip-path"))
        .toList();
  }

  /** Returns the corners of a path, each as x and y on the page. */
  static List<double[]> corners(Element path) {
    return Arrays.stream(path.getAttribute("d").split("[MLZ]"))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> Arrays.stream(pair.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** Returns the value at a place on the page, from the places of two labels of an even axis. */
  double reading(double place, String coordinate, String first, String second) {
    double from = placeOf(first, coordinate);
    double fraction = (place - from) / (placeOf(second, coordinate) - from);
    return (1 - fraction) * Double.parseDouble(first) + fraction * Double.parseDouble(second);
  }

  private double placeOf(String label, String coordinate) {
    double place =
        Double.parseDouble(elements("text").get(texts().indexOf(label)).getAttribute(coordinate));
    return coordinate.equals("y") ? place - Text.baseline(0, Text.SMALL) : place;
  }

  /** Returns the embedded rasters: for each map its cells, and then its colour bar. */
  BufferedImage raster(int index) throws IOException {
    String link = elements("image").get(index).getAttribute("xlink:href");
    byte[] png = Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1));
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  /**
   * Returns a raster's colour at fractions of its width from the left and its height from below.
   */
  static int colourAt(BufferedImage image, double x, double y) {
    return image.getRGB(
            (int) (x * (image.getWidth() - 1)), (int) ((1 - y) * (image.getHeight() - 1)))
        & 0xFFFFFF;
  }

  static IntStream colours(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .map(rgb -> rgb & 0xFFFFFF);
  }
}
