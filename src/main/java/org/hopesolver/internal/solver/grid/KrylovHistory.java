package org.hopesolver.internal.solver.grid;

import java.util.Arrays;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.tuning.Tuning;

/** Each point's and order's field on successive grids, and the error that their changes imply. */
final class KrylovHistory {
  /** How the grid's error falls. */
  enum Convergence {
    /** Faster than any power: the last change exceeds the error. */
    EXPONENTIAL(Tuning.Krylov.EXPONENTIAL_GRIDS, 0),
    /** As about 1/N², but unsteadily, so earlier changes count too. */
    ALGEBRAIC(Tuning.Krylov.ALGEBRAIC_GRIDS, Tuning.Krylov.ALGEBRAIC_RATIO),
    /** As 1/N, which 2e(2N) - e(N) removes. What is left falls as N^(-3/2) or faster. */
    EXTRAPOLATED(Tuning.Krylov.EXTRAPOLATED_GRIDS, Tuning.Krylov.EXTRAPOLATED_RATIO);

    /** The count of grids from which there is an estimate. */
    final int grids;

    private final double ratio;

    Convergence(int grids, double ratio) {
      this.grids = grids;
      this.ratio = ratio;
    }
  }

  // An order's state. The fields are complex, and there are three changes, the latest first.
  private static final int SUM = 0;
  private static final int PREVIOUS = 2;
  private static final int BEST = 4;
  private static final int CHANGES = 6;
  private static final int UNCERTAINTY = 9;
  private static final int PREVIOUS_UNCERTAINTY = 10;
  private static final int STATE = 11;

  private final PointRuns points;
  private final OrderRange orders;
  private final Convergence convergence;
  private final double[] states;
  private final int start;

  /** Starts the history of some points, in room that it takes from an arena. */
  KrylovHistory(PointRuns points, OrderRange orders, Convergence convergence, Arena arena) {
    this.points = points;
    this.orders = orders;
    this.convergence = convergence;
    start = arena.take(footprint());
    states = arena.array();
    Arrays.fill(states, start, start + footprint(), 0);
  }

  /** Returns how many numbers it holds. */
  int footprint() {
    return points.count() * orders.count() * STATE;
  }

  /** Adds a share of a slot's fields to the present grid's answer for its point. */
  void add(Batch batch, int slot, double weight) {
    int index = points.indexOf(batch.point(slot));
    double[] records = batch.amplitudes();
    for (int order = orders.first(); order <= orders.last(); order++) {
      int from = batch.recordOf(slot, order);
      int at = stateOf(index, order);
      states[at + SUM] += weight * records[from + Batch.FIELD];
      states[at + SUM + 1] += weight * records[from + Batch.FIELD + 1];
      states[at + UNCERTAINTY] +=
          weight * (records[from + Batch.FIELD_TRUNCATION] + records[from + Batch.FIELD_NOISE]);
    }
  }

  /** Ends the present grid, the point's {@code grids}-th, and puts its best fields in a slot. */
  void finish(int grids, Batch batch, int slot) {
    int index = points.indexOf(batch.point(slot));
    boolean extrapolate = convergence == Convergence.EXTRAPOLATED && grids > 1;
    for (int order = orders.first(); order <= orders.last(); order++) {
      int at = stateOf(index, order);
      double change = 0;
      for (int part = 0; part < 2; part++) {
        double value = states[at + SUM + part];
        double best = extrapolate ? 2 * value - states[at + PREVIOUS + part] : value;
        change += Math.abs(best - states[at + BEST + part]);
        states[at + BEST + part] = best;
        states[at + PREVIOUS + part] = value;
        states[at + SUM + part] = 0;
      }
      System.arraycopy(states, at + CHANGES, states, at + CHANGES + 1, 2);
      states[at + CHANGES] = change;
      double noise = 2 * states[at + UNCERTAINTY] + states[at + PREVIOUS_UNCERTAINTY];
      states[at + PREVIOUS_UNCERTAINTY] = states[at + UNCERTAINTY];
      states[at + UNCERTAINTY] = 0;
      double truncation = grids < convergence.grids ? 1 : remainder(at + CHANGES, noise);
      batch.setField(slot, order, states[at + BEST], states[at + BEST + 1], truncation, noise);
    }
  }

  /** Sums the changes still to come as a geometric series, at the ratio seen if that is slower. */
  private double remainder(int changes, double noise) {
    double last = states[changes];
    if (convergence == Convergence.EXPONENTIAL) {
      return last;
    }
    double expected = convergence.ratio;
    double next =
        Math.max(last, expected * Math.max(states[changes + 1], expected * states[changes + 2]));
    double seen =
        last > noise
            ? Math.min(Tuning.Krylov.SLOWEST_RATIO, Math.sqrt(last / states[changes + 2]))
            : 0;
    return Tuning.Krylov.REMAINDER_MARGIN * next * Math.max(1, seen / (1 - seen));
  }

  private int stateOf(int index, int order) {
    return start + (index * orders.count() + order - orders.first()) * STATE;
  }
}
