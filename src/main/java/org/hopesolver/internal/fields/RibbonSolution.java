package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The field of a structure that does not vary along y. Its orders are summed along x, and along y
 * it has the incident wave's phase.
 */
final class RibbonSolution extends FieldSolution {
  private final Spectra spectra;
  private final @Nullable EstimatedField comparison;

  RibbonSolution(
      Structure structure,
      LayerHeights heights,
      Spectra spectra,
      @Nullable EstimatedField comparison,
      Powers powers,
      Accuracy accuracy) {
    super(structure, heights, powers, accuracy);
    this.spectra = spectra;
    this.comparison = comparison;
  }

  /** Returns the solution that a refinement came to, with the status that it earns. */
  static RibbonSolution of(
      Structure structure,
      LayerHeights heights,
      Judged<EstimatedField> best,
      Powers powers,
      Method method,
      double clearance,
      SolverSettings settings) {
    double tolerance = settings.tolerance();
    Status status = powers.checked(best.status(tolerance), structure, tolerance);
    Accuracy accuracy = new Accuracy(method, status, clearance, best.error(), tolerance);
    return new RibbonSolution(
        structure, heights, best.field().solved(), best.field(), powers, accuracy);
  }

  Spectra spectra() {
    return spectra;
  }

  @Override
  boolean hasErrors() {
    return comparison != null;
  }

  /** Many heights share the machine's threads. A single one stays on the caller's. */
  @Override
  List<FieldRow> fieldsAt(double[] x, double[] y, List<Place> places) {
    return (places.size() > 1 ? places.parallelStream() : places.stream())
        .map(place -> row(place, x, y))
        .toList();
  }

  @Override
  CurrentRow summedCurrent(int layer, double[] x, double[] y) {
    List<Harmonics> current = spectra.current(layer);
    Complex[] across = has(Component.EX) ? values(current.get(0), x, y) : zeros(x, y);
    Complex[] along =
        has(Component.EY) ? values(current.get(current.size() - 1), x, y) : zeros(x, y);
    return new CurrentRow(across, along, errors(current, change -> change.current(layer), x, y));
  }

  @Override
  ChargeRow summedCharge(int layer, double[] x, double[] y) {
    Harmonics charge = chargeOf(spectra.current(layer));
    return new ChargeRow(
        values(charge, x, y),
        errors(List.of(charge), change -> List.of(chargeOf(change.current(layer))), x, y));
  }

  private FieldRow row(Place place, double[] x, double[] y) {
    List<Harmonics> fields = spectra.fields(place);
    List<Component> present = spectra.components();
    Map<Component, Complex[]> components = new EnumMap<>(Component.class);
    for (int part = 0; part < present.size(); part++) {
      components.put(present.get(part), values(fields.get(part), x, y));
    }
    return new FieldRow(components, errors(fields, change -> change.fields(place), x, y));
  }

  /** In each order the charge is k·Z₀J/k₀. */
  private Harmonics chargeOf(List<Harmonics> current) {
    Harmonics across = current.get(0);
    Harmonics along = current.get(current.size() - 1);
    Harmonics charge = across.blank();
    for (int order = charge.orders().first(); order <= charge.orders().last(); order++) {
      double wavenumberX = has(Component.EX) ? across.wavenumberOf(order) : 0;
      Complex divergence =
          across
              .coefficient(order)
              .times(wavenumberX)
              .plus(along.coefficient(order).times(spectra.wavenumberY()));
      charge.add(order, divergence.times(1 / spectra.wavenumber()));
    }
    return charge;
  }

  private boolean has(Component component) {
    return spectra.components().contains(component);
  }

  private Complex[] values(Harmonics function, double[] x, double[] y) {
    Complex[] line = function.at(x);
    Complex[] values = new Complex[x.length * y.length];
    for (int j = 0; j < y.length; j++) {
      double angle = spectra.wavenumberY() * y[j];
      Complex phase = new Complex(Math.cos(angle), Math.sin(angle));
      for (int i = 0; i < x.length; i++) {
        values[j * x.length + i] = angle == 0 ? line[i] : line[i].times(phase);
      }
    }
    return values;
  }

  private static Complex[] zeros(double[] x, double[] y) {
    return Collections.nCopies(x.length * y.length, Complex.ZERO).toArray(new Complex[0]);
  }

  private double[] errors(
      List<Harmonics> values, Function<Spectra, List<Harmonics>> quantity, double[] x, double[] y) {
    double[] line =
        comparison == null
            ? Arrays.stream(x).map(position -> Double.NaN).toArray()
            : comparison.errors(values, quantity, x);
    return IntStream.range(0, x.length * y.length).mapToDouble(at -> line[at % x.length]).toArray();
  }
}
