package org.hopesolver.internal.sweep;

import java.util.List;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;

/** Makes the sweeps of a single structure, at a single angle. */
public final class ProblemSweeps {
  private ProblemSweeps() {}

  /**
   * Returns one combination of a sweep at other frequencies. It stays on that sweep's path, so it
   * gives the same numbers, even if this combination alone could take the fast one.
   */
  public static Sweep ofCombination(Sweep whole, long combination, Axis.Numbers frequencies) {
    Sweep one = Sweep.of(whole.problem(combination), frequencies);
    return new Sweep(one.axes(), frequencies, frequencies, one.problems(), whole.general());
  }

  /** Returns a problem's spectrum in each of several lights, which take the place of its own. */
  public static Sweep ofPolarizations(
      Problem problem, List<PolarizationState> polarizations, Axis.Numbers frequencies) {
    List<Problem> problems = polarizations.stream().map(problem::withPolarization).toList();
    List<String> names = polarizations.stream().map(PolarizationState::name).toList();
    return new Sweep(
        List.of(
            new Axis.Words("polarization", names),
            Axis.Numbers.of("angle", "deg", problem.angle().inDegrees())),
        frequencies,
        frequencies,
        combination -> problems.get((int) combination),
        problems.stream().anyMatch(GeneralPath::isNeeded));
  }
}
