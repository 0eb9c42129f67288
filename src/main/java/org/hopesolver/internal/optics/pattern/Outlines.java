package org.hopesolver.internal.optics.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Turns a sheet's shapes, with all their copies on the lattice, into the polygons that they leave.
 */
final class Outlines {
  /** Edges that lie closer than this differ by the rounding of their lengths, and count as one. */
  static final double ROUNDING = 1e-8;

  /**
   * The sides that stand for a circle. They stray from it by 5e-5 of its radius, far less than any
   * grid's step.
   */
  private static final int CIRCLE_SIDES = 256;

  /** The most corners of all copies together. Joining them then takes some tens of seconds. */
  private static final double MOST_CORNERS = 4e6;

  /** A turned ribbon must close on itself within this many cells. */
  private static final int LONGEST_ROW = 8;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Outlines() {}

  /**
   * Returns the pattern within a window, with each outline running anticlockwise around what it
   * holds.
   */
  static Geometry of(List<Shape> shapes, double period, UnitCell cell, Envelope window) {
    Geometry frame = FACTORY.toGeometry(window);
    Geometry pattern = shapes.get(0).isHole() ? frame : FACTORY.createPolygon();
    List<Geometry> run = new ArrayList<>();
    double corners = 0;
    for (int index = 0; index < shapes.size(); index++) {
      Shape shape = shapes.get(index);
      Geometry placed = shape.isAbsent() ? FACTORY.createPolygon() : placed(shape, period, cell);
      Envelope box = placed.getEnvelopeInternal();
      corners +=
          placed.getNumPoints()
              * (box.getWidth() + window.getWidth())
              * (box.getHeight() + window.getHeight())
              / cell.height();
      if (!(corners < MOST_CORNERS) || box.maxExtent() > 20 * Math.max(1, cell.height())) {
        throw new IllegalArgumentException(
            "shape "
                + (index + 1)
                + " reaches across too many cells; check its units, and the period");
      }
      for (double[] point :
          cell.pointsIn(
              window.getMinX() - box.getMaxX(),
              window.getMaxX() - box.getMinX(),
              window.getMinY() - box.getMaxY(),
              window.getMaxY() - box.getMinY())) {
        run.add(AffineTransformation.translationInstance(point[0], point[1]).transform(placed));
      }
      if (index + 1 == shapes.size() || shapes.get(index + 1).isHole() != shape.isHole()) {
        pattern =
            overlay(pattern, union(run), shape.isHole() ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
        run.clear();
      }
    }
    return overlay(pattern, frame, OverlayNG.INTERSECTION).norm().reverse();
  }

  /** Returns every closed outline of some polygons. */
  static List<Coordinate[]> rings(Geometry polygons) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (int index = 0; index < polygons.getNumGeometries() && !polygons.isEmpty(); index++) {
      Polygon polygon = (Polygon) polygons.getGeometryN(index);
      rings.add(polygon.getExteriorRing().getCoordinates());
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        rings.add(polygon.getInteriorRingN(hole).getCoordinates());
      }
    }
    return rings;
  }

  private static Geometry union(List<Geometry> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? FACTORY.createPolygon() : parts.get(0);
    }
    int half = parts.size() / 2;
    return overlay(
        union(parts.subList(0, half)), union(parts.subList(half, parts.size())), OverlayNG.UNION);
  }

  /** Combines two areas, and drops the lines and points in which they only touch. */
  private static Geometry overlay(Geometry first, Geometry second, int operation) {
    Geometry result;
    try {
      result = OverlayNG.overlay(first, second, operation, new SnappingNoder(ROUNDING));
    } catch (TopologyException failure) {
      result = OverlayNGRobust.overlay(first, second, operation);
    }
    return FACTORY.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(result)));
  }

  private static Geometry placed(Shape shape, double period, UnitCell cell) {
    double x = shape.width().inMicrometres() / (2 * period);
    double y = shape.length().orElse(shape.width()).inMicrometres() / (2 * period);
    Complex turn =
        Complex.unitAtDegrees(
            shape.kind() == Shape.Kind.DISC || shape.kind() == Shape.Kind.RING
                ? 0
                : shape.rotationDegrees());
    double inner =
        shape.innerDiameter().map(diameter -> diameter.inMicrometres() / (2 * period)).orElse(0.0);
    if (Math.min(Math.min(x, y), x - inner) < 10 * ROUNDING
        || (inner > 0 && inner < 10 * ROUNDING)) {
      throw new IllegalArgumentException(
          "a shape is narrower than 2e-7 of the period, so it has no area to solve; check its units");
    }
    if (shape.kind() == Shape.Kind.RIBBON) {
      // A rectangle that overlaps the next copy along its row.
      Complex row = rowAlong(turn, cell);
      turn = new Complex(row.imaginary(), -row.real()).times(1 / row.abs());
      y = 0.51 * row.abs();
    }
    Polygon polygon =
        switch (shape.kind()) {
          case DISC, ELLIPSE -> FACTORY.createPolygon(ellipse(x, y));
          case RING ->
              FACTORY.createPolygon(ellipse(x, y), new LinearRing[] {ellipse(inner, inner)});
          case RIBBON, RECTANGLE -> FACTORY.createPolygon(ring(x, y, -x, y, -x, -y, x, -y));
          case CROSS ->
              FACTORY.createPolygon(
                  ring(
                      y, x, x, x, x, y, -x, y, -x, x, -y, x, -y, -x, -x, -x, -x, -y, x, -y, x, -x,
                      y, -x));
          case POLYGON ->
              FACTORY.createPolygon(
                  ring(
                      shape.points().stream()
                          .flatMapToDouble(
                              point ->
                                  DoubleStream.of(
                                      point.xMicrometres() / period, point.yMicrometres() / period))
                          .toArray()));
        };
    double[] centre = cell.reduce(shape.xMicrometres() / period, shape.yMicrometres() / period);
    return AffineTransformation.rotationInstance(turn.imaginary(), turn.real())
        .translate(centre[0], centre[1])
        .transform(polygon);
  }

  /**
   * Returns the shortest vector of the lattice that runs along a turned ribbon, to within 0.01°.
   */
  private static Complex rowAlong(Complex turn, UnitCell cell) {
    double reach = LONGEST_ROW * Math.max(1, cell.height());
    return cell.pointsIn(-reach, reach, -reach, reach).stream()
        .map(point -> new Complex(point[0], point[1]))
        .filter(
            row ->
                Math.abs(row.real() * turn.real() + row.imaginary() * turn.imaginary())
                    < Math.toRadians(0.01) * row.abs())
        .min(Comparator.comparingDouble(Complex::abs))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "a turned ribbon must run along a row of the lattice, or its copies would fill the plane; turn the light by its azimuth instead"));
  }

  /** Returns a polygon with the area of an ellipse. */
  private static LinearRing ellipse(double first, double second) {
    double step = 2 * Math.PI / CIRCLE_SIDES;
    double scale = Math.sqrt(step / Math.sin(step));
    double[] places = new double[2 * CIRCLE_SIDES];
    for (int corner = 0; corner < CIRCLE_SIDES; corner++) {
      Complex unit = Complex.unitAtDegrees(360.0 * corner / CIRCLE_SIDES);
      places[2 * corner] = scale * first * unit.real();
      places[2 * corner + 1] = scale * second * unit.imaginary();
    }
    return ring(places);
  }

  /** Returns the closed outline through some pairs of x and y. */
  private static LinearRing ring(double... places) {
    Coordinate[] corners = new Coordinate[places.length / 2 + 1];
    Arrays.setAll(
        corners,
        corner ->
            new Coordinate(
                places[2 * corner % places.length], places[(2 * corner + 1) % places.length]));
    return FACTORY.createLinearRing(corners);
  }
}
