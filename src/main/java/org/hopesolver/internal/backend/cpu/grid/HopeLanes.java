package org.hopesolver.internal.backend.cpu.grid;

import java.util.Arrays;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.backend.cpu.lanes.LaneSolver;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.Complex;

/**
 * {@link HopeScheme}'s recursion, which keeps the series of the wanted orders only. It starts from
 * u₀ = 1, and the sum takes the uniform sheet's e⁽⁰⁾ at the end.
 *
 * <p>Where the envelope is even, the recursion u_(k+1) = M X₁ u_k is symmetric under ⟨a, b⟩ = Σ a_j
 * b_(-j). The zeroth order's term j + k + 1 is then M₀ ⟨u_j, X₁ u_k⟩/N, so if no other order is
 * wanted, half of the steps give the whole series. The last of those needs no inverse transform,
 * and the first step's forward transform is the same at every frequency.
 */
public final class HopeLanes implements LaneSolver<HopeScheme> {
  private final GridKernels kernels;
  private final LaneMemory memory;
  private final Filters filters;
  private final MutableComplex value = new MutableComplex();
  private final MutableComplex factor = new MutableComplex();
  private Filter filter;
  private OrderRange orders = OrderRange.SPECULAR;
  private boolean doubling;
  private double[] ones = new double[0];
  private double[] measure = new double[0];
  private int lastTerm;
  private int field;
  private int nextField;
  private int firstAnalysed;
  private int series;
  private int uniform;
  private int termScale;
  private int sum;

  /** Makes the solver of one engine. */
  public HopeLanes(GridKernels kernels) {
    this.kernels = kernels;
    memory = kernels.memory();
    filters = new Filters(kernels);
    filter = filters.full;
  }

  @Override
  public Wavenumbers prepare(HopeScheme scheme, Batch batch) {
    orders = batch.orders();
    lastTerm = scheme.order();
    doubling = scheme.even() && orders.count() == 1;
    filter = filters.prepare(scheme.grid(), scheme.even(), batch);
    measure = filter.measure(scheme.perturbation());
    field = memory.reserve(filter.rows());
    nextField = doubling ? memory.reserve(filter.rows()) : field;
    firstAnalysed = memory.reserve(filter.wavenumbers().count());
    series = memory.reserve(orders.count() * (lastTerm + 1));
    uniform = memory.reserve(1);
    termScale = memory.reserve(1);
    sum = memory.reserve(1);
    kernels.series().reserve(scheme.denominatorDegree());
    if (ones.length != filter.rows()) {
      ones = new double[filter.rows()];
      Arrays.fill(ones, 1);
    }
    for (int order = orders.first(); order <= orders.last(); order++) {
      Arrays.fill(memory.data, termAt(order, 0), termAt(order, 1), 0);
    }
    start(scheme);
    return filter.wavenumbers();
  }

  /** Does what the first step has in common at all frequencies. */
  private void start(HopeScheme scheme) {
    kernels.rows().fill(field, ones);
    if (doubling && lastTerm > 0) {
      filter.dot(measure, field, field, termAt(0, 1));
    }
    filter.analyse(scheme.perturbation(), field, field);
    memory.copy(filter.middle(field), firstAnalysed, filter.wavenumbers().count());
  }

  @Override
  public void solve(HopeScheme scheme, Batch batch, int firstSlot, int count, int symbol) {
    GridKernels.RowAlgebra rows = kernels.rows();
    rows.fraction(uniform, symbol, 1, 1, 0, scheme.x0());
    rows.fraction(
        symbol, symbol, filter.wavenumbers().count(), 0, -1.0 / scheme.grid().size(), scheme.x0());
    if (doubling) {
      rows.fill(field, ones);
      memory.copy(symbol, termScale, 1);
      recurseHalfWay(scheme, symbol);
    } else {
      recurse(scheme, symbol);
    }
    for (int order = orders.first(); order <= orders.last(); order++) {
      // An approximant whose numerator has the higher degree commutes with a + b · series.
      kernels.series().sum(termAt(order, 0), lastTerm, scheme.denominatorDegree(), sum);
      for (int lane = 0; lane < count; lane++) {
        restore(sum, lane, order == 0);
        batch.setField(firstSlot + lane, order, value.real, value.imaginary, 0, 0);
      }
    }
  }

  /** Returns a term of the last solve's series, in its first lane. */
  public Complex term(int order, int term) {
    return restore(termAt(order, term), 0, order == 0 && term == 0).value();
  }

  private void recurse(HopeScheme scheme, int multiplier) {
    for (int term = 1; term <= lastTerm; term++) {
      step(scheme, term == 1, field, multiplier, field);
      for (int order = orders.first(); order <= orders.last(); order++) {
        memory.copy(filter.tapOf(order), termAt(order, term), 1);
      }
    }
  }

  private void recurseHalfWay(HopeScheme scheme, int multiplier) {
    int current = field;
    for (int term = 2; term <= lastTerm; term += 2) {
      int previous = current;
      current = previous == field ? nextField : field;
      if (term == lastTerm) {
        filter.quadraticForm(scheme.perturbation(), previous, multiplier, current, termAt(0, term));
      } else {
        step(scheme, term == 2, previous, multiplier, current);
        kernels
            .rows()
            .dotAndSquare(measure, current, previous, filter.mirrorPeriod(), termAt(0, term));
      }
    }
  }

  private void step(HopeScheme scheme, boolean first, int input, int multiplier, int output) {
    if (first) {
      filter.finish(firstAnalysed, multiplier, output, !doubling);
    } else {
      filter.apply(scheme.perturbation(), input, multiplier, output, !doubling);
    }
  }

  /** Puts back what the stored series leave out: their common factors, and u₀. */
  private MutableComplex restore(int row, int lane, boolean withStart) {
    memory.get(row, lane, value);
    if (doubling) {
      value.multiply(memory.get(termScale, lane, factor));
    }
    return value.add(withStart ? 1 : 0, 0).multiply(memory.get(uniform, lane, factor));
  }

  private int termAt(int order, int term) {
    return series + ((order - orders.first()) * (lastTerm + 1) + term) * memory.row;
  }
}
