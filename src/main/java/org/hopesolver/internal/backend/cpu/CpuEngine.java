package org.hopesolver.internal.backend.cpu;

import org.hopesolver.internal.backend.Cancellation;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.method.CollocationScheme;
import org.hopesolver.internal.method.GalerkinScheme;
import org.hopesolver.internal.method.HopeScheme;
import org.hopesolver.internal.method.KrylovScheme;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.Complex;
import org.jspecify.annotations.Nullable;

/** Takes a batch through the kernels, one set of lanes at a time. */
public final class CpuEngine implements Engine {
  private final Kernels kernels;
  private final Radiation radiation = new Radiation();
  private final HopeLanes hope;
  private final KrylovLanes krylov;
  private final GalerkinLanes galerkin;
  private @Nullable CollocationLanes collocation;

  CpuEngine(Kernels kernels) {
    this.kernels = kernels;
    hope = new HopeLanes(kernels);
    krylov = new KrylovLanes(kernels);
    galerkin = new GalerkinLanes(kernels);
  }

  /** Returns the terms of one point's series, indexed by ℓ and then by order from the first. */
  public static Complex[][] seriesOf(HopeScheme scheme, Batch point) {
    CpuEngine engine = new CpuEngine(Kernels.scalar());
    engine.solve(scheme, point);
    OrderRange orders = point.orders();
    Complex[][] terms = new Complex[scheme.order() + 1][orders.count()];
    for (int term = 0; term < terms.length; term++) {
      for (int order = orders.first(); order <= orders.last(); order++) {
        terms[term][order - orders.first()] = engine.hope.term(order, term);
      }
    }
    return terms;
  }

  @Override
  public void solve(Scheme scheme, Batch batch) {
    if (scheme instanceof HopeScheme series) {
      run(hope, series, batch);
    } else if (scheme instanceof KrylovScheme iteration) {
      run(krylov, iteration, batch);
    } else if (scheme instanceof GalerkinScheme basis) {
      run(galerkin, basis, batch);
    } else {
      collocation = collocation == null ? new CollocationLanes(kernels) : collocation;
      run(collocation, (CollocationScheme) scheme, batch);
    }
  }

  private <S extends Scheme> void run(LaneSolver<S> solver, S scheme, Batch batch) {
    LaneMemory memory = kernels.memory();
    memory.clear();
    kernels.symbol().reserve(batch.layout());
    Wavenumbers wavenumbers = solver.prepare(scheme, batch);
    int symbol = memory.reserve(wavenumbers.count());
    for (int first = 0; first < batch.count(); first += memory.lanes) {
      Cancellation.check();
      kernels.symbol().evaluate(batch, first, wavenumbers, symbol);
      solver.solve(scheme, batch, first, Math.min(memory.lanes, batch.count() - first), symbol);
    }
    for (int slot = 0; slot < batch.count(); slot++) {
      radiation.radiate(batch, slot);
    }
  }
}
