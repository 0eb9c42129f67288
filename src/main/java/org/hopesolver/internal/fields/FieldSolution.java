package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * One point's solved field, which gives its values anywhere. Threads may share it.
 *
 * <p>Positions are in µm. A row holds a value for each pair of an x and a y, with x varying
 * fastest.
 */
public abstract sealed class FieldSolution permits RibbonSolution, LatticeSolution {
  /** The most values in a row. */
  private static final long MOST_POSITIONS = 1 << 28;

  final Structure structure;
  final LayerHeights heights;
  private final Powers powers;
  private final Accuracy accuracy;

  FieldSolution(Structure structure, LayerHeights heights, Powers powers, Accuracy accuracy) {
    this.structure = structure;
    this.heights = heights;
    this.powers = powers;
    this.accuracy = accuracy;
  }

  /** Returns R and T. */
  public final Powers powers() {
    return powers;
  }

  /** Returns how far the field can be trusted. */
  public final Accuracy accuracy() {
    return accuracy;
  }

  /**
   * Returns the fields over x and y: a row for each height.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public final List<FieldRow> fields(double[] x, double[] y, double... z) {
    requireFinite("z", z);
    requirePlane(x, y);
    return fieldsAt(x, y, Arrays.stream(z).mapToObj(heights::placeOf).toList());
  }

  /**
   * Returns the current over x and y in one of the structure's layers, counted from 0.
   *
   * @throws IllegalArgumentException if that layer is not a sheet, or a position is not finite
   */
  public final CurrentRow current(int layer, double[] x, double[] y) {
    int[] gaps = gaps(layer, x, y);
    CurrentRow row = summedCurrent(heights.inStack(layer), x, y);
    for (int gap : gaps) {
      row.x()[gap] = Complex.ZERO;
      row.y()[gap] = Complex.ZERO;
      row.errors()[gap] = 0;
    }
    return row;
  }

  /**
   * Returns the charge over x and y in one of the structure's layers, counted from 0.
   *
   * @throws IllegalArgumentException if that layer is not a sheet, or a position is not finite
   */
  public final ChargeRow charge(int layer, double[] x, double[] y) {
    int[] gaps = gaps(layer, x, y);
    ChargeRow row = summedCharge(heights.inStack(layer), x, y);
    for (int gap : gaps) {
      row.values()[gap] = Complex.ZERO;
      row.errors()[gap] = 0;
    }
    return row;
  }

  /** Returns whether its values come with errors, as they do unless the resolution is fixed. */
  abstract boolean hasErrors();

  abstract List<FieldRow> fieldsAt(double[] x, double[] y, List<Place> places);

  /** Returns the sum over the orders of the current in a layer of the stack. */
  abstract CurrentRow summedCurrent(int layer, double[] x, double[] y);

  /** Returns the same for its charge. */
  abstract ChargeRow summedCharge(int layer, double[] x, double[] y);

  static void requireFinite(String name, double... coordinates) {
    for (double coordinate : coordinates) {
      if (!Double.isFinite(coordinate)) {
        throw new IllegalArgumentException(name + " must be finite, but is " + coordinate);
      }
    }
  }

  private static void requirePlane(double[] x, double[] y) {
    requireFinite("x", x);
    requireFinite("y", y);
    if ((long) x.length * y.length > MOST_POSITIONS) {
      throw new IllegalArgumentException(
          "%s by %s positions are too many at once".formatted(x.length, y.length));
    }
  }

  /**
   * Returns the positions that lie in a sheet's gaps, where the sum over orders gives only its own
   * error. A fixed grid's is left to be seen.
   */
  private int[] gaps(int layer, double[] x, double[] y) {
    List<Layer> layers = structure.layers();
    if (layer < 0 || layer >= layers.size() || !(layers.get(layer) instanceof Sheet sheet)) {
      throw new IllegalArgumentException(
          "the layer at index " + layer + " is not a sheet; the first layer's index is 0");
    }
    requirePlane(x, y);
    if (!hasErrors() || !sheet.isPatterned()) {
      return new int[0];
    }
    SheetCover cover = new SheetCover(structure, layer);
    return IntStream.range(0, x.length * y.length)
        .filter(index -> cover.inGap(x[index % x.length], y[index / x.length]))
        .toArray();
  }
}
