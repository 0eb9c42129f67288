package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.stream.IntStream;

/** The look of a series. */
public record Style(Color colour, LineStyle line, Marker marker) {
  /** Okabe and Ito's colours, which the colour-blind can tell apart, less the faint yellow. */
  private static final List<Color> PALETTE =
      IntStream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000)
          .mapToObj(Color::new)
          .toList();

  /** A solid line for a legend's entry that holds for every colour. */
  static final Style NEUTRAL = new Style(Color.DARK_GRAY, LineStyle.SOLID, Marker.NONE);

  /** Returns a solid line in the colour of one of several series, counted from 0. */
  public static Style of(int index, int count) {
    Color colour =
        count <= PALETTE.size()
            ? PALETTE.get(index)
            : ColourMap.SEQUENTIAL.at(0.9 * index / (count - 1));
    return new Style(colour, LineStyle.SOLID, Marker.NONE);
  }

  /** Returns this style with another line. */
  public Style with(LineStyle other) {
    return new Style(colour, other, marker);
  }

  /** Returns this style with another marker. */
  public Style with(Marker other) {
    return new Style(colour, line, other);
  }

  void drawLine(Canvas canvas, Shape path) {
    if (line != LineStyle.NONE) {
      canvas.stroke(path, colour, 2.2, line);
    }
  }

  void drawMarker(Canvas canvas, double x, double y) {
    if (marker == Marker.NONE) {
      return;
    }
    Shape sign = marker.at(x, y);
    if (marker == Marker.DOT) {
      canvas.fill(sign, colour);
    } else {
      // The white rim shows the sign on a curve or a dark map.
      canvas.stroke(sign, Color.WHITE, 3.2, LineStyle.SOLID);
    }
    canvas.stroke(sign, colour, 1.6, LineStyle.SOLID);
  }
}
