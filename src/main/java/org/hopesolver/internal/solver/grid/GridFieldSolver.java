package org.hopesolver.internal.solver.grid;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.SheetField;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.SolverSettings;

/** Solves a table's first point on a grid, for every order that the grid holds. */
public final class GridFieldSolver {

  final Geometry geometry;
  final SolverContext context;
  private final Engine engine = CpuBackend.scalar(1).newEngine(0);

  /** Prepares to solve on the scalar kernels, since one point cannot fill a vector's lanes. */
  public GridFieldSolver(Geometry geometry, PointTable points, SolverSettings settings) {
    this.geometry = geometry;
    context = new SolverContext(settings, new SharedTables(), points, engine);
  }

  /** Returns the orders that a grid lights. */
  public static OrderRange litOrders(Geometry geometry, int modes) {
    return geometry.patterned() ? OrderRange.ofGrid(modes) : OrderRange.SPECULAR;
  }

  /** Returns the field at the resolution that the settings fix. */
  public SheetField fixed() {
    SolverSettings settings = context.settings;
    int modes = settings.modes().orElseThrow();
    if (!FixedSolver.isDirect(settings)) {
      return iterate(FourierGrid.of(modes).sample(geometry.envelope()));
    }
    Batch batch = Batch.of(context.points, geometry.layout(), litOrders(geometry, modes));
    engine.solve(FixedSolver.directScheme(geometry.envelope(), settings), batch);
    return SheetField.of(batch);
  }

  /** Returns the field by {@code krylov}, for X at the points of a grid. */
  SheetField iterate(double[] envelope) {
    List<SheetField> received = new ArrayList<>();
    double wanted = Math.min(SolverSettings.defaults().tolerance(), context.settings.tolerance());
    context.finish(
        new KrylovRuns(
            context,
            geometry,
            envelope,
            litOrders(geometry, envelope.length),
            PointRuns.range(0, 1),
            Math.max(Tuning.Krylov.FINEST_ITERATION, Tuning.Krylov.ITERATION_SHARE * wanted),
            (batch, slot) -> received.add(SheetField.of(batch))));
    return received.get(0);
  }
}
