package org.hopesolver.internal.sweep;

import java.util.List;
import java.util.function.LongFunction;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;

/**
 * The product of all swept values. Point {@code combination * frequencies.size() + k} is that
 * combination at the frequency k, and among the axes the last varies fastest.
 *
 * @param axes what makes a combination: the other swept values, then always {@code polarization}
 *     and {@code angle} (deg), even where those have a single value
 * @param frequencies {@code frequency}, in THz
 * @param spectral the same points as the user gave them: {@code frequencies} itself, or a
 *     wavelength, wavenumber or energy
 * @param problems makes the problem of a combination; called from many threads
 * @param general whether any combination needs the {@link GeneralPath}. All then take it.
 */
public record Sweep(
    List<Axis> axes,
    Axis.Numbers frequencies,
    Axis.Numbers spectral,
    LongFunction<Problem> problems,
    boolean general) {
  /** The most points that a sweep may have. */
  public static final long MAX_POINTS = 1_000_000_000_000L;

  /** Returns one problem's spectrum. */
  public static Sweep of(Problem problem, Axis.Numbers frequencies) {
    return ProblemSweeps.ofPolarizations(
        problem, List.of(problem.polarizationState()), frequencies);
  }

  /** Returns the tolerance that some settings mean for a problem, which the grid may loosen. */
  public static double toleranceOf(Problem problem, SolverSettings settings) {
    return settings.hasTolerance() || !PatternedStack.variesAlongY(problem.structure())
        ? settings.tolerance()
        : PatternedStack.of(problem).tolerance(settings);
  }

  /** Returns the count of combinations of everything but the frequency. */
  public long combinations() {
    return stride(-1);
  }

  /**
   * Refuses a back end that cannot take this sweep, even one that is not installed.
   *
   * @throws IllegalArgumentException which says what to use instead
   */
  public void checkSolvableOn(Hardware hardware) {
    if (general) {
      GeneralPath.check(hardware.backend());
    }
  }

  /** Returns the count of points. */
  public long size() {
    return combinations() * frequencies.size();
  }

  /** Returns the count of polarizations. */
  long polarizationCount() {
    return axes.get(axes.size() - 2).size();
  }

  /** Returns the count of points from a point to the same one in the next polarization. */
  long polarizationStride() {
    return stride(axes.size() - 2) * frequencies.size();
  }

  /** Returns the problem of a combination. */
  public Problem problem(long combination) {
    return problems.apply(combination);
  }

  /** Returns which of an axis's values a combination has. */
  public long indexOn(int axis, long combination) {
    return combination / stride(axis) % axes.get(axis).size();
  }

  private long stride(int axis) {
    long stride = 1;
    for (int faster = axis + 1; faster < axes.size(); faster++) {
      stride *= axes.get(faster).size();
    }
    return stride;
  }
}
