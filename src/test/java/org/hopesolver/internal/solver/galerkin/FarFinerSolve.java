package org.hopesolver.internal.solver.galerkin;

import java.util.Map;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.galerkin.GalerkinResolution;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.galerkin.GalerkinTables;
import org.hopesolver.internal.method.galerkin.PivotedGalerkin;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.galerkin.GalerkinChoice.Effort;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.solver.shared.Worklist;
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

  private final Geometry geometry;
  private final GalerkinSizing sizing;
  private final SolverContext context;
  private final Worklist<GalerkinChoice> work = new Worklist<>();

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
    geometry = Geometry.of(stack);
    PointTable points = PointTable.of(stack, terahertz);
    sizing = new GalerkinSizing(geometry, points, WANTED);
    context =
        new SolverContext(
            SolverSettings.defaults(),
            new SharedTables(),
            points,
            CpuBackend.fastest(1).newEngine(0));
    answers = new BlockResults(terahertz.length, false);
    WavenumberScales scales = new WavenumberScales(stack.layout(), points);
    double fill = ((Envelope.Ribbon) geometry.envelope()).fill();
    for (int point = 0; point < terahertz.length; point++) {
      double wavenumber = Math.max(scales.at(point).plasmon(), scales.touchingIndex());
      double degree = 2 * wavenumber * Math.PI * fill * scales.ordersPerWavenumber() + 64;
      boolean thin = !resolvesEdges && sizing.first(point).effort() == Effort.THIN_LAYER;
      double size = resolvesEdges ? LARGEST_SIZE : geometry.normal() ? degree / 2 : degree;
      enqueue(point, size, thin ? Effort.THIN_LAYER : Effort.FINE);
    }
    context.finish(
        () -> {
          Map<GalerkinChoice, PointRuns> groups = work.takeAll();
          groups.forEach(this::solve);
          return !groups.isEmpty();
        });
  }

  private void solve(GalerkinChoice choice, PointRuns members) {
    GalerkinResolution usual = sizing.resolution(choice);
    GalerkinResolution finer =
        new GalerkinResolution(
            usual.basis(),
            usual.symbolPower(),
            2 * usual.exactOrders() + 3,
            usual.panels(),
            usual.accuracy());
    GalerkinScheme scheme =
        GalerkinScheme.of(
            context.tables.get(finer, finer.footprint(), () -> new GalerkinTables(finer)),
            choice.shift());
    if (choice.effort() == Effort.FINE) {
      context.submit(
          scheme, geometry, choice.orders(), members, false, batch -> judge(choice, batch));
      return;
    }
    Batch batch = context.hostBatch(geometry, choice.orders(), members);
    PivotedGalerkin pivoted = new PivotedGalerkin(scheme);
    for (int slot = 0; slot < batch.count(); slot++) {
      pivoted.solve(batch, slot);
      context.radiate(batch, slot);
    }
    judge(choice, batch);
  }

  private void judge(GalerkinChoice choice, Batch batch) {
    for (int slot = 0; slot < batch.count(); slot++) {
      int point = batch.point(slot);
      if (answers.offer(batch, slot, Method.GALERKIN, WANTED)) {
        continue;
      }
      if (batch.power(slot, Batch.TRUNCATION) > batch.power(slot, Batch.NOISE)) {
        if (choice.size() < LARGEST_SIZE) {
          enqueue(point, 2 * choice.size(), choice.effort());
        }
      } else if (choice.effort() == Effort.FINE && answers.error(point) > 10 * WANTED) {
        enqueue(point, choice.size(), Effort.PIVOTED);
      }
    }
  }

  /** Sizes are powers of two, so that few tables serve all points. */
  private void enqueue(int point, double size, Effort effort) {
    int rounded = Math.min(LARGEST_SIZE, 2 * Integer.highestOneBit((int) size - 1));
    work.add(sizing.withSize(point, rounded, effort), point);
  }
}
