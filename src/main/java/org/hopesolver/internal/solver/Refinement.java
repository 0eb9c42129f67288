package org.hopesolver.internal.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/**
 * Ever finer solves of one point, for its near field. Unlike {@link Solver}, which needs only the
 * orders that carry power, each gives every order.
 */
public interface Refinement {
  /**
   * Returns the refinements that the settings allow for a table's first point, the likeliest first.
   * Each is made only when it is asked for.
   *
   * @throws IllegalArgumentException if the method cannot take this geometry
   */
  static List<Supplier<Refinement>> candidates(
      Geometry geometry, PointTable points, SolverSettings settings) {
    Supplier<Refinement> grid =
        () -> new GridRefinement(new GridSolves(geometry, points, settings));
    if (settings.method() != Method.KRYLOV && geometry.suitsGalerkin()) {
      BasisRefinement basis = new BasisRefinement(geometry, points, settings.tolerance());
      if (basis.feasible()) {
        return settings.method() == Method.AUTO ? List.of(() -> basis, grid) : List.of(() -> basis);
      }
    } else if (settings.method() == Method.GALERKIN && geometry.patterned()) {
      throw new IllegalArgumentException(
          "galerkin takes only separate ribbons that touch no other sheet; use auto or krylov");
    }
    return List.of(grid);
  }

  /** Returns the method that solves. */
  Method method();

  /** Returns whether the amplitudes fall faster than any power of the order. */
  boolean smooth();

  /**
   * Returns the multiples of the last change between solves, and of any earlier ones, the largest
   * of which covers the error that is left.
   */
  List<Double> margins();

  /** Solves at about twice the last resolution, unless that was the finest. */
  Optional<SheetField> next();
}
