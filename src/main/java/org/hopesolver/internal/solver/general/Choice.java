package org.hopesolver.internal.solver.general;

import org.hopesolver.internal.basis.TableAccuracy;

/**
 * How finely the general path solves a point. Points of one stack with equal choices make a batch.
 */
interface Choice {
  /** More digits than any table has. */
  int ALL_DIGITS = 20;

  /** How much care a solve takes. */
  enum Effort {
    ROUGH,
    FINE,
    PIVOTED;

    TableAccuracy accuracy() {
      return this == ROUGH ? TableAccuracy.ROUGH : TableAccuracy.FINE;
    }
  }

  /** Returns the count of right digits that a relative error leaves. */
  static int digitsOf(double error) {
    return error == 0 ? ALL_DIGITS : (int) Math.max(0, Math.min(ALL_DIGITS, -Math.log10(error)));
  }

  /** Returns how much care it takes. */
  Effort effort();

  /** Returns whether its basis follows every wave on the patterns. */
  boolean resolved();

  /** Returns the digits of the matrix that are still right, where a sum had to be cut short. */
  int digits();

  /** Returns the tables' own error, relative to the diagonal of the matrix. */
  default double tableError() {
    return effort().accuracy().relativeError();
  }

  /** Returns that error together with what the sums have left out. */
  default double relativeError() {
    return tableError() + Math.pow(10, -digits());
  }
}
