package org.hopesolver.internal.method.general;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.general.Illumination;
import org.hopesolver.internal.optics.general.LayerLosses;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;

/**
 * Finds what each layer absorbs from a point's solved currents. See "Each layer's absorption" in
 * docs/mathematics.md. For one thread.
 *
 * <p>A layer's loss is Σ j†Wj over all orders, where W is as smooth in the wavevector as Z is. So
 * the tables that sum j†Zj serve here too, with W at their samples.
 */
public final class SystemLosses {
  private final PatternedStack stack;
  private final MaterialTable points;
  private final SystemWeights weights;
  private final LayerLosses losses;
  private final List<SystemScheme> classes;
  private final List<PivotedSystem> systems;
  private final boolean caresForPoles;
  private final SystemScheme scheme;
  private final SystemTables tables;
  private final SystemBatch batch;
  private final int sheets;

  /**
   * For each weight of the tables, the c†Tc that it multiplies, as a form between the two sources.
   */
  private final Matrix2[] products;

  /** For each sheet, Σ x_x† E_y over all orders, where x is its unknown. */
  private final Matrix2[] crossSums;

  private final LayerLosses.Field[] fields;
  private final Matrix2 scratch = new Matrix2();
  private final Matrix2 form = new Matrix2();
  private final double[] entries = new double[Matrix2.LENGTH];

  /**
   * Prepares for the points of one choice.
   *
   * @param classes its systems, whose currents add up and lose their power apart
   */
  public SystemLosses(
      PatternedStack stack,
      MaterialTable points,
      List<SystemScheme> classes,
      boolean caresForPoles) {
    this.stack = stack;
    this.points = points;
    this.classes = classes;
    this.caresForPoles = caresForPoles;
    weights = new SystemWeights(stack, points);
    losses = new LayerLosses(stack, points, weights.green);
    systems = classes.stream().map(one -> new PivotedSystem(one, weights)).toList();
    scheme = classes.get(0);
    tables = scheme.tables;
    batch = new SystemBatch(scheme, 1, SystemRadiation.hostNumbers(scheme), new Arena());
    sheets = stack.patterns().size();
    products = Matrix2.array(scheme.weightOfOrder(0));
    crossSums = Matrix2.array(sheets);
    fields = new LayerLosses.Field[Math.max(1, sheets)];
    Arrays.setAll(fields, sheet -> losses.new Field());
  }

  /** Gives a point's result its losses. */
  public void addTo(Scattering result, int point) {
    systems.forEach(system -> system.solveUnknowns(point, batch, 0, caresForPoles));
    boolean farOrders =
        losses.anyAt(point)
            || !stack.profiles().isEmpty()
            || IntStream.range(0, sheets).anyMatch(sheet -> weights.coupling(sheet).mixes);
    Stream.of(products, crossSums).flatMap(Arrays::stream).forEach(sum -> sum.setDiagonal(0, 0));
    for (int index = 0; index < classes.size(); index++) {
      for (SystemTables.Patch patch : classes.get(index).tables.patches) {
        addProducts(classes.get(index).tables, patch, systems.get(index), farOrders);
      }
    }
    result.startLosses(stack.kinds().size());
    for (int order = 0; order < tables.orders.size(); order++) {
      if (farOrders || order == scheme.litIndex) {
        addOrder(order, point, result);
      }
    }
    for (int sheet = 0; sheet < sheets; sheet++) {
      addOhmic(sheet, point, result);
      if (!stack.profiles().isEmpty()) {
        addTips(sheet, point, result);
      }
    }
    for (int sample = 0; sample < tables.samples.size() && farOrders; sample++) {
      addSample(sample, point, result);
    }
  }

  /**
   * Multiplies a patch's tables from both sides by the coefficients. Where M is symmetric, each
   * entry stands for its mirror image too.
   */
  private void addProducts(
      SystemTables own, SystemTables.Patch patch, PivotedSystem system, boolean farOrders) {
    double[][] coefficients = {system.coefficients(0), system.coefficients(1)};
    int terms = patch.terms();
    // For each term, the sum over the entries off the diagonal, and that over those on it.
    Matrix2[] sums = Matrix2.array(2 * terms);
    int[] wanted =
        IntStream.range(0, terms)
            .filter(
                term ->
                    farOrders || own.termWeights[patch.firstTerm() + term] < own.weightOfSample(0))
            .toArray();
    for (int entry = 0; entry < patch.entries() && wanted.length > 0; entry++) {
      int row = own.targets[patch.firstEntry() + entry] / own.rowStep();
      int column = own.targets[patch.firstEntry() + entry] % own.rowStep();
      if (column < own.size) {
        boolean flipped = own.symmetric && own.firstComponents[row] != patch.rowComponent();
        outerProduct(coefficients, flipped ? column : row, flipped ? row : column);
        for (int term : wanted) {
          sums[2 * term + (row == column ? 1 : 0)].add(
              own.values[patch.firstValue() + SystemTables.placeOf(entry, term, terms)], form);
        }
      }
    }
    MutableComplex factor = new MutableComplex();
    for (int term : wanted) {
      int weight = own.termWeights[patch.firstTerm() + term];
      system.timesPolynomial(factor.set(1, 0), own.termPolynomials[patch.firstTerm() + term]);
      products[weight].add(
          factor.real, factor.imaginary, sums[2 * term + 1].add(1, sums[2 * term]));
      if (own.symmetric) {
        products[transposed(weight)].add(factor.real, scratch.setAdjoint(sums[2 * term]));
      }
    }
  }

  /**
   * Sets the form to the conjugate of one function's coefficient for each source, times another's.
   */
  private void outerProduct(double[][] coefficients, int row, int column) {
    for (int entry = 0; entry < 4; entry++) {
      double[] left = coefficients[entry / 2];
      double[] right = coefficients[entry % 2];
      entries[2 * entry] =
          left[2 * row] * right[2 * column] + left[2 * row + 1] * right[2 * column + 1];
      entries[2 * entry + 1] =
          left[2 * row] * right[2 * column + 1] - left[2 * row + 1] * right[2 * column];
    }
    form.load(entries, 0, 4);
  }

  /**
   * Returns the weight that has the row and the column of another exchanged. A symmetric M has no
   * resistivity off the diagonal.
   */
  private int transposed(int weight) {
    int place = weight - tables.weightOfSample(0);
    int count = tables.components;
    int within = place % (count * count);
    return place < 0 ? weight : weight - within + within % count * count + within / count;
  }

  private void addOrder(int index, int point, Scattering result) {
    Matrix2[] own = Matrix2.array(sheets);
    Matrix2[] whole = Matrix2.array(sheets);
    for (PivotedSystem system : systems) {
      system.addCurrents(index, false, own);
    }
    Order order = tables.orders.get(index);
    double shunt = systems.get(0).shunt(order);
    if (shunt != 0) {
      systems.get(0).addCurrents(index, true, whole);
    }
    weights
        .green
        .atOrder(point, order.x() - scheme.shift.x(), order.y() - scheme.shift.y())
        .evaluate(true, shunt);
    losses.weigh(point);
    LayerLosses.Field field = fields[0].clear();
    for (int sheet = 0; sheet < sheets; sheet++) {
      weights.fromUnknown(sheet, scratch.setDiagonal(-1, -1));
      field.add(faceOf(sheet), scratch.setProduct(scratch, whole[sheet].add(1, own[sheet])));
    }
    if (index == scheme.litIndex) {
      Illumination light = weights.light;
      losses.addLitOrder(
          field.add(light.faceOf(light.lighting().side()), light.drive), light, result);
    } else {
      losses.addOrder(field, result);
    }
    for (int sheet = 0; sheet < sheets; sheet++) {
      // This leaves E_y in the first row, and nothing in the second.
      scratch
          .set(field.on(faceOf(sheet)))
          .mixRows(weights.green.sine(), weights.green.cosine(), 0, 0);
      crossSums[sheet].add(1, form.setAdjoint(own[sheet]).setProduct(form, scratch));
    }
  }

  private void addSample(int index, int point, Scattering result) {
    Basis.Sample sample = tables.samples.get(index);
    int first = tables.weightOfSample(index);
    int length = tables.components * tables.components;
    if (index + 1 < tables.samples.size()
        && tables.samples.get(index + 1) instanceof Basis.Across next
        && next.parity() < 0) {
      // The products of a half sum and of a half difference become those at k_x and at -k_x.
      for (int at = first; at < first + length; at++) {
        scratch.setDiagonal(0, 0).add(0.5, products[at]).add(-0.5, products[at + length]);
        products[at].add(-1, scratch);
        products[at + length].set(scratch);
      }
    }
    weights.atSample(sample, point, scheme.blochArgument(points, point)).evaluate(true, 0);
    losses.weigh(point);
    for (int sheet = 0; sheet < sheets; sheet++) {
      scratch.setDiagonal(1, 1);
      fields[sheet]
          .clear()
          .add(
              faceOf(sheet),
              sample instanceof Basis.Across ? weights.fromUnknown(sheet, scratch) : scratch);
    }
    for (int layer = 0; layer <= stack.last(); layer++) {
      for (int pair = 0; pair < sheets * sheets; pair++) {
        int at = first + 2 * (pair / sheets * tables.components + pair % sheets);
        result.addLoss(
            layer,
            weighed(
                losses.between(layer, fields[pair / sheets], fields[pair % sheets]),
                at,
                tables.components));
      }
    }
  }

  /**
   * Adds the loss ∫ j†E of each layer that shares a pattern. The Gram matrices give ∫ x†x/X for the
   * unknown x, and E = U⁻¹D⁻¹x/X. Ribbons have no such table between x_x and x_y. But x_y/X = D_y
   * E_y, so a sum over orders gives that too.
   */
  private void addOhmic(int sheet, int point, Scattering result) {
    SheetCoupling coupling = weights.coupling(sheet);
    int gram = SystemTables.weightOfSheet(sheet);
    if (coupling.mixes) {
      double[] numbers = batch.amplitudes();
      for (int sample = 0; sample < tables.samples.size(); sample++) {
        int row = tables.weightOfSample(sample) + 2 * sheet * tables.components;
        for (int column = 0; column < tables.components; column++) {
          int impedance = batch.firstWeightOf(0) + 2 * (row + tables.components + column);
          crossSums[sheet].add(
              -numbers[impedance], -numbers[impedance + 1], products[row + column]);
        }
      }
      MutableComplex along =
          new MutableComplex()
              .set(1, 0)
              .divide(coupling.resistivity.yyRe, coupling.resistivity.yyIm);
      products[gram + 1].add(along.real, along.imaginary, crossSums[sheet]);
      products[gram + 2].setAdjoint(products[gram + 1]);
    }
    Matrix2 field = new Matrix2().set(coupling.field).invert();
    field.setProduct(field, coupling.resistivity);
    List<Integer> layers = stack.patterns().get(sheet).layers();
    for (int layer : layers) {
      Matrix2 current = new Matrix2().set(coupling.current);
      if (layers.size() > 1) {
        current.setProduct(points.tensor(layer, point, current), field);
      }
      result.addLoss(
          layer,
          weighed(current.setAdjoint(current).setProduct(current, field).hermitianPart(), gram, 2));
    }
  }

  /**
   * Adds what the plasmon carries into the tips of a profile's sloped edges. The tables of their
   * complex functions are not Hermitian, and it is their other part that holds this power. Layers
   * that share the pattern share it as they do the Ohmic loss.
   */
  private void addTips(int sheet, int point, Scattering result) {
    Matrix2 power = new Matrix2();
    double[] numbers = batch.amplitudes();
    for (int sample = -1; sample < tables.samples.size(); sample++) {
      int weight =
          sample < 0
              ? SystemTables.weightOfSheet(sheet)
              : tables.weightOfSample(sample) + 2 * sheet * (tables.components + 1);
      int at = batch.firstWeightOf(0) + 2 * weight;
      power.add(
          numbers[at] / 2,
          numbers[at + 1] / 2,
          scratch.setAdjoint(products[weight]).add(-1, products[weight]));
    }
    List<Integer> layers = stack.patterns().get(sheet).layers();
    double whole = points.tensor(stack.patterns().get(sheet), point, scratch).xxRe;
    for (int layer : layers) {
      double share =
          whole == 0 ? 1.0 / layers.size() : points.tensor(layer, point, scratch).xxRe / whole;
      result.addLoss(layer, form.setDiagonal(0, 0).add(-share, power));
    }
  }

  /** Returns the sum of a block of four products, each times its entry of a matrix. */
  private Matrix2 weighed(Matrix2 by, int first, int rowStep) {
    return form.setDiagonal(0, 0)
        .add(by.xxRe, by.xxIm, products[first])
        .add(by.xyRe, by.xyIm, products[first + 1])
        .add(by.yxRe, by.yxIm, products[first + rowStep])
        .add(by.yyRe, by.yyIm, products[first + rowStep + 1]);
  }

  private int faceOf(int sheet) {
    return stack.patterns().get(sheet).layer();
  }
}
