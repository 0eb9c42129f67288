package org.hopesolver.internal.fields;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.pattern.UnitCell;

/**
 * Sums a lattice's orders at every pair of an x and a y, for several slices at once, such as the
 * heights of a map. For one thread.
 *
 * <p>An order's phase is a factor for x times one for y. So the orders are taken in lines, which
 * share their factor along the axis that has more positions. Each line is summed at the positions
 * of the other axis, and then the lines at those of the first. A vertical cut thus costs an order
 * one product for each height that it reaches.
 */
final class PlaneSum {
  /** What is summed. */
  interface Terms {
    /** Chooses an order, with its |G| in units of 2π/d. */
    void choose(Order order, double length);

    /** Writes Re and Im of each of that order's coefficients in a slice, and returns its size. */
    double write(int slice, double[] coefficients);
  }

  /** What takes the sums. */
  interface Sink {
    /**
     * Takes Re and Im of each sum at a position, which is counted with x varying fastest.
     *
     * @param size the sum of the terms' sizes in that slice
     */
    void accept(int slice, int position, double[] sums, double size);
  }

  /** So many positions along an axis are taken together, which bounds the memory. */
  private static final int BATCH = 256;

  /**
   * Positions along an axis, on which the order with the index n has the wavenumber bloch + n step.
   *
   * @param spacing that step in units of 2π/d
   * @param stride how far the count of positions moves from one to the next
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Direction(
      double[] positions, double bloch, double step, double spacing, int stride) {
    int furthest(double reach) {
      return (int) (reach / spacing);
    }

    /** Returns Re and then Im of the phases at a batch of positions, by index from -furthest. */
    double[][][] phases(int first, int furthest) {
      int count = Math.min(BATCH, positions.length - first);
      double[][][] phases = new double[2][2 * furthest + 1][count];
      for (int index = -furthest; index <= furthest; index++) {
        for (int at = 0; at < count; at++) {
          double angle = (bloch + index * step) * positions[first + at];
          phases[0][index + furthest][at] = Math.cos(angle);
          phases[1][index + furthest][at] = Math.sin(angle);
        }
      }
      return phases;
    }
  }

  /** One slice's sums of each line at a batch of positions: by line, number and position. */
  private static final class Slice {
    final int index;
    final double reach;
    final int furthest;
    final double[][][] lines;
    double size;

    Slice(int index, double reach, int furthest, int numbers, int positions) {
      this.index = index;
      this.reach = reach;
      this.furthest = furthest;
      lines = new double[2 * furthest + 1][numbers][positions];
    }
  }

  private final boolean hexagonal;
  private final boolean linesShareX;

  /** The axis along which a line's orders share their factor, and the other one. */
  private final Direction outer;

  private final Direction inner;

  /** Takes positions in µm from the corner of the cell. */
  PlaneSum(GeneralMedia media, double[] x, double[] y) {
    UnitCell cell = media.stack().cell();
    MaterialTable points = media.points();
    hexagonal = cell.cellsInRectangle() == 2;
    double step = media.wavenumber() * points.orderStep[0];
    double spacing = 1 / cell.rectangleHeight();
    Direction alongX = new Direction(x, media.wavenumber() * points.blochX(0), step, 1, 1);
    Direction alongY =
        new Direction(y, media.wavenumber() * points.blochY(0), step * spacing, spacing, x.length);
    linesShareX = x.length >= y.length;
    outer = linesShareX ? alongX : alongY;
    inner = linesShareX ? alongY : alongX;
  }

  /**
   * Sums so many complex coefficients in each slice.
   *
   * @param reaches for each slice, the largest |G| that counts, in units of 2π/d
   */
  void sum(double[] reaches, int count, Terms terms, Sink sink) {
    for (int first = 0; first < inner.positions.length; first += BATCH) {
      int positions = Math.min(BATCH, inner.positions.length - first);
      int together = BATCH / positions;
      for (int from = 0; from < reaches.length; from += together) {
        // The furthest come first, so that an order stops at the first slice that it misses.
        List<Slice> slices =
            IntStream.range(from, Math.min(reaches.length, from + together))
                .mapToObj(
                    at ->
                        new Slice(
                            at, reaches[at], outer.furthest(reaches[at]), 2 * count, positions))
                .sorted(Comparator.comparingDouble(slice -> -slice.reach))
                .toList();
        sumEachLine(slices, first, terms, new double[2 * count]);
        sumLines(slices, first, sink);
      }
    }
  }

  private void sumEachLine(List<Slice> slices, int first, Terms terms, double[] coefficients) {
    Slice widest = slices.get(0);
    int furthest = inner.furthest(widest.reach);
    double[][][] phases = inner.phases(first, furthest);
    for (int line = -widest.furthest; line <= widest.furthest; line++) {
      Cancellation.check();
      for (int index = -furthest; index <= furthest; index++) {
        double across = line * outer.spacing;
        double along = index * inner.spacing;
        double length = Math.sqrt(across * across + along * along);
        // The hexagonal lattice has every other order of its rectangle.
        if (length > widest.reach || (hexagonal && (line + index) % 2 != 0)) {
          continue;
        }
        int column = linesShareX ? line : index;
        int row = linesShareX ? index : line;
        terms.choose(new Order(column, hexagonal ? (row + column) / 2 : row), length);
        for (Slice slice : slices) {
          if (length > slice.reach || Math.abs(line) > slice.furthest) {
            break;
          }
          slice.size += terms.write(slice.index, coefficients);
          double[][] sums = slice.lines[line + slice.furthest];
          for (int at = 0; at < coefficients.length; at += 2) {
            add(coefficients[at], coefficients[at + 1], phases, index + furthest, sums, at);
          }
        }
      }
    }
  }

  private void sumLines(List<Slice> slices, int firstInner, Sink sink) {
    int furthest = slices.get(0).furthest;
    double[][] sample = slices.get(0).lines[0];
    double[] values = new double[sample.length];
    for (int first = 0; first < outer.positions.length; first += BATCH) {
      double[][][] phases = outer.phases(first, furthest);
      for (Slice slice : slices) {
        for (int place = 0; place < sample[0].length; place++) {
          Cancellation.check();
          double[][] sums = new double[values.length][phases[0][0].length];
          for (int line = -slice.furthest; line <= slice.furthest; line++) {
            double[][] own = slice.lines[line + slice.furthest];
            for (int at = 0; at < values.length; at += 2) {
              add(own[at][place], own[at + 1][place], phases, line + furthest, sums, at);
            }
          }
          for (int other = 0; other < sums[0].length; other++) {
            for (int at = 0; at < values.length; at++) {
              values[at] = sums[at][other];
            }
            int position = (firstInner + place) * inner.stride + (first + other) * outer.stride;
            sink.accept(slice.index, position, values, slice.size);
          }
        }
      }
    }
  }

  /** Adds a number times one index's phases to the Re and Im that start at a row of sums. */
  private static void add(
      double real, double imaginary, double[][][] phases, int index, double[][] sums, int row) {
    if (real == 0 && imaginary == 0) {
      return;
    }
    double[] cosines = phases[0][index];
    double[] sines = phases[1][index];
    double[] reals = sums[row];
    double[] imaginaries = sums[row + 1];
    for (int at = 0; at < reals.length; at++) {
      reals[at] += real * cosines[at] - imaginary * sines[at];
    }
    for (int at = 0; at < reals.length; at++) {
      imaginaries[at] += real * sines[at] + imaginary * cosines[at];
    }
  }
}
