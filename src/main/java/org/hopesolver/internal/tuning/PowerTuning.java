package org.hopesolver.internal.tuning;

import java.util.List;

/** The chosen numbers of incoherent layers and of each layer's absorption, each with its reason. */
public final class PowerTuning {
  /**
   * The shares of the tolerance within which a stack's sections are solved, in turn. Each wave that
   * arrives at a section adds an error of its own, but estimates mostly lie far below their
   * tolerance, so the first try asks for no more than a coherent stack would.
   */
  public static final List<Double> TOLERANCE_SHARES = List.of(1.0, 1 / 4.0, 1 / 32.0);

  /**
   * The most orders that are followed through one incoherent layer. Each takes four real unknowns
   * and up to two solves, so this many take some seconds.
   */
  public static final int MOST_THICK_ORDERS = 256;

  /** The waves of all solves that are held at once, which take about 50 MiB. */
  public static final int MOST_HELD_WAVES = 1 << 18;

  /**
   * An order that total reflection traps in a lossless layer would make the sum over its passes
   * singular. So each round trip loses this much more, which is far above the rounding of its
   * reflectance.
   */
  public static final double ROUND_TRIP_LOSS = 1e-13;

  /**
   * An order is not followed across an incoherent layer that leaves less than this of its power.
   */
  public static final double OPAQUE_CROSSING = 1e-14;

  /**
   * A power below this is no rounding. It shows that gain has made the sum over the passes diverge.
   */
  public static final double LEAST_POWER = -1e-9;

  /**
   * A faint wave's power hardly feels an error of its amplitude, but the layers' shares of the
   * absorption do. For those, each wave is judged as if it had at least this amplitude.
   */
  public static final double LEAST_JUDGED_AMPLITUDE = 0.5;

  /** The orders on each side over which the losses of an envelope on the fast path are summed. */
  public static final int SUMMED_LOSS_ORDERS = 512;

  /**
   * Beside an edge the terms fall as 1/p², so as much lies beyond that sum as in its outer half.
   */
  public static final double LOSS_TAIL_MARGIN = 2;

  private PowerTuning() {}
}
