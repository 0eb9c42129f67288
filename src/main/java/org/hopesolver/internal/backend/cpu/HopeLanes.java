package org.hopesolver.internal.backend.cpu;

import java.util.Arrays;
import org.hopesolver.internal.method.FourierGrid;
import org.hopesolver.internal.method.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.model.Complex;

/** {@link HopeScheme}'s recursion, which keeps the series of the wanted orders only. */
final class HopeLanes implements LaneSolver<HopeScheme> {
  private final Kernels kernels;
  private final LaneMemory memory;
  private final Taps taps = new Taps();
  private final MutableComplex value = new MutableComplex();
  private final MutableComplex leading = new MutableComplex();
  private boolean[] tapped = Taps.NONE;
  private double[] ones = new double[0];
  private int field;
  private int spectrum;
  private int series;
  private int uniform;
  private int sum;

  HopeLanes(Kernels kernels) {
    this.kernels = kernels;
    memory = kernels.memory();
  }

  @Override
  public void prepare(HopeScheme scheme, Batch batch) {
    int size = scheme.grid().size();
    field = memory.reserve(size);
    spectrum = memory.reserve(size);
    series = memory.reserve(batch.orders().count() * (scheme.order() + 1));
    uniform = memory.reserve(1);
    sum = memory.reserve(1);
    kernels.series().reserve(scheme.denominatorDegree());
    tapped = taps.of(scheme.grid(), batch.orders());
    if (ones.length != size) {
      ones = new double[size];
      Arrays.fill(ones, 1);
    }
  }

  @Override
  public void solve(HopeScheme scheme, Batch batch, int firstSlot, int count, int symbol) {
    FourierGrid grid = scheme.grid();
    OrderRange orders = batch.orders();
    // The recursion starts from 1, and every term takes the uniform sheet's e⁽⁰⁾ at the end.
    kernels.rows().fraction(uniform, symbol, 1, 1, 0, scheme.x0());
    kernels.rows().fraction(symbol, symbol, grid.size(), 0, -1.0 / grid.size(), scheme.x0());
    kernels.rows().fill(field, ones);
    for (int term = 1; term <= scheme.order(); term++) {
      kernels.filter().apply(grid, scheme.perturbation(), field, symbol, field, spectrum, tapped);
      for (int order = orders.first(); order <= orders.last(); order++) {
        memory.copy(
            spectrum + grid.rowOf(order) * memory.row, termAt(scheme, orders, order, term), 1);
      }
    }
    for (int order = orders.first(); order <= orders.last(); order++) {
      int terms = termAt(scheme, orders, order, 0);
      for (int lane = 0; lane < memory.lanes; lane++) {
        memory.set(terms, lane, order == 0 ? 1 : 0, 0);
      }
      kernels.series().sum(terms, scheme.order(), scheme.denominatorDegree(), sum);
      for (int lane = 0; lane < count; lane++) {
        memory.get(sum, lane, value).multiply(memory.get(uniform, lane, leading));
        batch.setField(firstSlot + lane, order, value.real, value.imaginary, 0, 0);
      }
    }
  }

  /** Returns a term of the last solve's series, in its first lane. */
  Complex term(HopeScheme scheme, OrderRange orders, int order, int term) {
    memory.get(termAt(scheme, orders, order, term), 0, value);
    return value.multiply(memory.get(uniform, 0, leading)).value();
  }

  private int termAt(HopeScheme scheme, OrderRange orders, int order, int term) {
    return series + ((order - orders.first()) * (scheme.order() + 1) + term) * memory.row;
  }
}
