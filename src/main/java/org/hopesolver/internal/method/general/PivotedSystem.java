package org.hopesolver.internal.method.general;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.method.DenseSystem;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.model.Complex;

/**
 * {@link SystemScheme} for near fields, and for the few points where its plain factorization loses
 * too many digits. It solves by LU with pivoting. For one thread.
 *
 * <p>Near a pole of Z, one order's term would swamp the matrix. So in that order the stack gets a
 * conductance y in each patterned sheet's place, which damps the pole. A current -yE in that order
 * alone then cancels it. That current is just a further function of the basis, with the resistivity
 * -1/y. See "Poles on the general path" in docs/mathematics.md.
 */
public final class PivotedSystem {
  private final SystemScheme scheme;
  private final SystemTables tables;
  private final SystemWeights weights;
  private final DenseSystem system = new DenseSystem();
  private final MutableComplex value = new MutableComplex();

  /**
   * The conductance in each exact order that has one. Their unknowns come first, in this sequence.
   */
  private final Map<Integer, Double> shunts = new LinkedHashMap<>();

  private final ZMatrixRMaj matrix = new ZMatrixRMaj(0, 0);
  private final ZMatrixRMaj sources = new ZMatrixRMaj(0, 0);

  /** A column for each probe. */
  private final ZMatrixRMaj probes = new ZMatrixRMaj(0, 0);

  /** Re and Im of the last solve's unknowns, for each source. */
  private final double[][] unknowns = new double[SystemScheme.SOURCES][];

  private final double[] polynomials;
  private double[] sizes = new double[0];
  private double[] numbers = new double[0];
  private int firstWeight;
  private int extra;

  /** Makes a solver for one scheme's points. */
  public PivotedSystem(SystemScheme scheme, SystemWeights weights) {
    this.scheme = scheme;
    this.weights = weights;
    tables = scheme.tables;
    polynomials = new double[tables.basis.blochTerms()];
  }

  /**
   * Weighs a point into a slot and answers it, with the changes from smaller bases as its thirds.
   */
  public void solve(int point, SystemBatch batch, int slot) {
    assemble(point, batch, slot, true);
    Complex[][] coarsest = answers(tables.earlierThird);
    Complex[][] coarse = answers(tables.lastThird);
    Complex[][] middle = answers(tables.basis.leading(5.0 / 6));
    solveLeading(tables.size, true);
    double[] probeNorms = IntStream.range(0, scheme.probes()).mapToDouble(this::norm).toArray();
    Complex[][] fine = answers(tables.size);
    for (int source = 0; source < SystemScheme.SOURCES; source++) {
      unknowns[source] = unknownsOf(source);
      double norm = norm(source);
      for (int probe = 0; probe < scheme.probes(); probe++) {
        int at = batch.answerOf(slot, probe, source);
        Complex answer = fine[probe][source];
        Complex between = middle[probe][source];
        Complex before = coarse[probe][source];
        numbers[at + SystemScheme.VALUE] = answer.real();
        numbers[at + SystemScheme.VALUE + 1] = answer.imaginary();
        numbers[at + SystemScheme.LAST_THIRD] =
            2 * (answer.minus(between).abs() + between.minus(before).abs());
        numbers[at + SystemScheme.EARLIER_THIRD] = 2 * before.minus(coarsest[probe][source]).abs();
        numbers[at + SystemScheme.SENSITIVITY] = norm * probeNorms[probe];
      }
    }
  }

  /**
   * Weighs a point into a slot, and finds its unknowns and no answers. Without care for poles, no
   * order gets a shunt.
   */
  void solveUnknowns(int point, SystemBatch batch, int slot, boolean caresForPoles) {
    assemble(point, batch, slot, caresForPoles);
    solveLeading(tables.size, false);
    Arrays.setAll(unknowns, this::unknownsOf);
  }

  /** Returns the last solve's coefficients of the basis for one source, each as Re and Im. */
  double[] coefficients(int source) {
    return Arrays.copyOfRange(unknowns[source], 2 * extra, unknowns[source].length);
  }

  /**
   * Adds the last solve's unknown current in an exact order, at that order's share, to a matrix for
   * each sheet. Those have a row for each component, and a column for each source.
   *
   * @param ofShunt whether to add the current that cancels the order's shunt, in place of the
   *     sheets' own
   */
  void addCurrents(int order, boolean ofShunt, Matrix2[] sheets) {
    ZMatrixRMaj transforms = transforms(order);
    double[] sums = new double[Matrix2.LENGTH * sheets.length];
    for (int entry = 0; entry < tables.components * SystemScheme.SOURCES; entry++) {
      double[] solved = unknowns[entry % SystemScheme.SOURCES];
      for (int row = ofShunt ? 0 : extra; row < (ofShunt ? extra : sizes.length); row++) {
        entry(transforms, entry / SystemScheme.SOURCES, row)
            .multiply(solved[2 * row], solved[2 * row + 1]);
        sums[2 * entry] += value.real;
        sums[2 * entry + 1] += value.imaginary;
      }
    }
    for (int sheet = 0; sheet < sheets.length; sheet++) {
      sheets[sheet].add(1, new Matrix2().load(sums, Matrix2.LENGTH * sheet, 4));
    }
  }

  /** Returns a number times one of the tables' polynomials, at the last solve's argument. */
  MutableComplex timesPolynomial(MutableComplex number, int index) {
    double polynomial = polynomials[index % polynomials.length];
    return number.multiply(
        index < polynomials.length ? polynomial : 0, index < polynomials.length ? 0 : polynomial);
  }

  /**
   * Returns the last solve's current in any order, as Z₀j along x and y on each sheet, for incident
   * TM and then for TE. It includes the current that cancels the order's {@link #shunt}. Between
   * solves, any thread may ask.
   *
   * @param order counted as the tables count it
   * @param transforms Re and Im of the functions' transforms there, at their full share
   */
  public Complex[][] currents(Order order, double[][] transforms) {
    int pole = poleOf(order);
    int parts = tables.basis.parts();
    Complex[][] currents = new Complex[SystemScheme.SOURCES][tables.components];
    for (int source = 0; source < SystemScheme.SOURCES; source++) {
      double[] solved = unknowns[source];
      for (int component = 0; component < tables.components; component++) {
        double real = 0;
        double imaginary = 0;
        for (int function = 0; function < tables.size; function++) {
          int part = component - tables.firstComponents[function];
          if (part >= 0 && part < parts) {
            int at = 2 * (extra + function);
            int entry = function * parts + part;
            real += solved[at] * transforms[0][entry] - solved[at + 1] * transforms[1][entry];
            imaginary += solved[at] * transforms[1][entry] + solved[at + 1] * transforms[0][entry];
          }
        }
        if (pole >= 0) {
          real += solved[2 * (pole * tables.components + component)];
          imaginary += solved[2 * (pole * tables.components + component) + 1];
        }
        currents[source][component] = new Complex(real, imaginary);
        if (component % 2 == 1) {
          Matrix2 mixing = weights.coupling(component / 2).current;
          Complex dragged =
              currents[source][component - 1].times(new Complex(mixing.yxRe, mixing.yxIm));
          currents[source][component] = currents[source][component].plus(dragged);
        }
      }
    }
    return currents;
  }

  /**
   * Returns the conductance that the last solve gave the stack in an order, as the tables count it.
   */
  public double shunt(Order order) {
    int pole = poleOf(order);
    return pole < 0 ? 0 : List.copyOf(shunts.values()).get(pole);
  }

  private int poleOf(Order order) {
    return shunts.isEmpty()
        ? -1
        : shunts.keySet().stream().map(tables.orders::get).toList().indexOf(order);
  }

  private double[] unknownsOf(int source) {
    double[] solved = new double[2 * sizes.length];
    for (int row = 0; row < sizes.length; row++) {
      system.solution(row, source, value);
      solved[2 * row] = value.real;
      solved[2 * row + 1] = value.imaginary;
    }
    return solved;
  }

  private void assemble(int point, SystemBatch batch, int slot, boolean caresForPoles) {
    shunts.clear();
    weights.weigh(scheme, point, batch, slot, caresForPoles ? shunts : null);
    numbers = batch.amplitudes();
    firstWeight = batch.firstWeightOf(slot);
    extra = shunts.size() * tables.components;
    int size = extra + tables.size;
    matrix.reshape(size, size);
    matrix.zero();
    sources.reshape(size, SystemScheme.SOURCES);
    probes.reshape(size, scheme.probes());
    sizes = new double[size];

    Chebyshev.polynomials(numbers[firstWeight], polynomials.length, polynomials, 0, 1);
    tables.patches.forEach(this::addPatch);
    for (int row = extra; row < size && tables.symmetric; row++) {
      for (int column = extra; column < row; column++) {
        matrix.set(row, column, matrix.getReal(column, row), matrix.getImag(column, row));
      }
    }
    addShunts();
    int open = 0;
    for (int order = 0; order < tables.orders.size(); order++) {
      ZMatrixRMaj transforms = transforms(order);
      ZMatrixRMaj adjoint = CommonOps_ZDRM.transposeConjugate(transforms, null);
      ZMatrixRMaj fields =
          product(weights(scheme.weightOfOrder(order), tables.components), transforms);
      CommonOps_ZDRM.multAdd(-1, 0, adjoint, fields, matrix);
      if (order == scheme.litIndex) {
        ZMatrixRMaj incident = weights(scheme.weightOfSource(0), SystemScheme.SOURCES);
        CommonOps_ZDRM.mult(adjoint, CommonOps_ZDRM.transpose(incident, null), sources);
      }
      if (open < scheme.openIndices.length && scheme.openIndices[open] == order) {
        int first = open++ * scheme.orderProbes;
        ZMatrixRMaj rows =
            product(weights(scheme.weightOfProbe(first), scheme.orderProbes), transforms);
        CommonOps_ZDRM.extract(
            CommonOps_ZDRM.transpose(rows, null), 0, size, 0, scheme.orderProbes, probes, 0, first);
      }
    }
    for (int row = 0; row < size; row++) {
      sizes[row] += entry(matrix, row, row).size();
    }
  }

  private void addPatch(SystemTables.Patch patch) {
    for (int term = 0; term < patch.terms(); term++) {
      int weight = firstWeight + 2 * tables.termWeights[patch.firstTerm() + term];
      value.set(numbers[weight], numbers[weight + 1]);
      timesPolynomial(value, tables.termPolynomials[patch.firstTerm() + term]);
      for (int entry = 0; entry < patch.entries(); entry++) {
        double table =
            tables.values[patch.firstValue() + SystemTables.placeOf(entry, term, patch.terms())];
        int row = tables.targets[patch.firstEntry() + entry] / tables.rowStep();
        int column = tables.targets[patch.firstEntry() + entry] % tables.rowStep();
        if (column < tables.size) {
          int at = matrix.getIndex(extra + row, extra + column);
          matrix.data[at] += table * value.real;
          matrix.data[at + 1] += table * value.imaginary;
        } else if (row < tables.size) {
          sizes[extra + row] += table * value.real;
        }
      }
    }
  }

  /** The unknown is L⁻¹ times the current, and is tested with U, so its resistivity is -UL/y. */
  private void addShunts() {
    int row = 0;
    for (double shunt : shunts.values()) {
      for (int sheet = 0; sheet < tables.components / 2; sheet++, row += 2) {
        SheetCoupling coupling = weights.coupling(sheet);
        Matrix2 resistivity =
            new Matrix2()
                .add(-1 / shunt, new Matrix2().setProduct(coupling.field, coupling.current));
        resistivity.store(matrix.data, matrix.getIndex(row, row), 2 * matrix.numCols);
        Arrays.fill(sizes, row, row + 2, resistivity.size());
      }
    }
  }

  /** Returns an exact order's B, with a row for each component and a column for each unknown. */
  private ZMatrixRMaj transforms(int order) {
    ZMatrixRMaj transforms = new ZMatrixRMaj(tables.components, matrix.numCols);
    int parts = tables.basis.parts();
    for (int entry = 0; entry < tables.size * parts; entry++) {
      int at =
          transforms.getIndex(
              tables.firstComponents[entry / parts] + entry % parts, extra + entry / parts);
      for (int term = 0; term < tables.transformTerms; term++) {
        int place =
            tables.firstTransformOf(order)
                + SystemTables.placeOf(entry, term, tables.transformTerms);
        timesPolynomial(value.set(tables.transforms[place], 0), term);
        transforms.data[at] += value.real;
        transforms.data[at + 1] += value.imaginary;
      }
    }
    int pole = poleOf(tables.orders.get(order));
    for (int component = 0; component < tables.components && pole >= 0; component++) {
      transforms.set(component, pole * tables.components + component, 1, 0);
    }
    return transforms;
  }

  /** Returns so many rows of weights, each with one for every component. */
  private ZMatrixRMaj weights(int first, int rows) {
    ZMatrixRMaj block = new ZMatrixRMaj(rows, tables.components);
    System.arraycopy(numbers, firstWeight + 2 * first, block.data, 0, block.getDataLength());
    return block;
  }

  private static ZMatrixRMaj product(ZMatrixRMaj left, ZMatrixRMaj right) {
    ZMatrixRMaj product = new ZMatrixRMaj(left.numRows, right.numCols);
    CommonOps_ZDRM.mult(left, right, product);
    return product;
  }

  private MutableComplex entry(ZMatrixRMaj of, int row, int column) {
    return value.set(of.getReal(row, column), of.getImag(row, column));
  }

  /** Solves in the first functions: for the sources, or with the transpose for the probes. */
  private void solveLeading(int functions, boolean forProbes) {
    int size = extra + functions;
    ZMatrixRMaj sides = forProbes ? probes : sources;
    system.clear(size, sides.numCols);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        entry(matrix, forProbes ? column : row, forProbes ? row : column);
        system.add(row, column, value.real, value.imaginary);
      }
      for (int side = 0; side < sides.numCols; side++) {
        system.setSource(row, side, sides.getReal(row, side), sides.getImag(row, side));
      }
    }
    if (size > 0) {
      system.solve();
    }
  }

  /** Returns -P M⁻¹ S in the first functions, by probe and source. */
  private Complex[][] answers(int functions) {
    solveLeading(functions, false);
    Complex[][] answers = new Complex[scheme.probes()][SystemScheme.SOURCES];
    MutableComplex solution = new MutableComplex();
    for (int probe = 0; probe < answers.length; probe++) {
      for (int source = 0; source < SystemScheme.SOURCES; source++) {
        MutableComplex sum = new MutableComplex();
        for (int row = 0; row < extra + functions; row++) {
          sum.addProduct(entry(probes, row, probe), system.solution(row, source, solution));
        }
        answers[probe][source] = sum.multiply(-1).value();
      }
    }
    return answers;
  }

  private double norm(int side) {
    double norm = 0;
    for (int row = 0; row < sizes.length; row++) {
      norm += sizes[row] * system.solution(row, side, value).absSquared();
    }
    return norm;
  }
}
