package org.hopesolver.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a sheet conducts, whether an envelope or shapes pattern it. Positions are in µm from the
 * corner of the cell.
 */
public final class SheetCover {
  /** A lone zero of X, where a nonlocal sheet still carries current, is narrower than this. */
  private static final double LEAST_GAP = 1e-7;

  /** A region's polygons stray from a round edge by less than this, in periods. */
  private static final double OUTLINE_SLACK = 2e-4;

  private final Envelope envelope;
  private final double period;

  /** The ribbons, unless the envelope is of another kind or the pattern varies along y. */
  private final @Nullable List<Strip> strips;

  /** The pattern, if it is one in two directions. */
  private final @Nullable Region region;

  /** Takes the sheet that is one of a structure's layers, counted from 0. */
  public SheetCover(Structure structure, int layer) {
    Sheet sheet = (Sheet) structure.layers().get(layer);
    envelope = sheet.envelope();
    Length length = structure.period().orElse(Length.micrometres(1));
    period = length.inMicrometres();
    if (PatternedStack.variesAlongY(structure)) {
      PatternedStack stack = PatternedStack.of(Problem.of(structure));
      region =
          stack.patterns().stream()
              .filter(pattern -> pattern.layers().contains(layer))
              .flatMap(pattern -> pattern.region().stream())
              .findFirst()
              .orElse(null);
      strips = stack.kinds().get(layer).isWholeSheet() ? List.of(Strip.WHOLE) : List.of();
    } else {
      boolean ribbons = envelope instanceof Envelope.Ribbon || !sheet.shapes().isEmpty();
      region = null;
      strips = ribbons ? Strip.of(sheet, length) : null;
    }
  }

  /** Returns whether it conducts within about a distance of a position. */
  public boolean conductsNear(double x, double y, double distance) {
    if (region != null) {
      return covers(region, x, y)
          || covers(region, x - distance, y)
          || covers(region, x + distance, y)
          || covers(region, x, y - distance)
          || covers(region, x, y + distance);
    }
    if (strips == null) {
      return DoubleStream.of(x - distance, x, x + distance)
          .map(near -> near / period)
          .anyMatch(turns -> envelope.at((turns - Math.floor(turns)) % 1) != 0);
    }
    // A strip's place counts from the centre of the cell.
    Strip near = new Strip(x / period - 0.5, 2 * distance / period, Envelope.Ribbon.Profile.STEP);
    return strips.stream().anyMatch(near::touches);
  }

  /**
   * Returns the edges of a pattern in two directions, in the cells that a box meets. Each is x and
   * y of one end, and then of the other. There are none for any other sheet, or if they are too
   * many.
   */
  public List<double[]> edgesIn(double left, double right, double bottom, double top, int most) {
    if (region == null) {
      return List.of();
    }
    UnitCell cell = region.cell();
    double height = cell.rectangleHeight();
    double firstX = cell.centreX() + Math.rint(left / period - cell.centreX());
    double firstY =
        cell.centreY() + Math.rint((bottom / period - cell.centreY()) / height) * height;
    double columns = Math.ceil(right / period - firstX + 0.5);
    double rows = Math.ceil((top / period - firstY) / height + 0.5);
    List<double[]> own = edgesOf(region);
    if (columns * rows * own.size() > most) {
      return List.of();
    }
    List<double[]> edges = new ArrayList<>();
    for (int copy = 0; copy < columns * rows && !own.isEmpty(); copy++) {
      double[] shift = {firstX + copy % columns, firstY + Math.floor(copy / columns) * height};
      for (double[] edge : own) {
        edges.add(
            IntStream.range(0, 4).mapToDouble(at -> (edge[at] + shift[at % 2]) * period).toArray());
      }
    }
    return edges;
  }

  /** Returns whether a position lies in a gap. */
  boolean inGap(double x, double y) {
    return !conductsNear(x, y, (region == null ? LEAST_GAP : OUTLINE_SLACK) * period);
  }

  private boolean covers(Region pattern, double x, double y) {
    UnitCell cell = pattern.cell();
    return pattern.covers(x / period - cell.centreX(), y / period - cell.centreY());
  }

  /** Returns the sides of a region's outlines, but for those along which its window has cut it. */
  private static List<double[]> edgesOf(Region region) {
    List<double[]> edges = new ArrayList<>();
    for (Coordinate[] outline : region.outlines()) {
      for (int corner = 0; corner < outline.length; corner++) {
        Coordinate from = outline[corner];
        Coordinate to = outline[(corner + 1) % outline.length];
        if (!from.equals2D(to)
            && !region.isOnWindow(new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2))) {
          edges.add(new double[] {from.x, from.y, to.x, to.y});
        }
      }
    }
    return edges;
  }
}
