package org.hopesolver.internal.tuning;

/**
 * The tuned numbers for the near fields of patterns in two directions. {@code LatticeFieldTest}
 * holds them to account. Wavenumbers are in units of 2π/d.
 */
public final class LatticeFieldTuning {
  /**
   * The field is judged this share of the shorter period away from the patterned sheets. The count
   * of orders grows as the inverse square of it, so a ribbon's hundredth is out of reach.
   */
  public static final double CLEARANCE_IN_PERIODS = 0.05;

  /** Or this share of the widest shape's width, if that is less. */
  public static final double CLEARANCE_IN_WIDTHS = 0.25;

  /**
   * The furthest order of discs decays by exp(-this) across the clearance. Half of that reach,
   * which the error is judged by, then leaves about 1e-7.
   */
  public static final double DECAY_AT_THE_REACH = 80;

  /** A tolerance below 1e-6 takes this much of that decay for each digit. */
  public static final double DECAY_PER_DIGIT = 13;

  /** The furthest order also has this many waves across the narrowest disc, to show its current. */
  public static final double WAVES_ACROSS_A_DISC = 48;

  /** With fewer waves than this, two sums blur a disc alike, and their change is no estimate. */
  public static final double FEWEST_WAVES_ACROSS_A_DISC = 8;

  /** The most orders in a sum. Their currents take 40 MB, and some seconds. */
  public static final double MOST_ORDERS = 1 << 20;

  /** The most orders, times the layers and the patterned sheets. */
  public static final double MOST_ORDER_CROSSINGS = 1 << 23;

  /** However many layers there are, fewer orders would show nothing. */
  public static final double FEWEST_ORDERS = 1 << 14;

  /** The orders up to this share of the reach count in full. */
  public static final double UNFADED_SHARE = 1.0 / 6;

  /** For discs, the fade leaves ripples of exp(-this) far from an edge. */
  public static final double DISC_SHARPNESS = 16;

  /** A grid has fewer orders and a larger error, so its ripples die sooner but less far. */
  public static final double GRID_SHARPNESS = 8;

  /** The ripples of two sums cancel here and there, so a third has this share of the reach. */
  public static final double MIDDLE_REACH = 0.75;

  /** An order that has decayed by exp(-this) on its way from the patterned sheets is left out. */
  public static final double NEGLIGIBLE_DECAY = 30;

  /** The error is looked for at this many places for each clearance along x and along y. */
  public static final double PROBES_PER_CLEARANCE = 3;

  /** But at no more than this many along either. */
  public static final int MOST_PROBES = 256;

  /** The first level on a disc for each digit of the tolerance. */
  public static final double LEVELS_PER_DIGIT = 2;

  /** The first level of a pattern's modes. */
  public static final int FIRST_MODE_LEVEL = 8;

  /** Each finer grid takes this many times the level. The count of modes about doubles. */
  public static final double MODE_GROWTH = 1.5;

  /** The most modes times cells that a field may take after its first two solves. */
  public static final double MOST_MODE_CELLS = 1 << 25;

  private LatticeFieldTuning() {}
}
