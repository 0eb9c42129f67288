package org.hopesolver.internal.analysis;

import java.util.List;
import org.hopesolver.internal.fields.FieldSolver;
import org.hopesolver.internal.fields.LayerHeights;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Length;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The places that are mapped, and where the layers lie among them.
 *
 * @param namesY whether the tables have a column for y. Those of ribbons do only if it was given.
 * @param sheets the indices of the layers whose current and charge are mapped
 */
public record FieldWindow(
    FieldAxis x,
    FieldAxis y,
    FieldAxis z,
    LayerHeights heights,
    boolean namesY,
    List<Integer> sheets) {
  /** The texts of {@code --x}, {@code --y}, {@code --z} and {@code --sheet}, where given. */
  public record Asked(
      @Nullable String x, @Nullable String y, @Nullable String z, @Nullable String sheet) {}

  /** Even counts, which miss the middle of the window and the edges at most round fills. */
  private static final int COLUMNS = 360;

  private static final int ROWS = 240;
  private static final long MOST_POINTS = 2_000_000;

  /** An interface is shown if it lies within this many widths of the sheet. */
  private static final double REACH = 1.5;

  /** The widths that are shown beyond the outermost of those interfaces. */
  private static final double MARGIN = 5.0 / 16;

  /**
   * Returns the window that was asked for. An axis that was not given spans the cell, or without a
   * pattern a wavelength, or the layers near the sheet but not a wafer's far side. It takes a
   * single value where the map would otherwise have three ranges, and so does y along ribbons.
   */
  public static FieldWindow of(FieldPoint point, FieldSolver solver, Asked asked) {
    Structure structure = point.problem().structure();
    LayerHeights heights = solver.heights();
    double width = Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / point.frequency().inTerahertz();
    if (!point.patternedSheets().isEmpty()) {
      width = structure.period().map(Length::inMicrometres).orElseThrow();
    }
    boolean planar = PatternedStack.variesAlongY(structure);
    UnitCell cell = planar ? UnitCell.of(structure) : UnitCell.SQUARE;
    double centreX = width * cell.centreX();
    double centreY = width * cell.centreY();
    boolean tall = asked.z() != null && FieldAxis.isRange(asked.z());
    boolean wide = asked.x() == null || FieldAxis.isRange(asked.x());

    FieldAxis y;
    if (asked.y() != null) {
      y = FieldAxis.parse("--y", asked.y(), ROWS);
    } else if (planar) {
      y = tall && wide ? FieldAxis.at(centreY) : new FieldAxis(0, 2 * centreY, ROWS);
    } else {
      y = FieldAxis.at(0);
    }
    int columns = y.isRange() ? ROWS : COLUMNS;
    FieldAxis x;
    if (asked.x() != null) {
      x = FieldAxis.parse("--x", asked.x(), columns);
    } else {
      x = tall && y.isRange() ? FieldAxis.at(centreX) : new FieldAxis(0, 2 * centreX, columns);
    }
    List<Integer> sheets =
        asked.sheet() == null ? point.sheets() : List.of(point.sheet(asked.sheet()));
    FieldAxis z;
    if (asked.z() != null) {
      z = FieldAxis.parse("--z", asked.z(), ROWS);
    } else if (asked.sheet() != null) {
      z = FieldAxis.at(heights.top(sheets.get(0)));
    } else {
      z =
          x.isRange() && y.isRange()
              ? FieldAxis.at(solver.clearance())
              : heights(point, heights, width);
    }
    FieldWindow window = new FieldWindow(x, y, z, heights, planar || asked.y() != null, sheets);
    if ((long) x.count() * y.count() * z.count() > MOST_POINTS) {
      throw new IllegalArgumentException(
          "a map holds at most %s points, but %s and --z ask for %s; ask for fewer"
              .formatted(MOST_POINTS, window.namesY ? "--x, --y" : "--x", window.counts()));
    }
    return window;
  }

  /** Returns the count of points along each axis that the tables name, as in "360 by 240". */
  public String counts() {
    return x.count() + (namesY ? " by " + y.count() : "") + " by " + z.count();
  }

  /** Returns whether it is a view from above, over both x and y. */
  public boolean isFromAbove() {
    return x.isRange() && y.isRange();
  }

  /** Returns the axis along which a vertical cut runs. */
  public FieldAxis along() {
    return y.isRange() ? y : x;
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
