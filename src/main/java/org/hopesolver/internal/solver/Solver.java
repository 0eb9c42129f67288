package org.hopesolver.internal.solver;

import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/** Takes points to their answers by the method that the settings ask for. For one thread. */
public final class Solver {
  /** Where Galerkin's method misses the tolerance by less than this, no grid would do better. */
  private static final double BEST_GRID_ERROR = 1e-7;

  private final SolverContext context;
  private final FixedSolver fixed;
  private final GalerkinSolver galerkin;
  private final KrylovSolver krylov;
  private final int[] leftOver;

  /** Makes a solver for the points of a table, which the caller refills for each block. */
  public Solver(SolverSettings settings, SharedTables tables, PointTable points, Engine engine) {
    context = new SolverContext(settings, tables, points, engine);
    fixed = new FixedSolver(context);
    galerkin = new GalerkinSolver(context);
    krylov = new KrylovSolver(context);
    leftOver = new int[points.terahertz().length];
  }

  /**
   * Answers the table's points {@code members[0]} up to {@code members[count]}.
   *
   * @throws IllegalArgumentException if the method cannot take this geometry
   */
  public void solve(Geometry geometry, int[] members, int count, BlockResults answers) {
    context.answerInto(answers);
    Method method = context.settings.method();
    if (method == Method.GALERKIN && geometry.patterned() && !geometry.suitsGalerkin()) {
      throw new IllegalArgumentException(
          "galerkin takes step or elliptical ribbons with gaps between them and no other sheet"
              + " touching them; use the method auto or krylov");
    }
    if (context.settings.modes().isPresent()) {
      fixed.solve(geometry, members, count);
    } else if (method == Method.KRYLOV || !geometry.suitsGalerkin()) {
      krylov.solve(geometry, members, count);
    } else {
      galerkin.solve(geometry, members, count);
      int left = 0;
      for (int index = 0; index < count; index++) {
        int point = members[index];
        if (!answers.answered(point)
            || (method == Method.AUTO
                && answers.missed(point)
                && answers.error(point) > BEST_GRID_ERROR)) {
          leftOver[left++] = point;
        }
      }
      if (left > 0) {
        krylov.solve(geometry, leftOver, left);
      }
    }
  }
}
