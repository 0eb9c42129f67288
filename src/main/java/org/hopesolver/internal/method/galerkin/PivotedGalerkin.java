package org.hopesolver.internal.method.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.DenseSystem;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;

/**
 * {@link GalerkinScheme} for the few points where its plain factorization loses too many digits.
 * For one thread.
 *
 * <p>It solves by LU with pivoting. Near a pole of g one order's term would swamp the matrix, so
 * that order keeps its j_p = g_p b_pᵀc as a further unknown, and the matrix holds the small 1/g_p
 * instead. It also solves the ribbons whose boundary layer is too thin to resolve, with {@link
 * #addBoundaryLayer}.
 *
 * <p>See "Poles and pivoting" and "The boundary layer" in docs/mathematics.md.
 */
public final class PivotedGalerkin {

  private final StackResponse response = new StackResponse();
  private final DenseSystem system = new DenseSystem();
  private final MutableComplex value = new MutableComplex();
  private final List<Integer> poles = new ArrayList<>();
  private final GalerkinScheme scheme;
  private final GalerkinTables tables;
  private final Complex[] symbols;
  private final double[][] transforms;
  private final double[] real;
  private final double[] imaginary;
  private double relativeError;

  /** Makes a solver for one scheme's points. */
  public PivotedGalerkin(GalerkinScheme scheme) {
    this.scheme = scheme;
    tables = scheme.tables();
    symbols = new Complex[scheme.wavenumbers().count()];
    transforms = new double[tables.orderCount()][tables.size()];
    real = new double[tables.entries()];
    imaginary = new double[tables.entries()];
  }

  /** Sets a slot's fields, with the change from two smaller bases as their truncation. */
  public void solve(Batch batch, int slot) {
    assemble(batch, slot);
    OrderRange orders = batch.orders();
    int smallest = scheme.firstTailTerm();
    Complex[] coarse = fields(orders, smallest);
    Complex[] middle = fields(orders, (smallest + tables.size()) / 2);
    Complex[] fine = fields(orders, tables.size());
    double incidentNorm = norm(-orders.first());
    for (int index = 0; index < fine.length; index++) {
      int order = orders.first() + index;
      double truncation =
          fine[index].minus(middle[index]).abs() + middle[index].minus(coarse[index]).abs();
      double noise = coupling(order).abs() * relativeError * Math.sqrt(norm(index) * incidentNorm);
      batch.setField(
          slot, order, fine[index].real(), fine[index].imaginary(), 2 * truncation, noise);
    }
  }

  /** Returns the last solve's c, in φ = exp(iα₀d/2) √(2/fill) Σ c_n iⁿ (1 - u²)^ν C_n(u). */
  public Complex[] coefficients(OrderRange orders) {
    Complex[] coefficients = new Complex[tables.size()];
    Arrays.setAll(coefficients, row -> system.solution(row, -orders.first(), value).value());
    return coefficients;
  }

  private void assemble(Batch batch, int slot) {
    PointTable points = batch.points();
    int point = batch.point(slot);
    double angle = Math.acos(Math.max(-1, Math.min(1, scheme.angleArgument(points, point))));
    System.arraycopy(tables.matrices(), 0, real, 0, real.length);
    Arrays.fill(imaginary, 0);
    poles.clear();
    for (int index = 0; index < symbols.length; index++) {
      double topNormalSquared = scheme.wavenumbers().topNormalSquared(index, points, point);
      response.evaluate(batch.layout(), points, point, topNormalSquared);
      symbols[index] = response.symbol.value();
      if (index >= tables.orderCount()) {
        addTable(index - tables.orderCount(), symbols[index]);
        continue;
      }
      evaluateTransform(index, angle);
      double usual = 1 + Math.sqrt(Math.abs(topNormalSquared));
      if (response.impedance.size() > Tuning.Galerkin.POLE * usual
          && response.symbol.size() > 1
          && poles.size() < Tuning.Galerkin.MOST_POLES) {
        poles.add(index);
      } else {
        addOuterProduct(transforms[index], symbols[index], 1);
      }
    }
    relativeError = scheme.relativeError();
    if (tables.resolution().diverges()) {
      addBoundaryLayer();
    }
  }

  /**
   * Corrects the matrix for the boundary layer of a nonlocal step ribbon in TE.
   *
   * <p>There g → ℓt, and the current falls to zero within |ℓ| ≪ 1 of the edge. The basis with ν = 0
   * ignores that, and its sum over orders diverges as a logarithm. By the Wiener-Hopf method, the
   * layer acts on the rest of the ribbon as if that sum stopped at ln t = 1 - ln ℓ. So this adds
   * the integral from the tables' own cutoff to there. What it leaves out is of order ℓ², and
   * counts as noise.
   */
  private void addBoundaryLayer() {
    EdgeBasis basis = tables.resolution().basis();
    int node = tables.infiniteNode();
    double t = tables.tailWavenumber(node) * basis.orderSpacing();
    Complex thickness = symbols[tables.orderCount() + node].times(1 / t);
    if (thickness.abs() == 0) {
      return;
    }
    double logarithm = 1 - Math.log(thickness.abs());
    Complex stretch =
        new Complex(
            logarithm - tables.logCutoff(), -Math.atan2(thickness.imaginary(), thickness.real()));
    for (double[] part : basis.transformAmplitudes(t)) {
      addOuterProduct(
          part,
          thickness.times(stretch).times(t * t / basis.orderSpacing()),
          basis.evenOnly() ? 1 : 2);
    }
    relativeError += 10 * thickness.absSquared() * logarithm * logarithm;
  }

  private void addTable(int node, Complex symbol) {
    for (int entry = 0; entry < real.length; entry++) {
      double table = tables.matrices()[(node + 1) * real.length + entry];
      real[entry] += symbol.real() * table;
      imaginary[entry] += symbol.imaginary() * table;
    }
  }

  /** Adds to the entries whose distance from the diagonal is a multiple of the stride. */
  private void addOuterProduct(double[] vector, Complex factor, int stride) {
    for (int row = 0; row < vector.length; row++) {
      for (int column = row % stride; column <= row; column += stride) {
        real[EdgeBasis.packed(row, column)] += factor.real() * vector[row] * vector[column];
        imaginary[EdgeBasis.packed(row, column)] +=
            factor.imaginary() * vector[row] * vector[column];
      }
    }
  }

  private void evaluateTransform(int index, double angle) {
    double[] transform = transforms[index];
    Arrays.fill(transform, 0);
    for (int term = 0; term < tables.angleTerms(); term++) {
      double polynomial = Math.cos(term * angle);
      int start = (index * tables.angleTerms() + term) * transform.length;
      for (int function = 0; function < transform.length; function++) {
        transform[function] += polynomial * tables.transforms()[start + function];
      }
    }
  }

  /**
   * Solves in the first functions of the basis. The matrix is symmetric, so each order's source is
   * also its probe.
   */
  private Complex[] fields(OrderRange orders, int size) {
    fillSystem(size, orders.count());
    for (int order = orders.first(); order <= orders.last(); order++) {
      int pole = poles.indexOf(scheme.indexOf(order));
      for (int row = 0; row < size && (pole < 0 || order == 0); row++) {
        system.setSource(row, order - orders.first(), transforms[scheme.indexOf(order)][row], 0);
      }
      if (pole >= 0 && order != 0) {
        system.setSource(size + pole, order - orders.first(), 1, 0);
      }
    }
    system.solve();
    Complex[] fields = new Complex[orders.count()];
    for (int index = 0; index < fields.length; index++) {
      int order = orders.first() + index;
      Complex overlap = Complex.ZERO;
      for (int row = 0; row < size; row++) {
        system.solution(row, index, value).multiply(transforms[scheme.indexOf(0)][row]);
        overlap = overlap.plus(value.value());
      }
      fields[index] =
          (order == 0 ? Complex.ONE : Complex.ZERO).minus(coupling(order).times(overlap));
    }
    return fields;
  }

  private void fillSystem(int size, int sources) {
    system.clear(size + poles.size(), sources);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        int entry = EdgeBasis.packed(Math.max(row, column), Math.min(row, column));
        system.add(row, column, real[entry], imaginary[entry]);
      }
    }
    for (int pole = 0; pole < poles.size(); pole++) {
      int index = poles.get(pole);
      for (int row = 0; row < size; row++) {
        system.add(row, size + pole, transforms[index][row], 0);
        system.add(size + pole, row, transforms[index][row], 0);
      }
      Complex inverse = Complex.ONE.dividedBy(symbols[index]);
      system.add(size + pole, size + pole, -inverse.real(), -inverse.imaginary());
    }
  }

  private Complex coupling(int order) {
    int index = scheme.indexOf(order);
    boolean ownUnknown = order != 0 && poles.contains(index);
    return (ownUnknown ? Complex.ONE : symbols[index]).times(scheme.amplitudeFactor(order));
  }

  private double norm(int source) {
    double norm = 0;
    for (int row = 0; row < tables.size(); row++) {
      int entry = EdgeBasis.packed(row, row);
      double scale = tables.matrices()[entry] + Math.abs(real[entry]) + Math.abs(imaginary[entry]);
      norm += scale * system.solution(row, source, value).absSquared();
    }
    return norm;
  }
}
