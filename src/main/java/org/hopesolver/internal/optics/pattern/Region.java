package org.hopesolver.internal.optics.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.RecentValues;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Length;
import org.hopesolver.model.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * Where a sheet's pattern in two directions conducts. Two regions are equal if they were drawn
 * alike. What is slow to find is found once, when it is first asked for. Any thread may ask.
 */
public final class Region {
  /** The outlines are known this far beyond the cell's rectangle, in its shorter side. */
  private static final double MARGIN = 0.25;

  /** A sweep's rows name the same few regions again and again, so this many are kept. */
  private static final int MOST_KEPT = 64;

  private static final RecentValues<Drawing, Region> KEPT =
      new RecentValues<>(MOST_KEPT, Region::new);

  private record Drawing(List<Shape> shapes, double period, UnitCell cell) {}

  private final Drawing drawing;
  private final int hash;
  private final List<Ellipse> ellipses;
  private final Map<Double, NarrowFeatures> features = new HashMap<>();
  private @Nullable Geometry polygons;
  private @Nullable IndexedPointInAreaLocator locator;
  private @Nullable RegionSurvey survey;
  private @Nullable Boolean whole;

  private Region(Drawing drawing) {
    this.drawing = drawing;
    hash = drawing.hashCode();
    List<Shape> present = drawing.shapes().stream().filter(shape -> !shape.isAbsent()).toList();
    boolean round =
        !drawing.shapes().get(0).isHole()
            && present.stream()
                .allMatch(
                    shape ->
                        !shape.isHole()
                            && (shape.kind() == Shape.Kind.DISC
                                || shape.kind() == Shape.Kind.ELLIPSE));
    List<Ellipse> all =
        round
            ? present.stream().map(shape -> Ellipse.of(shape, drawing.period(), cell())).toList()
            : List.of();
    // A longer one could pass between its neighbours only as a needle.
    boolean small =
        all.stream()
            .allMatch(
                ellipse ->
                    ellipse.major() < 4 * Math.max(1, cell().height())
                        && ellipse.minor()
                            > Math.max(
                                10 * Outlines.ROUNDING,
                                ellipse.major() / PlaneTuning.LONGEST_ELLIPSE));
    ellipses = small && narrowestGap(all, cell()) > Outlines.ROUNDING ? all : List.of();
  }

  /** Returns the region of some shapes on a lattice. */
  public static Region of(List<Shape> shapes, Length period, UnitCell cell) {
    return KEPT.get(new Drawing(shapes, period.inMicrometres(), cell));
  }

  /** Returns the narrowest gap between some ellipses of one plane, and all their copies. */
  public static double narrowestGap(List<Ellipse> ellipses, UnitCell cell) {
    double gap = Double.POSITIVE_INFINITY;
    for (int first = 0; first < ellipses.size(); first++) {
      for (int second = 0; second <= first; second++) {
        gap = Math.min(gap, ellipses.get(first).gapTo(ellipses.get(second), cell, second != first));
      }
    }
    return gap;
  }

  /** Returns the lattice's cell. */
  public UnitCell cell() {
    return drawing.cell();
  }

  /**
   * Returns its discs and ellipses, if it has nothing else and they touch nothing. Otherwise it
   * needs the grid, and this is empty.
   */
  public List<Ellipse> ellipses() {
    return ellipses;
  }

  /** Returns whether its holes leave nothing. */
  public boolean isEmpty() {
    return ellipses.isEmpty() && polygons().isEmpty();
  }

  /** Returns whether it covers the whole plane. */
  public boolean isWhole() {
    return ellipses.isEmpty() && whole();
  }

  /** Returns whether it overlaps or meets another. */
  public boolean touches(Region other) {
    if (ellipses.isEmpty() || other.ellipses.isEmpty()) {
      return polygons().isWithinDistance(other.polygons(), Outlines.ROUNDING);
    }
    return narrowestGap(Stream.concat(ellipses.stream(), other.ellipses.stream()).toList(), cell())
        <= Outlines.ROUNDING;
  }

  /** Returns whether it conducts at a place, in any cell. */
  public synchronized boolean covers(double x, double y) {
    locator = locator == null ? new IndexedPointInAreaLocator(polygons()) : locator;
    double[] place = cell().reduce(x, y);
    return locator.locate(new Coordinate(place[0], place[1])) != Location.EXTERIOR;
  }

  /**
   * Returns the box within which its {@link #outlines} are known: the cell's rectangle, and a
   * margin.
   */
  public Envelope window() {
    double height = cell().rectangleHeight();
    double margin = MARGIN * Math.min(1, height);
    return new Envelope(-0.5 - margin, 0.5 + margin, -height / 2 - margin, height / 2 + margin);
  }

  /**
   * Returns its closed outlines within the {@link #window}, which cuts them. The region lies on
   * their left.
   */
  public List<Coordinate[]> outlines() {
    return Outlines.rings(polygons());
  }

  /** Returns whether a corner of an outline lies where the window has cut it. */
  public boolean isOnWindow(Coordinate corner) {
    Envelope window = window();
    return Math.abs(corner.x) > window.getMaxX() - 2 * Outlines.ROUNDING
        || Math.abs(corner.y) > window.getMaxY() - 2 * Outlines.ROUNDING;
  }

  /** Returns its symmetries, its extent and the waves that suit it. */
  public synchronized RegionSurvey survey() {
    survey = survey == null ? RegionSurvey.of(this) : survey;
    return survey;
  }

  /** Returns its symmetries. */
  public Symmetry symmetry() {
    return survey().symmetry();
  }

  /** Returns its gaps and necks that are narrower than a width. */
  public synchronized NarrowFeatures narrowerThan(double width) {
    return features.computeIfAbsent(width, unused -> NarrowFeatures.of(this, width));
  }

  /**
   * Returns whether another comes within a distance of it, as seen from above, and yet leaves a
   * gap.
   */
  public boolean nearlyTouches(Region other, double distance) {
    return polygons().isWithinDistance(other.polygons(), distance)
        && !polygons().isWithinDistance(other.polygons(), Outlines.ROUNDING);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Region region && drawing.equals(region.drawing));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  private synchronized boolean whole() {
    whole =
        whole == null
            ? Arrays.stream(polygons().getCoordinates()).allMatch(this::isOnWindow)
                && polygons().getArea() > (1 - Outlines.ROUNDING) * window().getArea()
            : whole;
    return whole;
  }

  private synchronized Geometry polygons() {
    polygons =
        polygons == null
            ? Outlines.of(drawing.shapes(), drawing.period(), cell(), window())
            : polygons;
    return polygons;
  }
}
