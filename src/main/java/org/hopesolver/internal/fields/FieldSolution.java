package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.jspecify.annotations.Nullable;

/** One point's solved field, which gives its values anywhere. Threads may share it. */
public final class FieldSolution {
  private final Spectra spectra;
  private final @Nullable EstimatedField comparison;
  private final Powers powers;
  private final Accuracy accuracy;
  private final Problem problem;
  private final LayerHeights heights;

  FieldSolution(
      Spectra spectra, @Nullable EstimatedField comparison, Powers powers, Accuracy accuracy) {
    this.spectra = spectra;
    this.comparison = comparison;
    this.powers = powers;
    this.accuracy = accuracy;
    problem = spectra.waves().media.stack().problem();
    heights = spectra.waves().heights;
  }

  /** Returns R and T. */
  public Powers powers() {
    return powers;
  }

  /** Returns how far the field can be trusted. */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** Returns U, on the surface of the first medium. */
  public Harmonics upperTrace() {
    return spectra.trace(true);
  }

  /** Returns W, on the surface of the last. */
  public Harmonics lowerTrace() {
    return spectra.trace(false);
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
    List<Component> present = Component.of(problem.polarization());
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
    List<Layer> layers = problem.structure().layers();
    if (layer < 0 || layer >= layers.size() || !(layers.get(layer) instanceof Sheet sheet)) {
      throw new IllegalArgumentException(
          "the layer at index " + layer + " is not a sheet; the first layer's index is 0");
    }
    int inStack = heights.inStack(layer);
    Harmonics current = spectra.current(inStack);
    Complex[] values = current.at(x);
    double[] errors = errors(List.of(current), change -> List.of(change.current(inStack)), x);
    // In a gap the sum over orders gives only its own error. A fixed grid's is left to be seen.
    for (int i = 0; i < x.length && comparison != null && sheet.isPatterned(); i++) {
      double turns = x[i] / problem.structure().period().map(Length::inMicrometres).orElseThrow();
      if (inGap(sheet, turns)) {
        values[i] = Complex.ZERO;
        errors[i] = 0;
      }
    }
    return new CurrentRow(values, errors);
  }

  static void requireFinite(String name, double coordinate) {
    if (!Double.isFinite(coordinate)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + coordinate);
    }
  }

  /** A lone zero of X, where a nonlocal sheet still carries current, is no gap. */
  private static boolean inGap(Sheet sheet, double turns) {
    return Arrays.stream(new double[] {turns - 1e-7, turns, turns + 1e-7})
        .allMatch(near -> sheet.envelope().at((near - Math.floor(near)) % 1) == 0);
  }

  private double[] errors(
      List<Harmonics> values, Function<Spectra, List<Harmonics>> quantity, double[] x) {
    return comparison == null
        ? Arrays.stream(x).map(position -> Double.NaN).toArray()
        : comparison.errors(values, quantity, x);
  }
}
