package org.hopesolver.internal.optics.pattern;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * How much of each cell and face of a grid a region covers. The grid divides the lattice's
 * rectangle. Cell (i, j) has the index j·columns + i, and its centre lies (i + 1/2, j + 1/2) steps
 * from the origin. So each mirror maps cells to cells. Its faces are those toward +x and +y.
 *
 * <p>Each cover is the region's mean under a tent or a box, which are bilinear between the cells'
 * centres. So they follow from the integrals of 1, u, v and uv over the squares between those
 * centres, and Green's theorem gives these exactly from the outlines.
 */
public final class Covers {
  /** The cells' means under a tent that is two cells wide each way. */
  public final double[] cells;

  /**
   * For each axis, the faces' means under a box one cell wide along their normal and a tent across.
   */
  public final double[][] faces;

  private final int columns;
  private final int rows;

  /**
   * The four integrals over each square. Square (0, 0) lies in the rectangle's corner, half outside
   * it.
   */
  private final double[][] moments;

  /**
   * The integrals of dv and v dv along the outlines within each square, and beyond the last of a
   * row.
   */
  private final double[][] rises;

  /** Finds the covers on a grid with even counts of columns and rows. */
  public Covers(Region region, int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    moments = new double[4][columns * rows];
    rises = new double[2][(columns + 1) * rows];
    double scaleY = rows / region.cell().rectangleHeight();
    for (Coordinate[] ring : region.outlines()) {
      for (int corner = 1; corner < ring.length; corner++) {
        addEdge(
            ring[corner - 1].x * columns + (columns + 1) / 2.0,
            ring[corner - 1].y * scaleY + (rows + 1) / 2.0,
            ring[corner].x * columns + (columns + 1) / 2.0,
            ring[corner].y * scaleY + (rows + 1) / 2.0);
      }
    }
    cells = new double[columns * rows];
    faces = new double[2][columns * rows];
    for (int row = 0; row < rows; row++) {
      double rise = 0;
      double weighted = 0;
      for (int column = columns - 1; column >= 0; column--) {
        // An outline further right passes the whole width of this square.
        rise += rises[0][row * (columns + 1) + column + 1];
        weighted += rises[1][row * (columns + 1) + column + 1];
        int at = row * columns + column;
        spread(
            column - 1 - columns / 2,
            row - 1 - rows / 2,
            moments[0][at] + rise,
            moments[1][at] + rise / 2,
            moments[2][at] + weighted,
            moments[3][at] + weighted / 2);
      }
    }
  }

  /** Returns the index of a cell, or of its copy within the grid. */
  public int indexOf(int column, int row) {
    return Math.floorMod(row, rows) * columns + Math.floorMod(column, columns);
  }

  /** Returns the symmetries that the covers have, but for the rounding of the outlines. */
  Symmetry symmetry() {
    return new Symmetry(isKeptBy(true, false), isKeptBy(false, true), isKeptBy(true, true));
  }

  /** Returns the share of the columns or of the rows that the region spans, whichever is larger. */
  double extent() {
    boolean[] inColumn = new boolean[columns];
    boolean[] inRow = new boolean[rows];
    for (int at = 0; at < cells.length; at++) {
      inColumn[at % columns] |= cells[at] > 1e-9;
      inRow[at / columns] |= cells[at] > 1e-9;
    }
    return Math.max(span(inColumn), span(inRow));
  }

  /** Returns what the longest run of empty lines leaves of a period. */
  private static double span(boolean[] filled) {
    int longest = 0;
    int run = 0;
    for (int line = 0; line < 2 * filled.length; line++) {
      run = filled[line % filled.length] ? 0 : run + 1;
      longest = Math.max(longest, run);
    }
    return Math.max(1, filled.length - longest) / (double) filled.length;
  }

  private boolean isKeptBy(boolean flipX, boolean flipY) {
    for (int at = 0; at < cells.length; at++) {
      int column = flipX ? -1 - at % columns : at % columns;
      int row = flipY ? -1 - at / columns : at / columns;
      double change =
          Math.abs(cells[at] - cells[indexOf(column, row)])
              + Math.abs(faces[0][at] - faces[0][indexOf(flipX ? column - 1 : column, row)])
              + Math.abs(faces[1][at] - faces[1][indexOf(column, flipY ? row - 1 : row)]);
      if (change > 4 * Outlines.ROUNDING * columns) {
        return false;
      }
    }
    return true;
  }

  /** Shares a square's integrals among the cells at its corners, and the faces between those. */
  private void spread(int column, int row, double area, double u, double v, double uv) {
    cells[indexOf(column, row)] += area - u - v + uv;
    cells[indexOf(column + 1, row)] += u - uv;
    cells[indexOf(column, row + 1)] += v - uv;
    cells[indexOf(column + 1, row + 1)] += uv;
    faces[0][indexOf(column, row)] += area - v;
    faces[0][indexOf(column, row + 1)] += v;
    faces[1][indexOf(column, row)] += area - u;
    faces[1][indexOf(column + 1, row)] += u;
  }

  /**
   * Cuts an edge at the squares' sides. Its ends are counted in steps, from the first square's
   * corner.
   */
  private void addEdge(double fromX, double fromY, double toX, double toY) {
    if (fromY == toY) {
      return;
    }
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0, 1), DoubleStream.concat(cuts(fromX, toX), cuts(fromY, toY)))
            .sorted()
            .toArray();
    for (int piece = 1; piece < cuts.length; piece++) {
      double middle = (cuts[piece - 1] + cuts[piece]) / 2;
      double x = fromX + middle * (toX - fromX);
      double y = fromY + middle * (toY - fromY);
      if (x < 0 || y < 0 || y >= rows) {
        continue;
      }
      int column = (int) Math.min(x, columns);
      int row = (int) y;
      double u = x - column;
      double v = y - row;
      double run = (cuts[piece] - cuts[piece - 1]) * (toX - fromX);
      double rise = (cuts[piece] - cuts[piece - 1]) * (toY - fromY);
      rises[0][row * (columns + 1) + column] += rise;
      rises[1][row * (columns + 1) + column] += rise * v;
      if (column < columns) {
        // ∫∫ uᵃ vᵇ = ∮ uᵃ⁺¹ vᵇ dv/(a + 1), along a straight piece with its middle at (u, v).
        double square = u * u + run * run / 12;
        moments[0][row * columns + column] += rise * u;
        moments[1][row * columns + column] += rise * square / 2;
        moments[2][row * columns + column] += rise * (u * v + run * rise / 12);
        moments[3][row * columns + column] += rise * (square * v + u * run * rise / 6) / 2;
      }
    }
  }

  /** Returns the shares of the way between two numbers at which it passes a whole one. */
  private static DoubleStream cuts(double from, double to) {
    return IntStream.range(
            (int) Math.floor(Math.min(from, to)) + 1, (int) Math.ceil(Math.max(from, to)))
        .mapToDouble(whole -> (whole - from) / (to - from));
  }
}
