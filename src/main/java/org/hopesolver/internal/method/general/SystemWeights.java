package org.hopesolver.internal.method.general;

import java.util.Arrays;
import java.util.Map;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.optics.general.GreenFunction;
import org.hopesolver.internal.optics.general.Illumination;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Puts a point's stack and sheets into the weights of a {@link SystemScheme}. It also notes what
 * {@link SystemRadiation} needs to turn the answers into waves. For one thread.
 */
public final class SystemWeights {
  private final PatternedStack stack;
  private final MaterialTable points;
  final GreenFunction green;
  private final int[] faces;
  private final SheetCoupling[] sheets;
  private final Matrix2 block = new Matrix2();
  final Illumination light;

  /** Makes the weights for those of a table's points that have this stack. */
  public SystemWeights(PatternedStack stack, MaterialTable points) {
    this.stack = stack;
    this.points = points;
    green = new GreenFunction(stack, points);
    light = new Illumination(stack, points, green);
    faces = stack.patterns().stream().mapToInt(PatternedStack.Pattern::layer).toArray();
    sheets = new SheetCoupling[faces.length];
    Arrays.setAll(sheets, sheet -> new SheetCoupling());
  }

  /** Fills a slot's weights from a point. */
  public void weigh(SystemScheme scheme, int point, SystemBatch batch, int slot) {
    weigh(scheme, point, batch, slot, null);
  }

  /**
   * Fills a slot's weights.
   *
   * @param shunts unless null, receives the index of each exact order that lies near a pole of Z,
   *     with the conductance that was put in the patterned sheets' places to remove that pole
   */
  void weigh(
      SystemScheme scheme,
      int point,
      SystemBatch batch,
      int slot,
      @Nullable Map<Integer, Double> shunts) {
    SystemTables tables = scheme.tables;
    double[] numbers = batch.amplitudes();
    int start = batch.firstWeightOf(slot);
    numbers[start] = scheme.blochArgument(points, point);
    numbers[start + 1] = 0;
    light.at(point);
    for (int sheet = 0; sheet < sheets.length; sheet++) {
      PatternedStack.Pattern pattern = stack.patterns().get(sheet);
      if (pattern.region().isPresent()) {
        sheets[sheet].invert(points.tensor(pattern, point, block));
      } else {
        sheets[sheet].split(points.tensor(pattern, point, block));
      }
      Matrix2 resistivity = sheets[sheet].resistivity;
      int at = start + 2 * SystemTables.weightOfSheet(sheet);
      resistivity.store(numbers, at, 4);
      numbers[at + 8] = Math.abs(resistivity.xxRe) + Math.abs(resistivity.xxIm);
      numbers[at + 9] = 0;
      numbers[at + 10] = Math.abs(resistivity.yyRe) + Math.abs(resistivity.yyIm);
      numbers[at + 11] = 0;
    }
    for (int index = 0; index < tables.samples.size(); index++) {
      int at = start + 2 * tables.weightOfSample(index);
      atSample(tables.samples.get(index), point, numbers[start]).evaluate(false, 0);
      if (tables.samples.get(index) instanceof Basis.Across sample) {
        storeAcross(sample, numbers, at);
      } else {
        storePolar(numbers, at);
      }
    }
    int open = 0;
    for (int index = 0; index < tables.orders.size(); index++) {
      Order order = tables.orders.get(index);
      boolean leaves = open < scheme.openIndices.length && scheme.openIndices[open] == index;
      green
          .atOrder(point, order.x() - scheme.shift.x(), order.y() - scheme.shift.y())
          .evaluate(leaves, 0);
      if (shunts != null && shunts.size() < Tuning.Galerkin.MOST_POLES && isPole()) {
        shunts.put(index, usualAdmittance());
        green.evaluate(leaves, usualAdmittance());
      }
      for (int source = 0; source < sheets.length; source++) {
        Matrix2[] impedances = green.impedances(faces[source]);
        storeColumn(impedances, source, -1, numbers, start + 2 * scheme.weightOfOrder(index));
        if (leaves) {
          int probes = start + 2 * scheme.weightOfProbe(open * scheme.orderProbes);
          storeProbes(impedances, source, scheme.openOrders.get(open), numbers, probes);
        }
      }
      if (leaves) {
        noteEfficiencies(numbers, SystemRadiation.efficienciesOf(batch, slot, open++));
      }
      if (index == scheme.litIndex) {
        illuminate(numbers, start + 2 * scheme.weightOfSource(0), batch.firstHostNumberOf(slot));
      }
    }
  }

  /** Returns how the last point's conductivity on a sheet was split. */
  SheetCoupling coupling(int sheet) {
    return sheets[sheet];
  }

  /** Moves the Green's function to a sample's wavevector, at some Bloch argument. */
  GreenFunction atSample(Basis.Sample sample, int point, double argument) {
    double step = points.orderStep[point];
    if (sample instanceof Basis.Across across) {
      return green.atWavevector(point, across.wavenumberAt(argument) * step, points.blochY(point));
    }
    Basis.Polar polar = (Basis.Polar) sample;
    return green.atWavevector(point, polar.x() * step, polar.y() * step);
  }

  private void storePolar(double[] numbers, int at) {
    int rowStep = 4 * sheets.length;
    for (int source = 0; source < sheets.length; source++) {
      Matrix2[] impedances = green.impedances(faces[source]);
      for (int sheet = 0; sheet < sheets.length; sheet++) {
        impedances[faces[sheet]].store(numbers, at + 2 * sheet * rowStep + 4 * source, rowStep);
      }
    }
  }

  /** A half sum comes just before its half difference, and the two are filled together. */
  private void storeAcross(Basis.Across sample, double[] numbers, int at) {
    for (int source = 0; source < sheets.length; source++) {
      storeColumn(green.impedances(faces[source]), source, 1, numbers, at);
    }
    int length = sample.parity() < 0 ? Matrix2.LENGTH * sheets.length * sheets.length : 0;
    for (int entry = at; entry < at + length; entry++) {
      double ahead = numbers[entry - length];
      numbers[entry - length] = (ahead + numbers[entry]) / 2;
      numbers[entry] = (ahead - numbers[entry]) / 2;
    }
  }

  /** Stores ±U Z L along x and y on each sheet, for a current on one. */
  private void storeColumn(
      Matrix2[] impedances, int source, double sign, double[] numbers, int start) {
    int rowStep = 4 * sheets.length;
    double cosine = green.cosine();
    double sine = green.sine();
    for (int sheet = 0; sheet < sheets.length; sheet++) {
      block
          .set(impedances[faces[sheet]])
          .mixRows(sign * cosine, -sign * sine, sign * sine, sign * cosine);
      driving(sheet, fromUnknown(source, block))
          .store(numbers, start + 2 * sheet * rowStep + 4 * source, rowStep);
    }
  }

  /**
   * Stores what a sheet's current adds to the TM and the TE amplitude on each side, but for a sign.
   */
  private void storeProbes(
      Matrix2[] impedances, int source, Order order, double[] numbers, int start) {
    int rowStep = 4 * sheets.length;
    // The light's own phase counts from the cell's corner too.
    double phase = order.cornerPhase() * light.lighting().order().cornerPhase();
    for (int side = 0; side < stack.sides(); side++) {
      light.toAmplitudes(block.set(impedances[light.faceOf(side)]), phase);
      fromUnknown(source, block).store(numbers, start + 2 * side * rowStep + 4 * source, rowStep);
    }
  }

  /** Stores the field on each sheet and the waves that leave, both without the patterned sheets. */
  private void illuminate(double[] numbers, int sources, int bare) {
    Matrix2[] impedances = green.impedances(light.faceOf(light.lighting().side()));
    for (int sheet = 0; sheet < sheets.length; sheet++) {
      block.setProduct(impedances[faces[sheet]], light.drive);
      Matrix2 e =
          driving(
              sheet, block.mixRows(green.cosine(), -green.sine(), green.sine(), green.cosine()));
      // A source's weights are a column of that.
      block.set(e.xxRe, e.xxIm, e.yxRe, e.yxIm, e.xyRe, e.xyIm, e.yyRe, e.yyIm);
      block.store(numbers, sources + 4 * sheet, 4 * sheets.length);
    }
    for (int side = 0; side < stack.sides(); side++) {
      block
          .setProduct(impedances[light.faceOf(side)], light.drive)
          .add(side == light.lighting().side() ? -1 : 0, light.field);
      light.toAmplitudes(block, 1).store(numbers, bare + side * Matrix2.LENGTH, 4);
    }
  }

  /**
   * Notes the share of the incident power that each wave of the order carries at a unit amplitude.
   */
  private void noteEfficiencies(double[] numbers, int at) {
    for (int place = 0; place < 2 * stack.sides(); place++) {
      numbers[at + place] = light.efficiency(place / 2, place % 2);
    }
  }

  /**
   * Multiplies from the right by what makes a sheet's current, along TM and TE, from its unknown.
   */
  Matrix2 fromUnknown(int sheet, Matrix2 matrix) {
    matrix.mixColumns(green.cosine(), green.sine(), -green.sine(), green.cosine());
    return sheets[sheet].mixes ? matrix.setProduct(matrix, sheets[sheet].current) : matrix;
  }

  /** Multiplies a field along x and y from the left by what makes it drive a sheet's unknown. */
  private Matrix2 driving(int sheet, Matrix2 matrix) {
    return sheets[sheet].mixes ? matrix.setProduct(sheets[sheet].field, matrix) : matrix;
  }

  /** Away from a pole, Z is about |k|/ε or less. */
  private double usualAdmittance() {
    return 1 / (1 + Math.sqrt(Math.abs(green.topNormalSquared())));
  }

  private boolean isPole() {
    return Arrays.stream(faces)
        .anyMatch(
            face -> green.impedances(face)[face].size() * usualAdmittance() > Tuning.Galerkin.POLE);
  }
}
