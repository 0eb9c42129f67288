package org.hopesolver.internal.basis.modes;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.model.Complex;

/**
 * The transforms of some real currents on a grid, up to an order. Order -G holds the conjugate of
 * G, so only p ≥ 0 is kept. They are kept as floats, whose rounding is far below the grid's error.
 */
final class ModeSpectra {
  private final GridSize size;
  private final UnitCell cell;
  private final int mostColumn;
  private final int mostRow;

  /** 2 for Re and Im, or 1 where the transforms are real. */
  private final int halves;

  /** For each function: by row, then column, then half, then axis. */
  private final float[][] values;

  /** Makes room for so many functions, in all the grid's orders. */
  ModeSpectra(GridSize size, UnitCell cell, int functions, boolean real) {
    this(size, cell, functions, real ? 1 : 2, size.columns() / 2, size.rows() / 2);
  }

  private ModeSpectra(
      GridSize size, UnitCell cell, int functions, int halves, int mostColumn, int mostRow) {
    this.size = size;
    this.cell = cell;
    this.halves = halves;
    this.mostColumn = mostColumn;
    this.mostRow = mostRow;
    values = new float[functions][2 * halves * (mostColumn + 1) * (2 * mostRow + 1)];
  }

  /** Returns a copy that reaches only as far as a |G|. */
  ModeSpectra within(double reach) {
    ModeSpectra near =
        new ModeSpectra(
            size,
            cell,
            values.length,
            halves,
            (int) Math.min(mostColumn, reach + 1),
            (int) Math.min(mostRow, reach * size.height() + 1));
    for (int function = 0; function < values.length; function++) {
      for (int row = -near.mostRow; row <= near.mostRow; row++) {
        System.arraycopy(
            values[function],
            placeOf(0, row),
            near.values[function],
            near.placeOf(0, row),
            2 * halves * (near.mostColumn + 1));
      }
    }
    return near;
  }

  /**
   * Takes a function from the transform of j_x + ij_y over the cells. Each component's own follows
   * from that at G and -G, with the phase of its faces' place.
   *
   * @param odd whether the function is taken times -i
   */
  void set(int function, double[] spectrum, boolean odd) {
    int cells = size.cells();
    Complex[] alongX =
        IntStream.rangeClosed(0, mostColumn)
            .mapToObj(column -> Complex.unitAtDegrees(-180.0 * column / size.columns()))
            .toArray(Complex[]::new);
    MutableComplex value = new MutableComplex();
    for (int row = -mostRow; row <= mostRow; row++) {
      Complex alongY = Complex.unitAtDegrees(-180.0 * row / size.rows());
      Complex common =
          alongY.times(odd ? new Complex(0, -0.5 / cells) : new Complex(0.5 / cells, 0));
      for (int column = 0; column <= mostColumn; column++) {
        int own = size.neighbour(0, column, row);
        int opposite = size.neighbour(0, -column, -row);
        for (int axis = 0; axis < 2; axis++) {
          if (axis == 0) {
            value.set(
                spectrum[own] + spectrum[opposite],
                spectrum[cells + own] - spectrum[cells + opposite]);
          } else {
            value.set(
                spectrum[cells + own] + spectrum[cells + opposite],
                spectrum[opposite] - spectrum[own]);
          }
          Complex face = axis == 0 ? alongX[column] : alongY;
          value
              .multiply(common.real(), common.imaginary())
              .multiply(alongX[column].real(), alongX[column].imaginary())
              .multiply(face.real(), face.imaginary());
          values[function][placeOf(column, row) + axis] = (float) value.real;
          if (halves == 2) {
            values[function][placeOf(column, row) + 2 + axis] = (float) value.imaginary;
          }
        }
      }
    }
  }

  /**
   * Returns an order's share in a sum over the grid's: a half for each side of the grid on which it
   * lies, and 0 beyond them.
   */
  double share(Order order) {
    return (1 - Integer.signum(Math.abs(order.x()) - mostColumn))
        * (1 - Integer.signum(Math.abs(rowOf(order)) - mostRow))
        / 4.0;
  }

  /**
   * Returns Re and, unless they are real, Im of each function's x and y in an order.
   *
   * @param odd which functions are taken times -i, so that they change their sign at -G
   */
  double[][] at(Order order, IntPredicate odd) {
    double[][] parts = new double[halves][2 * values.length];
    int sign = order.x() < 0 ? -1 : 1;
    int at = placeOf(sign * order.x(), sign * rowOf(order));
    for (int function = 0; function < values.length && share(order) > 0; function++) {
      for (int half = 0; half < halves; half++) {
        int factor = sign < 0 && (half == 1 || odd.test(function)) ? -1 : 1;
        parts[half][2 * function] = factor * values[function][at + 2 * half];
        parts[half][2 * function + 1] = factor * values[function][at + 2 * half + 1];
      }
    }
    return parts;
  }

  /** The hexagonal lattice's order (p, q) is the rectangle's (p, 2q - p). */
  private int rowOf(Order order) {
    return cell.cellsInRectangle() == 1 ? order.y() : 2 * order.y() - order.x();
  }

  private int placeOf(int column, int row) {
    return 2 * halves * ((row + mostRow) * (mostColumn + 1) + column);
  }
}
