package org.hopesolver.internal.basis.modes;

import java.util.List;
import org.hopesolver.internal.basis.plane.PlaneBasis;
import org.hopesolver.internal.optics.pattern.Region;

/**
 * Everything that the tables for patterns' own modes depend on. It holds no frequency or material.
 *
 * @param patterns those of the patterned sheets, from the top
 */
public record ModeResolution(List<Sized> patterns, GridSize grid, PlaneBasis.Setting setting) {
  /**
   * A sheet's region, and the level up to which it takes modes.
   *
   * @param kappa about the largest plasmon wavenumber that they serve, times the period
   */
  public record Sized(Region region, double kappa, int level) {}

  /** Returns the count of unknowns. */
  public int size() {
    return patterns.stream()
        .mapToInt(
            pattern -> PatternModes.upTo(pattern.level(), pattern.region(), setting.held()).size())
        .sum();
  }

  /**
   * Returns the count of Chebyshev terms that the orders need from a |G| on. The transforms do not
   * move with k_B, but the grid's gradient does.
   */
  public int blochTerms(double length) {
    return setting.sampling().blochTerms(length, grid.longestStep());
  }

  /** Returns about how many numbers the tables hold. */
  public double footprint() {
    int size = size();
    return setting.footprint(size, size, size, blochTerms());
  }

  /**
   * Returns about how many multiplications they take to make. Most orders lie far out, and need few
   * terms.
   */
  public double work() {
    int size = size();
    double far = setting.sampling().start() + setting.sampling().span() + 0.25 / grid.longestStep();
    return setting.workForAnOrder(size, size, blochTerms(far))
        * grid.cells()
        / (2 * setting.sampling().cell().cellsInRectangle());
  }

  /** Returns the count of terms that the tables have. */
  public int blochTerms() {
    return blochTerms(setting.sampling().start() + setting.sampling().span());
  }
}
