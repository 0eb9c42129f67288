package org.hopesolver.internal.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.solver.galerkin.GalerkinFieldRefinement;
import org.hopesolver.internal.solver.galerkin.GalerkinSolver;
import org.hopesolver.internal.solver.grid.FixedSolver;
import org.hopesolver.internal.solver.grid.GridFieldSolver;
import org.hopesolver.internal.solver.grid.KrylovFieldRefinement;
import org.hopesolver.internal.solver.grid.KrylovSolver;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.internal.solver.shared.FieldRefinement;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.Rounds;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/** Takes points to their answers by the method that the settings ask for. For one thread. */
public final class Solver {
  private final SolverContext context;
  private final List<Rounds> started = new ArrayList<>();
  private double footprint;

  /** Makes a solver for the points of a table, which the caller refills for each block. */
  public Solver(SolverSettings settings, SharedTables tables, PointTable points, Engine engine) {
    this(new SolverContext(settings, tables, points, engine));
  }

  /** Makes a solver in any context. */
  public Solver(SolverContext context) {
    this.context = context;
  }

  /**
   * Answers the table's points, which come by their geometries and each ascending.
   *
   * @throws IllegalArgumentException if the method cannot take a geometry
   */
  public void solve(Map<Geometry, PointRuns> geometries, BlockResults results) {
    context.startBlock(results);
    forgetStarted();
    Map<Geometry, PointRuns> byGalerkin = new LinkedHashMap<>();
    geometries.forEach(
        (geometry, members) -> {
          if (takesGalerkin(geometry, context.settings)) {
            byGalerkin.put(geometry, members);
            start(new GalerkinSolver(context, geometry, members));
          } else if (context.settings.modes().isPresent()) {
            FixedSolver.start(context, geometry, members, this::start);
          } else {
            KrylovSolver.start(context, geometry, members, this::start);
          }
        });
    finish();
    byGalerkin.forEach(this::retryOnGrids);
    finish();
  }

  /**
   * Returns the refinements of a near field that the settings allow for a table's first point, the
   * likeliest first. Each is made only when it is asked for.
   *
   * @throws IllegalArgumentException if the method cannot take this geometry
   */
  public static List<Supplier<FieldRefinement>> fieldRefinements(
      Geometry geometry, PointTable points, SolverSettings settings) {
    Supplier<FieldRefinement> grid =
        () -> new KrylovFieldRefinement(new GridFieldSolver(geometry, points, settings));
    if (takesGalerkin(geometry, settings)) {
      GalerkinFieldRefinement basis =
          new GalerkinFieldRefinement(geometry, points, settings.tolerance());
      if (basis.feasible()) {
        return settings.method() == Method.AUTO ? List.of(() -> basis, grid) : List.of(() -> basis);
      }
    }
    return List.of(grid);
  }

  private static boolean takesGalerkin(Geometry geometry, SolverSettings settings) {
    if (settings.method() == Method.GALERKIN && geometry.patterned() && !geometry.suitsGalerkin()) {
      throw new IllegalArgumentException(
          "galerkin takes step or elliptical ribbons with gaps between them and no other sheet"
              + " touching them; use the method auto or krylov");
    }
    return settings.modes().isEmpty()
        && settings.method() != Method.KRYLOV
        && geometry.suitsGalerkin();
  }

  /** Gives Krylov's method the points that Galerkin's declined, or on which it fell well short. */
  private void retryOnGrids(Geometry geometry, PointRuns members) {
    BlockResults results = context.results();
    boolean auto = context.settings.method() == Method.AUTO;
    PointRuns left = new PointRuns();
    members.forEach(
        point -> {
          if (!results.answered(point)
              || (auto
                  && results.missed(point)
                  && results.error(point) > Tuning.Galerkin.BEST_GRID_ERROR)) {
            left.add(point);
          }
        });
    if (left.count() > 0) {
      KrylovSolver.start(context, geometry, left, this::start);
    }
  }

  private void start(Rounds rounds) {
    started.add(rounds);
    footprint += rounds.footprint();
    if (footprint >= Tuning.Speed.MOST_WAITING_TABLES) {
      finish();
    }
  }

  /** Takes the solvers that have started through their rounds, in step. */
  private void finish() {
    while (!started.isEmpty()) {
      started.removeIf(rounds -> !rounds.submitNext());
      context.flush();
    }
    forgetStarted();
  }

  private void forgetStarted() {
    started.clear();
    context.arena.clear();
    footprint = 0;
  }
}
