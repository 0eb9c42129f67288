package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Method;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;

/** One point's solved field, which gives its values anywhere. Threads may share it. */
public final class FieldSolution {
  private final Spectra spectra;
  private final @Nullable EstimatedField comparison;
  private final Powers powers;
  private final Accuracy accuracy;
  private final Structure structure;
  private final LayerHeights heights;

  FieldSolution(
      Structure structure,
      LayerHeights heights,
      Spectra spectra,
      @Nullable EstimatedField comparison,
      Powers powers,
      Accuracy accuracy) {
    this.spectra = spectra;
    this.comparison = comparison;
    this.powers = powers;
    this.accuracy = accuracy;
    this.structure = structure;
    this.heights = heights;
  }

  /** Returns the solution that a refinement came to, with the status that it earns. */
  static FieldSolution of(
      Structure structure,
      LayerHeights heights,
      EstimatedField.Judged best,
      Powers powers,
      Method method,
      double clearance,
      SolverSettings settings) {
    Status status = best.error() <= settings.tolerance() ? Status.OK : Status.UNCONVERGED;
    Accuracy accuracy =
        new Accuracy(method, powers.checked(status, structure, settings), clearance, best.error());
    return new FieldSolution(
        structure, heights, best.field().solved(), best.field(), powers, accuracy);
  }

  /** Returns R and T. */
  public Powers powers() {
    return powers;
  }

  /** Returns how far the field can be trusted. */
  public Accuracy accuracy() {
    return accuracy;
  }

  Spectra spectra() {
    return spectra;
  }

  /**
   * Returns the fields along x at one height, all in µm.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public FieldRow row(double z, double... x) {
    requireFinite("z", z);
    Place place = heights.placeOf(z);
    List<Harmonics> fields = spectra.fields(place);
    List<Component> present = spectra.components();
    Map<Component, Complex[]> components = new EnumMap<>(Component.class);
    for (int part = 0; part < present.size(); part++) {
      components.put(present.get(part), fields.get(part).at(x));
    }
    return new FieldRow(components, errors(fields, change -> change.fields(place), x));
  }

  /**
   * Returns the current along x in one of the structure's layers, counted from 0.
   *
   * @throws IllegalArgumentException if that layer is not a sheet, or a position is not finite
   */
  public CurrentRow current(int layer, double... x) {
    List<Layer> layers = structure.layers();
    if (layer < 0 || layer >= layers.size() || !(layers.get(layer) instanceof Sheet sheet)) {
      throw new IllegalArgumentException(
          "the layer at index " + layer + " is not a sheet; the first layer's index is 0");
    }
    int inStack = heights.inStack(layer);
    List<Harmonics> current = spectra.current(inStack);
    Complex[] across =
        spectra.components().contains(Component.EX) ? current.get(0).at(x) : zeros(x.length);
    Complex[] along =
        spectra.components().contains(Component.EY)
            ? current.get(current.size() - 1).at(x)
            : zeros(x.length);
    double[] errors = errors(current, change -> change.current(inStack), x);
    SheetCover cover = new SheetCover(structure, sheet);
    // In a gap the sum over orders gives only its own error. A fixed grid's is left to be seen.
    for (int i = 0; i < x.length && comparison != null && sheet.isPatterned(); i++) {
      if (cover.inGap(x[i])) {
        across[i] = Complex.ZERO;
        along[i] = Complex.ZERO;
        errors[i] = 0;
      }
    }
    return new CurrentRow(across, along, errors);
  }

  static void requireFinite(String name, double coordinate) {
    if (!Double.isFinite(coordinate)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + coordinate);
    }
  }

  private static Complex[] zeros(int count) {
    return Collections.nCopies(count, Complex.ZERO).toArray(new Complex[0]);
  }

  private double[] errors(
      List<Harmonics> values, Function<Spectra, List<Harmonics>> quantity, double[] x) {
    return comparison == null
        ? Arrays.stream(x).map(position -> Double.NaN).toArray()
        : comparison.errors(values, quantity, x);
  }
}
