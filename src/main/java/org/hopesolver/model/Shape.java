package org.hopesolver.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/**
 * One shape of a sheet's pattern. A pattern's shapes are added in order, and a hole is cut out of
 * those before it. If the first is a hole, the sheet starts whole. Shapes may overlap, and may
 * cross the border of the cell.
 *
 * <p>A new shape lies at the centre of the cell, which is half the sum of the lattice's two
 * vectors.
 */
public final class Shape {
  /** The most points that a polygon may have. */
  public static final int MAX_POINTS = 10_000;

  /** The kinds of shape. */
  public enum Kind {
    RIBBON,
    DISC,
    RING,
    ELLIPSE,
    RECTANGLE,
    CROSS,
    POLYGON
  }

  /** A corner of a polygon, from the shape's centre. */
  public record Vertex(double xMicrometres, double yMicrometres) {
    /** Checks that it is finite. */
    public Vertex {
      Checks.finite("a point's x", xMicrometres);
      Checks.finite("a point's y", yMicrometres);
    }
  }

  private record Form(
      Kind kind, Length width, Length length, @Nullable Length inner, List<Vertex> points) {}

  private final Form form;
  private final Vertex centre;
  private final double rotationDegrees;
  private final boolean hole;

  private Shape(Form form, Vertex centre, double rotationDegrees, boolean hole) {
    this.form = form;
    this.centre = centre;
    this.rotationDegrees = rotationDegrees;
    this.hole = hole;
  }

  /**
   * Returns a ribbon that runs along y. If it is turned, it must run along a row of the lattice.
   */
  public static Shape ribbon(Length width) {
    return of(Kind.RIBBON, width, width, null, List.of());
  }

  /** Returns a disc. */
  public static Shape disc(Length diameter) {
    return of(Kind.DISC, diameter, diameter, null, List.of());
  }

  /**
   * Returns a ring. Its opening is no hole, so it leaves earlier shapes as they are. Without one it
   * is a disc.
   */
  public static Shape ring(Length diameter, Length innerDiameter) {
    Checks.require(
        innerDiameter.inMicrometres() < diameter.inMicrometres(),
        "a ring's inner diameter must be less than its diameter of "
            + diameter.inMicrometres()
            + " um",
        innerDiameter.inMicrometres() + " um");
    return innerDiameter.inMicrometres() == 0
        ? disc(diameter)
        : of(Kind.RING, diameter, diameter, innerDiameter, List.of());
  }

  /** Returns an ellipse with a width along x and a length along y. */
  public static Shape ellipse(Length width, Length length) {
    return of(Kind.ELLIPSE, width, length, null, List.of());
  }

  /** Returns a rectangle with a width along x and a length along y. */
  public static Shape rectangle(Length width, Length length) {
    return of(Kind.RECTANGLE, width, length, null, List.of());
  }

  /**
   * Returns a cross of two bars along x and y, each with this width and this length from tip to
   * tip.
   */
  public static Shape cross(Length width, Length length) {
    Checks.require(
        width.inMicrometres() <= length.inMicrometres(),
        "a cross's width must be at most its length of " + length.inMicrometres() + " um",
        width.inMicrometres() + " um");
    return of(Kind.CROSS, width, length, null, List.of());
  }

  /**
   * Returns a polygon. Its points may run either way round, and the last may repeat the first.
   *
   * @throws IllegalArgumentException if it has no area, or crosses or touches itself
   */
  public static Shape polygon(List<Vertex> points) {
    Checks.require(
        points.size() >= 3 && points.size() <= MAX_POINTS,
        "a polygon's count of points must be from 3 to 10000",
        points.size());
    CoordinateList corners = new CoordinateList();
    points.forEach(
        point -> corners.add(new Coordinate(point.xMicrometres(), point.yMicrometres()), false));
    corners.closeRing();
    GeometryFactory factory = new GeometryFactory();
    Geometry hull = new ConvexHull(corners.toCoordinateArray(), factory).getConvexHull();
    if (!(hull.getArea() > 1e-14 * hull.getLength() * hull.getLength())) {
      throw new IllegalArgumentException(
          "a polygon must have an area, but its points lie on one line");
    }
    Coordinate crossing =
        IsSimpleOp.getNonSimpleLocation(factory.createLinearRing(corners.toCoordinateArray()));
    if (crossing != null) {
      throw new IllegalArgumentException(
          "a polygon must not cross or touch itself, but does at x = %s um, y = %s um; list its points in the order of its outline"
              .formatted((float) crossing.x, (float) crossing.y));
    }
    return of(
        Kind.POLYGON,
        Length.micrometres(hull.getEnvelopeInternal().getWidth()),
        Length.micrometres(hull.getEnvelopeInternal().getHeight()),
        null,
        List.copyOf(points));
  }

  /** Returns this shape with its centre so far along x from the centre of the cell. */
  public Shape withXMicrometres(double value) {
    return new Shape(
        form,
        new Vertex(Checks.finite("a shape's x", value), yMicrometres()),
        rotationDegrees,
        hole);
  }

  /** Returns this shape with its centre so far along y from the centre of the cell. */
  public Shape withYMicrometres(double value) {
    return new Shape(
        form,
        new Vertex(xMicrometres(), Checks.finite("a shape's y", value)),
        rotationDegrees,
        hole);
  }

  /** Returns this shape turned about its centre by this angle, from x toward y. */
  public Shape withRotationDegrees(double value) {
    return new Shape(form, centre, Checks.finite("a shape's rotation", value), hole);
  }

  /** Returns this shape as a hole. */
  public Shape asHole() {
    return new Shape(form, centre, rotationDegrees, true);
  }

  /** Returns its kind. */
  public Kind kind() {
    return form.kind();
  }

  /** Returns its extent along x before it is turned, or the width of a cross's bars. */
  public Length width() {
    return form.width();
  }

  /** Returns its extent along y before it is turned. A ribbon has none. */
  public Optional<Length> length() {
    return kind() == Kind.RIBBON ? Optional.empty() : Optional.of(form.length());
  }

  /** Returns a ring's inner diameter. */
  public Optional<Length> innerDiameter() {
    return Optional.ofNullable(form.inner());
  }

  /** Returns a polygon's points. Other shapes have none. */
  public List<Vertex> points() {
    return form.points();
  }

  /** Returns how far its centre lies along x from the centre of the cell. */
  public double xMicrometres() {
    return centre.xMicrometres();
  }

  /** Returns how far its centre lies along y from the centre of the cell. */
  public double yMicrometres() {
    return centre.yMicrometres();
  }

  /** Returns the angle by which it is turned, from x toward y. */
  public double rotationDegrees() {
    return rotationDegrees;
  }

  /** Returns whether it has no width or no length, so that it adds nothing and cuts nothing out. */
  public boolean isAbsent() {
    return form.width().inMicrometres() == 0 || form.length().inMicrometres() == 0;
  }

  /** Returns whether it is cut out. */
  public boolean isHole() {
    return hole;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape
        && form.equals(shape.form)
        && centre.equals(shape.centre)
        && Double.compare(rotationDegrees, shape.rotationDegrees) == 0
        && hole == shape.hole;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        form.kind().name(),
        form.width(),
        form.length(),
        form.inner(),
        centre,
        rotationDegrees,
        hole);
  }

  private static Shape of(
      Kind kind, Length width, Length length, @Nullable Length inner, List<Vertex> points) {
    Form form =
        new Form(
            kind, Objects.requireNonNull(width), Objects.requireNonNull(length), inner, points);
    return new Shape(form, new Vertex(0, 0), 0, false);
  }
}
