package org.hopesolver.internal.cli;

import org.hopesolver.internal.fields.LayerHeights;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Length;
import org.hopesolver.model.Mirror;
import org.jspecify.annotations.Nullable;

/** The part of the x-z plane that is mapped, and where the layers lie in it. */
record FieldWindow(FieldAxis x, FieldAxis z, LayerHeights heights) {
  /** Even counts, which miss the middle of the window and the edges at most round fills. */
  private static final int COLUMNS = 360;

  private static final int ROWS = 240;
  private static final long MOST_POINTS = 2_000_000;

  /** An interface is shown if it lies within this many widths of the sheet. */
  private static final double REACH = 1.5;

  /** The widths that are shown beyond the outermost of those interfaces. */
  private static final double MARGIN = 5.0 / 16;

  /**
   * Returns the window of {@code --x} and {@code --z}. By default it is a period wide, or without a
   * pattern a wavelength, and holds the layers near the sheet but not a wafer's far side.
   */
  static FieldWindow of(
      FieldPoint point, LayerHeights heights, @Nullable String across, @Nullable String up) {
    double width = Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / point.frequency().inTerahertz();
    if (!point.patternedSheets().isEmpty()) {
      width = point.problem().structure().period().map(Length::inMicrometres).orElseThrow();
    }
    FieldAxis x =
        across == null ? new FieldAxis(0, width, COLUMNS) : FieldAxis.parse("--x", across, COLUMNS);
    FieldAxis z = up == null ? heights(point, heights, width) : FieldAxis.parse("--z", up, ROWS);
    if ((long) x.count() * z.count() > MOST_POINTS) {
      throw new IllegalArgumentException(
          "a map holds at most %s points, but --x and --z ask for %s by %s; ask for fewer"
              .formatted(MOST_POINTS, x.count(), z.count()));
    }
    return new FieldWindow(x, z, heights);
  }

  private static FieldAxis heights(FieldPoint point, LayerHeights heights, double width) {
    double highest = 0;
    double lowest = 0;
    double below = MARGIN * width;
    for (int layer = 1; layer < point.layers().size(); layer++) {
      double top = heights.top(layer);
      if (Math.abs(top) <= REACH * width) {
        highest = Math.max(highest, top);
        lowest = Math.min(lowest, top);
        below /= point.layers().get(layer) instanceof Mirror ? 4 : 1;
      }
    }
    return new FieldAxis(lowest - below, highest + MARGIN * width, ROWS);
  }
}
