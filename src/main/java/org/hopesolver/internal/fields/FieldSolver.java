package org.hopesolver.internal.fields;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.solver.shared.ModeProgress;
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
    if (!problem.structure().isCoherent()) {
      throw new IllegalArgumentException(
          "waves add as powers in an incoherent layer, so there is no single field; make that layer coherent, or end the stack with it as a half-space");
    }
    if (!GeneralPath.isNeeded(problem)) {
      return new FastFieldSolver(problem, frequency);
    }
    if (!problem.polarizationState().isPolarized()) {
      throw new IllegalArgumentException(
          "unpolarized light has no single field; solve for TM and for TE, and take the mean of"
              + " their intensities");
    }
    GeneralMedia media = GeneralMedia.of(problem, frequency.inTerahertz());
    return media.stack().functions() == PatternedStack.Functions.RIBBONS
        ? new GeneralFieldSolver(problem, media)
        : new LatticeFieldSolver(problem, media);
  }

  /** Returns where the layers lie. */
  LayerHeights heights();

  /** Returns the components that the field may have. The others are zero. */
  default List<Component> components() {
    return List.of(Component.values());
  }

  /** Returns the distance from patterns with edges at which their field is judged, in µm. */
  double clearance();

  /** Returns how far its solves are in finding a pattern's modes, if they may need any. */
  default Optional<ModeProgress> modeProgress() {
    return Optional.empty();
  }

  /**
   * Solves at the resolution that the settings fix, or else until the field is within their
   * tolerance.
   *
   * @throws IllegalArgumentException if the method cannot take this structure
   */
  FieldSolution solve(SolverSettings settings);
}
