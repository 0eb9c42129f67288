package org.hopesolver.internal.solver;

import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.GalerkinResolution;
import org.hopesolver.internal.method.GalerkinScheme;
import org.hopesolver.internal.method.GalerkinTables;
import org.hopesolver.internal.method.PivotedGalerkin;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.GalerkinChoice.Effort;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;

/**
 * Galerkin's method with a basis that starts far beyond the undamped plasmon, whatever a small one
 * suggests, and with more orders summed exactly.
 */
final class FarFinerSolve {
  private static final double WANTED = 5e-12;
  private static final int LARGEST_SIZE = 512;

  final BlockResults answers;

  FarFinerSolve(Problem problem, double[] terahertz) {
    this(problem, terahertz, false);
  }

  /**
   * Returns a second opinion on one point, from the largest basis with no asymptotic edge layer.
   * That layer drifts, by more than its estimated error, in a basis large enough to see it.
   */
  static BlockResults resolvingEdges(Problem problem, double terahertz) {
    return new FarFinerSolve(problem, new double[] {terahertz}, true).answers;
  }

  private FarFinerSolve(Problem problem, double[] terahertz, boolean resolvesEdges) {
    Stack stack = Stack.of(problem);
    Geometry geometry = Geometry.of(stack);
    PointTable points = new PointTable(terahertz.length);
    System.arraycopy(terahertz, 0, points.terahertz(), 0, terahertz.length);
    points.fill(stack, 0, terahertz.length);
    GalerkinSizing sizing = new GalerkinSizing(geometry, points, WANTED);
    SolverContext bench =
        new SolverContext(
            SolverSettings.defaults(),
            new SharedTables(),
            points,
            CpuBackend.fastest(1).newEngine(0));
    answers = new BlockResults(terahertz.length, false);
    Worklist work = new Worklist();
    WavenumberScales scales = new WavenumberScales(stack.layout(), points);
    double fill = ((Envelope.Ribbon) geometry.envelope()).fill();
    for (int point = 0; point < terahertz.length; point++) {
      double wavenumber = Math.max(scales.at(point).plasmon(), scales.touchingIndex());
      double degree = 2 * wavenumber * Math.PI * fill / scales.orderStep() + 64;
      long first = sizing.first(point);
      boolean thin = !resolvesEdges && GalerkinChoice.effort(first) == Effort.THIN_LAYER;
      double size = resolvesEdges ? LARGEST_SIZE : geometry.normal() ? degree / 2 : degree;
      work.add(point, sizing.key(point, rungFor(size), thin ? Effort.THIN_LAYER : Effort.FINE));
    }
    while (!work.isEmpty()) {
      long key = work.take();
      Batch batch = bench.select(geometry, OrderRange.unpack(key), work);
      solve(bench, sizing.resolution(key), key);
      int size = GalerkinChoice.size(GalerkinChoice.rung(key));
      for (int slot = 0; slot < batch.count(); slot++) {
        int point = batch.point(slot);
        if (answers.offer(batch, slot, Method.GALERKIN, WANTED)) {
          continue;
        }
        Effort effort = GalerkinChoice.effort(key);
        if (batch.power(slot, Batch.TRUNCATION) > batch.power(slot, Batch.NOISE)) {
          if (size < LARGEST_SIZE) {
            work.add(point, sizing.key(point, rungFor(2 * size), effort));
          }
        } else if (effort == Effort.FINE && answers.error(point) > 10 * WANTED) {
          work.add(point, sizing.key(point, GalerkinChoice.rung(key), Effort.PIVOTED));
        }
      }
    }
  }

  private static void solve(SolverContext bench, GalerkinResolution usual, long key) {
    GalerkinResolution finer =
        new GalerkinResolution(
            usual.basis(),
            usual.symbolPower(),
            2 * usual.exactOrders() + 3,
            usual.panels(),
            usual.accuracy());
    GalerkinScheme scheme =
        GalerkinScheme.of(
            bench.tables.get(finer, finer.footprint(), () -> new GalerkinTables(finer)),
            GalerkinChoice.shift(key));
    if (GalerkinChoice.effort(key) == Effort.FINE) {
      bench.solve(scheme);
      return;
    }
    PivotedGalerkin pivoted = new PivotedGalerkin(scheme);
    for (int slot = 0; slot < bench.batch.count(); slot++) {
      pivoted.solve(bench.batch, slot);
      bench.radiation.radiate(bench.batch, slot);
    }
  }

  /** Powers of two, so that few tables serve all points. */
  private static int rungFor(double size) {
    return GalerkinChoice.rungFor(
        Math.min(LARGEST_SIZE, 2 * Integer.highestOneBit((int) size - 1)));
  }
}
