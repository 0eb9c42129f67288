package org.hopesolver.internal.fields;

import java.util.List;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;

/** Solves one point finely enough for its near field. */
public interface FieldSolver {
  /**
   * Prepares to solve a problem at one frequency, on the path that takes it.
   *
   * @throws IllegalArgumentException if the light is unpolarized, if no path takes the problem, or
   *     where a material's response is unknown or not allowed
   */
  static FieldSolver of(Problem problem, Frequency frequency) {
    return GeneralPath.isNeeded(problem)
        ? new GeneralFieldSolver(problem, frequency)
        : new FastFieldSolver(problem, frequency);
  }

  /** Returns where the layers lie. */
  LayerHeights heights();

  /** Returns the components that the field may have. The others are zero. */
  List<Component> components();

  /**
   * Solves at the resolution that the settings fix, or else until the field is within their
   * tolerance.
   *
   * @throws IllegalArgumentException if the method cannot take this structure
   */
  FieldSolution solve(SolverSettings settings);
}
