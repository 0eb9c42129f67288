package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a sheet conducts, to scale, in its cell and a little of the neighbours. The origin is the
 * cell's centre, from which a case file places its shapes.
 */
final class CellPlot extends Panel {
  /** What is shown beyond the cell, as a share of its extent. */
  static final double MARGIN = 0.3;

  /** A longer cell is shown with more neighbours beside it. */
  private static final double LARGEST_ASPECT = 1.5;

  /** Copies of the drawing overlap by so many points, which hides the seams between them. */
  private static final double OVERLAP = 0.5;

  private static final Color SHEET = new Color(0x9CC7E4);
  private static final Color EDGE = new Color(0x0072B2);

  private final UnitCell cell;

  /**
   * In periods. It holds the cell's rectangle, and its outlines are false only well beyond that.
   */
  private final Path2D conducting = new Path2D.Double(Path2D.WIND_NON_ZERO);

  /** Makes the plot of a sheet of which nothing is left yet. The period is in µm. */
  CellPlot(String title, UnitCell cell, double period) {
    super(
        title,
        axis("x", period * halfWidth(cell)),
        axis("y", period * halfWidth(cell) * aspect(cell)));
    this.cell = cell;
  }

  /** Returns the height over the width that the plot's box must have. */
  static double aspect(UnitCell cell) {
    double own = cell.height() / (1 + cell.skew());
    return Math.max(1 / LARGEST_ASPECT, Math.min(LARGEST_ASPECT, own));
  }

  /** Adds a pattern in two directions. Its holes run the other way round, so they stay open. */
  void add(Region region) {
    for (Coordinate[] outline : region.outlines()) {
      conducting.moveTo(outline[0].x, outline[0].y);
      for (Coordinate corner : outline) {
        conducting.lineTo(corner.x, corner.y);
      }
      conducting.closePath();
    }
  }

  /** Adds ribbons along y, or a whole sheet. */
  void add(List<Strip> strips) {
    double height = cell.rectangleHeight();
    for (Strip strip : strips) {
      boolean whole = strip.width() >= 1;
      double width = whole ? 2 : strip.width();
      for (int copy = whole ? 0 : -1; copy <= (whole ? 0 : 1); copy++) {
        conducting.append(
            new Rectangle2D.Double(strip.centre() + copy - width / 2, -height, width, 2 * height),
            false);
      }
    }
  }

  @Override
  Scale across() {
    return Scale.of(xAxis.from(), xAxis.to(), false);
  }

  @Override
  Scale up() {
    return Scale.of(yAxis.from(), yAxis.to(), false);
  }

  @Override
  void drawData(Canvas canvas, PlotArea area) {
    Rectangle2D box = area.box();
    double points = box.getWidth() / (2 * halfWidth(cell));
    AffineTransform toPage =
        new AffineTransform(points, 0, 0, -points, box.getCenterX(), box.getCenterY());
    double height = cell.rectangleHeight();
    long columns = Math.round(halfWidth(cell));
    long rows = Math.round(halfWidth(cell) * aspect(cell) / height);
    for (long row = -rows; row <= rows; row++) {
      for (long column = -columns; column <= columns; column++) {
        AffineTransform toCopy = new AffineTransform(toPage);
        toCopy.translate((double) column, row * height);
        drawCopy(canvas, box, toCopy);
      }
    }
    canvas.stroke(toPage.createTransformedShape(border()), Color.BLACK, 1.5, LineStyle.DASHED);
  }

  /** Draws one copy of the rectangle that repeats along x and y. */
  private void drawCopy(Canvas canvas, Rectangle2D box, AffineTransform toPage) {
    double width = toPage.getScaleX() + 2 * OVERLAP;
    double height = toPage.getScaleX() * cell.rectangleHeight() + 2 * OVERLAP;
    Rectangle2D visible =
        box.createIntersection(
            new Rectangle2D.Double(
                toPage.getTranslateX() - width / 2,
                toPage.getTranslateY() - height / 2,
                width,
                height));
    if (visible.isEmpty() || conducting.getCurrentPoint() == null) {
      return;
    }
    Shape placed = toPage.createTransformedShape(conducting);
    // The outline shows a feature that is finer than a pixel. In a tiny copy it would hide the
    // rest.
    double pen = Math.min(1.2, Math.min(width, height) / 20);
    canvas.clipped(
        visible,
        () -> {
          canvas.fill(placed, SHEET);
          canvas.stroke(placed, EDGE, pen, LineStyle.SOLID);
        });
  }

  /** Returns the parallelogram of the lattice's two vectors. */
  private Shape border() {
    AffineTransform vectors = new AffineTransform(1, 0, cell.skew(), cell.height(), 0, 0);
    return vectors.createTransformedShape(new Rectangle2D.Double(-0.5, -0.5, 1, 1));
  }

  /** Returns half the width of what is shown, in periods. */
  private static double halfWidth(UnitCell cell) {
    return (0.5 + MARGIN) * Math.max(1 + cell.skew(), cell.height() / aspect(cell));
  }

  /** Returns an axis that reaches so many µm to each side of the centre. */
  static PlotAxis axis(String name, double reach) {
    return PlotAxis.linear(name + " from the cell's centre")
        .in(DisplayUnit.MICROMETRES)
        .between(-reach, reach);
  }
}
