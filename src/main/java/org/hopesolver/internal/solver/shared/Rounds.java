package org.hopesolver.internal.solver.shared;

/**
 * One method's work on some points of one geometry. It goes in rounds: submit batches, judge their
 * results, and submit finer ones for the points that fell short. All geometries of a block take
 * each round together, so that one launch of a device can serve them all.
 */
public interface Rounds {
  /**
   * Submits the next round's batches to the {@link SolverContext}, once those of the last have been
   * solved.
   *
   * @return false if there are none, and never will be again
   */
  boolean submitNext();

  /** Returns about how many numbers it holds on to until its last round. */
  default double footprint() {
    return 0;
  }
}
