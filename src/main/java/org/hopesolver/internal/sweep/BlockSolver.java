package org.hopesolver.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Gives each of a block's rows to the path that takes it, and works out the details that are
 * wanted. For one thread.
 */
final class BlockSolver {

  private final SolverSettings settings;
  private final SharedTables tables;
  private final SolvedPoints solved;
  private final Engine engine;
  private final boolean[] passive;
  private final double[] tolerances;

  // Each is made when it is first needed.
  private @Nullable FastRows fast;
  private @Nullable GeneralRows general;
  private @Nullable GeneralRows losses;
  private @Nullable BlockSolver bareSolver;
  private @Nullable Block bareBlock;

  /** Takes consecutive rows of one problem. */
  @FunctionalInterface
  private interface RunVisitor {
    void visit(Problem problem, int from, int to);
  }

  BlockSolver(
      SolverSettings settings,
      SharedTables tables,
      SolvedPoints solved,
      Engine engine,
      int capacity) {
    this.settings = settings;
    this.tables = tables;
    this.solved = solved;
    this.engine = engine;
    passive = new boolean[capacity];
    tolerances = new double[capacity];
  }

  void solve(Sweep sweep, Block block) {
    long frequencies = sweep.frequencies().size();
    if (fast != null) {
      fast.start();
    }
    if (general != null) {
      general.start();
    }
    forEachRun(
        sweep,
        block,
        (problem, from, to) -> {
          long first = (block.firstPoint() + from) % frequencies;
          for (int row = from; row < to; row++) {
            block.terahertz[row] = sweep.frequencies().value(first + row - from);
          }
          Arrays.fill(block.polarizations, from, to, problem.polarizationState());
          Arrays.fill(block.planar, from, to, !Stack.hasPattern(problem.structure()));
          Arrays.fill(passive, from, to, !problem.structure().gainAllowed());
          Arrays.fill(
              tolerances,
              from,
              to,
              sweep.general() ? Sweep.toleranceOf(problem, settings) : settings.tolerance());
          add(sweep, block, problem, from, to);
        });
    block.results.clear(block.count());
    if (fast != null) {
      fast.solve(block);
    }
    if (general != null) {
      general.solve(sweep, block);
      if (!sweep.general() && settings.method() == Method.AUTO) {
        retryOnGrids(sweep, block);
      }
    }
    if (block.details.contains(PowerDetail.FLUX) || block.details.contains(PowerDetail.LAYERS)) {
      solveLosses(sweep, block);
    }
    if (block.details.contains(PowerDetail.BARE)) {
      solveBare(sweep, block);
    }
    block.finish(passive, tolerances);
  }

  private static void forEachRun(Sweep sweep, Block block, RunVisitor visitor) {
    long frequencies = sweep.frequencies().size();
    for (int from = 0, to; from < block.count(); from = to) {
      long point = block.firstPoint() + from;
      to = from + (int) Math.min(block.count() - from, frequencies - point % frequencies);
      visitor.visit(sweep.problem(point / frequencies), from, to);
    }
  }

  private void add(Sweep sweep, Block block, Problem problem, int from, int to) {
    if (sweep.general() || GeneralPath.isBetter(problem, settings)) {
      general().add(sweep, block, problem, false, from, to);
      return;
    }
    PointRuns left = fast().add(block, problem, from, to);
    for (int run = 0; run < left.runCount(); run++) {
      general()
          .add(
              sweep,
              block,
              problem,
              needsFastPath(problem, settings),
              left.from(run),
              left.to(run));
    }
  }

  /**
   * Gives Krylov's method the rows on which a profile's own basis fell well short. Each keeps its
   * better result.
   */
  private void retryOnGrids(Sweep sweep, Block block) {
    fast().start();
    forEachRun(
        sweep,
        block,
        (problem, from, to) -> {
          PointRuns missed = new PointRuns();
          for (int row = from; row < to; row++) {
            if (block.results.missed(row)
                && block.results.error(row) > Tuning.Galerkin.BEST_GRID_ERROR) {
              missed.add(row);
            }
          }
          if (missed.count() > 0
              && problem.structure().isCoherent()
              && GeneralPath.isBetter(problem, settings)) {
            missed.forEach(row -> fast().add(block, problem, row, row + 1));
          }
        });
    fast().solve(block);
  }

  private FastRows fast() {
    fast = fast == null ? new FastRows(settings, tables, engine, passive.length) : fast;
    return fast;
  }

  private GeneralRows general() {
    general =
        general == null
            ? new GeneralRows(settings, tables, solved, engine, passive.length)
            : general;
    return general;
  }

  /**
   * Returns whether a pattern of the fast path must stay there. Only local ribbons and profiles
   * with edges gain by the general one.
   */
  private static boolean needsFastPath(Problem problem, SolverSettings settings) {
    Geometry geometry = Geometry.of(Stack.of(problem));
    boolean ribbons = geometry.local() && geometry.envelope() instanceof Envelope.Ribbon;
    boolean free = settings.modes().isEmpty() && settings.method() != Method.KRYLOV;
    return !(ribbons && free) && !GeneralPath.isBetter(problem, settings);
  }

  /** The losses come from a solve of their own, so that asking for them changes no R or T. */
  private void solveLosses(Sweep sweep, Block block) {
    GeneralRows rows =
        losses == null
            ? new GeneralRows(settings, tables, new SolvedPoints(), engine, passive.length)
            : losses;
    losses = rows;
    rows.start();
    // Unless the user has fixed the resolution, any method would come to the same losses.
    SolverSettings any = settings.modes().isPresent() ? settings : SolverSettings.defaults();
    forEachRun(
        sweep,
        block,
        (problem, from, to) -> {
          block.clearLosses(problem.structure().layers().size(), from, to);
          PointRuns lossy =
              block.details.contains(PowerDetail.LAYERS)
                  ? PointRuns.range(from, to)
                  : lossyEnds(problem, block, from, to);
          for (int run = 0; run < lossy.runCount(); run++) {
            rows.add(
                sweep,
                block,
                problem,
                !sweep.general() && needsFastPath(problem, any),
                lossy.from(run),
                lossy.to(run));
          }
        });
    rows.solveLosses(block);
  }

  /** Returns the rows in which the last medium can take more power than T. */
  private static PointRuns lossyEnds(Problem problem, Block block, int from, int to) {
    List<Layer> layers = problem.structure().layers();
    PointRuns lossy = new PointRuns();
    if (layers.get(layers.size() - 1) instanceof Medium last) {
      double[] loss = new double[to - from];
      last.permittivity()
          .fill(
              Arrays.copyOfRange(block.terahertz, from, to),
              0,
              to - from,
              new double[to - from],
              loss);
      for (int row = from; row < to; row++) {
        if (loss[row - from] != 0 || last.permittivityZ().isPresent()) {
          lossy.add(row);
        }
      }
    }
    return lossy;
  }

  private void solveBare(Sweep sweep, Block block) {
    if (bareSolver == null || bareBlock == null) {
      bareSolver =
          new BlockSolver(
              SolverSettings.defaults(), tables, new SolvedPoints(), engine, passive.length);
      bareBlock = new Block(passive.length, false, Set.of());
    }
    bareBlock.cover(block.firstPoint(), block.count());
    bareSolver.solve(
        new Sweep(
            sweep.axes(),
            sweep.frequencies(),
            sweep.spectral(),
            combination -> sweep.problem(combination).withLayers(BlockSolver::withoutPattern),
            sweep.general()),
        bareBlock);
    block.keepBare(bareBlock);
  }

  /**
   * Ribbons that fill their period still count as a pattern, so that a sweep of their width has no
   * jump there.
   */
  private static Layer withoutPattern(Layer layer) {
    return layer instanceof Sheet sheet
            && (sheet.isPatterned() || !Envelope.uniform().equals(sheet.envelope()))
        ? Stack.NO_SHEET
        : layer;
  }
}
