package org.hopesolver.internal.solver;

import java.util.Arrays;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;

/** Each point's and order's field on successive grids, and the error that their changes imply. */
final class GridHistory {
  /** How the grid's error falls. */
  enum Convergence {
    /** Faster than any power: the last change exceeds the error. */
    EXPONENTIAL(2, 0),
    /** As about 1/N², but unsteadily, so earlier changes count too. */
    ALGEBRAIC(4, 0.25),
    /** As 1/N, which 2e(2N) - e(N) removes. What is left falls as N^(-3/2) or faster. */
    EXTRAPOLATED(5, 0.36);

    /** The count of grids from which there is an estimate. */
    final int grids;

    private final double ratio;

    Convergence(int grids, double ratio) {
      this.grids = grids;
      this.ratio = ratio;
    }
  }

  private static final int SUM = 0;
  private static final int PREVIOUS = 2;
  private static final int BEST = 4;
  private static final int CHANGES = 6;
  private static final int UNCERTAINTY = 9;
  private static final int PREVIOUS_UNCERTAINTY = 10;
  private static final int STATE = 11;

  private double[] states = new double[0];
  private OrderRange orders = OrderRange.SPECULAR;
  private Convergence convergence = Convergence.EXPONENTIAL;

  void start(int points, OrderRange wanted, Convergence kind) {
    orders = wanted;
    convergence = kind;
    int length = points * wanted.count() * STATE;
    states = states.length < length ? new double[length] : states;
    Arrays.fill(states, 0, length, 0);
  }

  /** Adds a share of a slot's fields to the present grid's answer for the point with an index. */
  void add(int index, Batch batch, int slot, double weight) {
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
  void finish(int index, int grids, Batch batch, int slot) {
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
    double seen = last > noise ? Math.min(0.9, Math.sqrt(last / states[changes + 2])) : 0;
    return 2 * next * Math.max(1, seen / (1 - seen));
  }

  private int stateOf(int index, int order) {
    return (index * orders.count() + order - orders.first()) * STATE;
  }
}
