package org.hopesolver.internal.backend.cpu;

import java.lang.ref.WeakReference;
import java.util.List;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.galerkin.GalerkinKernels;
import org.hopesolver.internal.backend.cpu.galerkin.GalerkinLanes;
import org.hopesolver.internal.backend.cpu.general.CellKernels;
import org.hopesolver.internal.backend.cpu.general.SystemLanes;
import org.hopesolver.internal.backend.cpu.grid.CollocationLanes;
import org.hopesolver.internal.backend.cpu.grid.GridKernels;
import org.hopesolver.internal.backend.cpu.grid.HopeLanes;
import org.hopesolver.internal.backend.cpu.grid.KrylovLanes;
import org.hopesolver.internal.backend.cpu.grid.ModeIteration;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.backend.cpu.lanes.LaneSolver;
import org.hopesolver.internal.backend.cpu.lanes.VectorLanes;
import org.hopesolver.internal.backend.cpu.stack.SymbolKernel;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.method.grid.KrylovScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.internal.optics.Slots;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.Complex;
import org.jspecify.annotations.Nullable;

/** Takes a batch through the kernels, one set of lanes at a time. */
public final class CpuEngine implements Engine {
  private final boolean vector;
  private final LaneMemory memory;
  private final SymbolKernel stack;
  private final GridKernels grid;
  private final CellKernels cells;
  private final Radiation radiation = new Radiation();
  private final HopeLanes hope;
  private final KrylovLanes krylov;
  private final GalerkinLanes galerkin;
  private @Nullable CollocationLanes collocation;

  /** Serves its equation's next solve too, unless Java has taken its memory back. */
  private WeakReference<ModeIteration> lastIteration = new WeakReference<>(null);

  CpuEngine(boolean vector) {
    this.vector = vector;
    memory = new LaneMemory(vector ? VectorLanes.LANES : 1);
    stack = vector ? SymbolKernel.vector(memory) : SymbolKernel.scalar(memory);
    grid = vector ? GridKernels.vector(memory) : GridKernels.scalar(memory);
    cells = vector ? CellKernels.vector(memory) : CellKernels.scalar(memory);
    hope = new HopeLanes(grid);
    krylov = new KrylovLanes(grid);
    galerkin =
        new GalerkinLanes(vector ? GalerkinKernels.vector(memory) : GalerkinKernels.scalar(memory));
  }

  /** Returns the terms of one point's series, indexed by ℓ and then by order from the first. */
  public static Complex[][] seriesOf(HopeScheme scheme, Batch point) {
    CpuEngine engine = new CpuEngine(false);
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
  public boolean findCurrent(ModeEquation equation, double[] current) {
    ModeIteration iteration = lastIteration.get();
    if (iteration == null || !iteration.equation().equals(equation)) {
      iteration = new ModeIteration(ownKernels(), equation);
      lastIteration = new WeakReference<>(iteration);
    }
    iteration.solve(current);
    return true;
  }

  /** Returns kernels with a memory of their own, so that a large grid leaves none behind. */
  public GridKernels ownKernels() {
    LaneMemory own = new LaneMemory(memory.lanes);
    return vector ? GridKernels.vector(own) : GridKernels.scalar(own);
  }

  @Override
  public void solveAll(List<Task> tasks) {
    tasks.forEach(task -> solve(task.scheme(), task.batch()));
  }

  @Override
  public void solve(Scheme scheme, Slots slots) {
    if (scheme instanceof SystemScheme system) {
      new SystemLanes(memory, cells, system).solve((SystemBatch) slots);
      return;
    }
    Batch batch = (Batch) slots;
    if (scheme instanceof HopeScheme series) {
      run(hope, series, batch);
    } else if (scheme instanceof KrylovScheme iteration) {
      run(krylov, iteration, batch);
    } else if (scheme instanceof GalerkinScheme basis) {
      run(galerkin, basis, batch);
    } else {
      collocation = collocation == null ? new CollocationLanes(grid) : collocation;
      run(collocation, (CollocationScheme) scheme, batch);
    }
  }

  private <S extends Scheme> void run(LaneSolver<S> solver, S scheme, Batch batch) {

    memory.clear();
    stack.reserve(batch.layout());
    Wavenumbers wavenumbers = solver.prepare(scheme, batch);
    int symbol = memory.reserve(wavenumbers.count());
    for (int first = 0; first < batch.count(); first += memory.lanes) {
      Cancellation.check();
      stack.evaluate(batch, first, wavenumbers, symbol);
      solver.solve(scheme, batch, first, Math.min(memory.lanes, batch.count() - first), symbol);
    }
    for (int slot = 0; slot < batch.count() && batch.needsPowers(); slot++) {
      radiation.radiate(batch, slot);
    }
  }
}
