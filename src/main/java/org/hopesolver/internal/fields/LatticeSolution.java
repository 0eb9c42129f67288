package org.hopesolver.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.tuning.LatticeFieldTuning;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Structure;

/** The field of patterns in two directions, whose orders are summed over the whole lattice. */
final class LatticeSolution extends FieldSolution {
  private final LatticeField field;

  /** Whether the orders reach far enough to show the narrowest shape on its own sheet. */
  private final boolean sharp;

  LatticeSolution(
      Structure structure, LatticeField field, boolean sharp, Powers powers, Accuracy accuracy) {
    super(structure, field.media().heights(), powers, accuracy);
    this.field = field;
    this.sharp = sharp;
  }

  @Override
  boolean hasErrors() {
    return true;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // A sample has its components in the same order.
  List<FieldRow> fieldsAt(double[] x, double[] y, List<Place> places) {
    List<LatticeField.Sampled> all = field.fields(x, y, places);
    List<FieldRow> rows = new ArrayList<>();
    for (LatticeField.Sampled sampled : all) {
      Map<Component, Complex[]> components = new EnumMap<>(Component.class);
      for (Component component : Component.values()) {
        components.put(component, sampled.components()[component.ordinal()]);
      }
      rows.add(new FieldRow(components, errorsOf(sampled, places.get(rows.size()).z())));
    }
    return rows;
  }

  @Override
  CurrentRow summedCurrent(int layer, double[] x, double[] y) {
    LatticeField.Sampled current = onSheet(layer, x, y, 2, order -> order.current(layer));
    return new CurrentRow(
        current.components()[0], current.components()[1], errorsOf(current, heights.top(layer)));
  }

  @Override
  ChargeRow summedCharge(int layer, double[] x, double[] y) {
    LatticeField.Sampled charge = onSheet(layer, x, y, 1, order -> List.of(order.charge(layer)));
    return new ChargeRow(charge.components()[0], errorsOf(charge, heights.top(layer)));
  }

  private LatticeField.Sampled onSheet(
      int layer, double[] x, double[] y, int count, Function<OrderField, List<Complex>> parts) {
    LatticeField.Sampled sampled =
        field
            .sample(x, y, count, List.of(new LatticeField.Quantity(heights.top(layer), parts)))
            .get(0);
    if (field.media().stack().functions() == PatternedStack.Functions.MODES) {
      Arrays.setAll(
          sampled.errors(), at -> LatticeFieldTuning.GRID_SHEET_MARGIN * sampled.errors()[at]);
    }
    return sampled;
  }

  /** Where every sum blurs a shape away, their changes say nothing of the field close to it. */
  private double[] errorsOf(LatticeField.Sampled sampled, double z) {
    double blur = structure.period().orElseThrow().inMicrometres() / field.solved().reach;
    if (!sharp && field.media().distanceFromPatterns(z) < blur) {
      Arrays.fill(sampled.errors(), Double.POSITIVE_INFINITY);
    }
    return sampled.errors();
  }
}
