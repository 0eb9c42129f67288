package org.hopesolver.internal.cli;

import java.util.Arrays;
import org.hopesolver.internal.plot.ColourMap;
import org.hopesolver.internal.plot.HeatMap;
import org.hopesolver.internal.plot.PlotAxis;

/** Colours a map of something that may be infinite at an edge. */
final class FieldColours {
  /** The share of a map that sets its colours, where the rest is far brighter. */
  private static final double COLOURED_SHARE = 0.995;

  private FieldColours() {}

  /** Gives a map the colours for its values: from zero up, or to both sides of it if signed. */
  static HeatMap apply(HeatMap map, double[][] values, String label, boolean signed) {
    double[] sizes =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    PlotAxis colours = PlotAxis.linear(label).between(signed ? -1 : 0, 1);
    double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
    if (largest > 0) {
      double usual = sizes[(int) (COLOURED_SHARE * sizes.length)];
      double end = usual > 0 && largest > 1.5 * usual ? usual : largest;
      String clipped = end < largest ? " (clipped; peak " + Summary.rounded(largest, 3) + ")" : "";
      colours = PlotAxis.linear(label + clipped).between(signed ? -end : 0, end);
    }
    return map.colours(colours, signed ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL);
  }
}
