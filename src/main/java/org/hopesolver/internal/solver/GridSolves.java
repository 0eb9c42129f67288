package org.hopesolver.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.CollocationScheme;
import org.hopesolver.internal.method.FourierGrid;
import org.hopesolver.internal.method.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/** Solves a table's first point on a grid, for every order that the grid holds. */
public final class GridSolves {
  /** The iteration's share of the tolerance: small, since a field sums many orders. */
  private static final double ITERATION_SHARE = 1e-3;

  final Geometry geometry;
  final SolverContext context;

  /** Prepares to solve on the scalar kernels, since one point cannot fill a vector's lanes. */
  public GridSolves(Geometry geometry, PointTable points, SolverSettings settings) {
    this.geometry = geometry;
    context =
        new SolverContext(settings, new SharedTables(), points, CpuBackend.scalar(1).newEngine(0));
  }

  /** Returns the orders that a grid lights. */
  public static OrderRange litOrders(Geometry geometry, int modes) {
    return geometry.patterned() ? OrderRange.ofGrid(modes) : OrderRange.SPECULAR;
  }

  /** Returns the field at the resolution that the settings fix. */
  public SheetField fixed() {
    SolverSettings settings = context.settings;
    Envelope envelope = geometry.envelope();
    int modes = settings.modes().orElseThrow();
    if (settings.method() != Method.HOPE && settings.method() != Method.COLLOCATION) {
      return iterate(FourierGrid.of(modes).sample(envelope));
    }
    Batch batch = context.batch;
    batch.select(geometry.layout(), litOrders(geometry, modes), new int[1], 0, 1);
    context.solve(
        settings.method() == Method.HOPE
            ? HopeScheme.of(envelope, settings)
            : CollocationScheme.of(envelope, modes));
    return SheetField.of(batch);
  }

  /** Returns the field by {@code krylov}, for X at the points of a grid. */
  SheetField iterate(double[] envelope) {
    List<SheetField> received = new ArrayList<>();
    new KrylovRuns(context)
        .solve(
            geometry,
            envelope,
            litOrders(geometry, envelope.length),
            new int[1],
            1,
            Math.max(1e-15, ITERATION_SHARE * Math.min(1e-6, context.settings.tolerance())),
            (batch, slot) -> received.add(SheetField.of(batch)));
    return received.get(0);
  }
}
