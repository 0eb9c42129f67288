package org.hopesolver.internal.plot;

import java.awt.Color;

/** The colours that stand for a heat map's values. The colour-blind can read both. */
public enum ColourMap {
  /** Van der Walt and Smith's viridis, evenly lighter from the least value to the greatest. */
  SEQUENTIAL,
  /** Brewer's blue to red, for signed values: zero is white. */
  DIVERGING;

  private static final int[] VIRIDIS = {
    0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151,
    0xBDDF26, 0xFDE725
  };
  private static final int[] BLUE_TO_RED = {
    0x053061, 0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D,
    0xB2182B, 0x67001F
  };

  /** Returns the colour a fraction of the way along; past an end, that end's. */
  Color at(double fraction) {
    int[] stops = this == SEQUENTIAL ? VIRIDIS : BLUE_TO_RED;
    double position = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
    int below = Math.min((int) position, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[below] >> shift) & 0xFF;
      int to = (stops[below + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return new Color(rgb);
  }
}
