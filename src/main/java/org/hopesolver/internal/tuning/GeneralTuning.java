package org.hopesolver.internal.tuning;

/**
 * The tuned numbers that the general path adds to those of {@link Tuning.Galerkin}, which it
 * shares. {@code GeneralHonestyTest} holds those of accuracy to account.
 */
public final class GeneralTuning {
  /** Below this tolerance the rough tables' error of 1e-9, times a resonance, would show. */
  public static final double FINEST_ROUGH_TOLERANCE = 5e-7;

  /** The first degree across a ribbon for each digit of the tolerance, from its edges alone. */
  public static final double DEGREES_PER_DIGIT = 2.5;

  /**
   * The functions for the current along a ribbon, over those for the current across it. The plasmon
   * lies mostly in the second, and the edge of the first is milder.
   */
  public static final double ALONG_SHARE = 0.6;

  /**
   * Up to this count they follow the plasmon in full all the same. Its share in that current falls
   * as the square of its wavelength, so only a long one has enough to matter.
   */
  public static final int ALONG_SIZE = 24;

  /**
   * Polynomials of degree n see 1/n² of the width at an edge. So the charge at a narrow gap needs
   * this times the root of the width over the gap. With less, the terms fall so slowly that their
   * sum is only roughly known.
   */
  public static final double GAP_DEGREE = 1;

  /** The most unknowns. A point's matrix then takes 64 MiB in each lane. */
  public static final int MOST_UNKNOWNS = 2048;

  /** The most for which pivoting is tried. It then takes seconds. */
  public static final int MOST_PIVOTED_UNKNOWNS = 800;

  /** The most orders on each side that take part in the sum. */
  public static final int MOST_ORDERS = 1 << 13;

  /** The most products of two functions in a point's exact orders. They take some seconds. */
  public static final double MOST_PRODUCTS = 4e9;

  /** The most numbers that a point's exact orders may put among its weights: 32 MiB. */
  public static final int MOST_WEIGHTS = 1 << 22;

  /**
   * A uniaxial film's echo is interpolated only while it turns by less than this for each unit of
   * its decay. A faster ripple would need more nodes than a panel has.
   */
  public static final double LARGEST_RIPPLE = 0.15;

  /**
   * An order's Green's function takes as long as this many numbers of the tables. Each entry of its
   * complex product takes as long as two.
   */
  public static final double GREEN_FUNCTION_WORK = 600;

  /**
   * Tables with more numbers than this, 2 MiB, count double. They stream from beyond the nearest
   * caches, and take long to make.
   */
  public static final int CACHED_TABLES = 1 << 18;

  /**
   * Tables that follow the light's k_x repay their making only after some hundred points. So they
   * are not made if that takes more multiplications than this, which is a fifth of a second.
   */
  public static final double LONGEST_PREPARATION = 5e8;

  /**
   * Terms that fall by less than this from one third of the basis to the next, or that grow, are
   * taken to fall by this. An error that falls as 1/√N gives 0.82.
   */
  public static final double SLOWEST_RATIO = 0.8;

  /** The margin on the geometric series of the thirds to come. */
  public static final double REMAINDER_MARGIN = 2;

  /**
   * Orders that had to be left out matter so much above this relative error that the point is lost,
   * so no time is spent on the rest of them.
   */
  public static final double HOPELESS_ERROR = 0.05;

  /** The orders on each side that such a point still sums, for the best that can be said of it. */
  public static final int HOPELESS_ORDERS = 64;

  // The rest change no result, only the speed.

  /**
   * A block's points have more tables than on the fast path, so it takes more of them to share
   * each.
   */
  public static final int BLOCK = 4096;

  /** The most numbers that the general path's waiting batches hold: 16 MiB. */
  public static final int MOST_WAITING_WEIGHTS = 1 << 21;

  /** However many numbers they hold, a batch of the general path may fill a CPU's lanes. */
  public static final int FEWEST_IN_A_BATCH = 8;

  /** The most numbers that are kept for the other polarizations of points: 128 MiB. */
  public static final int MOST_SHARED_NUMBERS = 1 << 24;

  /** A block may grow to this, so that it holds the same points in all their polarizations. */
  public static final int POLARIZATIONS_BLOCK = 1 << 15;

  private GeneralTuning() {}
}
