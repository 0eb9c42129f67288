package org.hopesolver.internal.tuning;

import java.util.List;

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
   * For each digit of the tolerance, the furthest order of discs decays by exp(-this) across the
   * clearance. Half of that reach, which the error is judged by, then leaves about a tenth of it.
   */
  public static final double DECAY_PER_DIGIT = 13.4;

  /** However loose the tolerance, it decays by at least exp(-this). */
  public static final double LEAST_DECAY = 40;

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

  /** A sum with this share of the reach shows the ripples that an edge leaves. */
  public static final double MIDDLE_REACH = 0.75;

  /** An order that has decayed by exp(-this) on its way from the patterned sheets is left out. */
  public static final double NEGLIGIBLE_DECAY = 30;

  /** The error is looked for at this many places for each clearance along x and along y. */
  public static final double PROBES_PER_CLEARANCE = 3;

  /** But at no more than this many along either. */
  public static final int MOST_PROBES = 256;

  /** The first level on a disc for each digit of the tolerance. */
  public static final double LEVELS_PER_DIGIT = 3;

  /** The first level of a pattern's modes. At level 8, fields were still off by 2e-2 or more. */
  public static final int FIRST_MODE_LEVEL = 12;

  /**
   * A level grows by the first of these that the limits allow. That about doubles the count of
   * functions, and the second serves for a last step.
   */
  public static final List<Double> GROWTHS = List.of(1.5, 1.25);

  /**
   * A step that adds fewer functions than this factor would change too little to show the error.
   */
  public static final double LEAST_GAIN = 1.4;

  /** The most unknowns. Their tables and their solve take some seconds. */
  public static final int MOST_UNKNOWNS = 1300;

  /** About the sum of the orders' sizes at the clearance, on a resonance. It multiplies noise. */
  public static final double USUAL_FIELD = 50;

  /** On a grid, the tables may leave this share of the tolerance. */
  public static final double MODE_TABLES_SHARE = 0.1;

  /** The modes are grown on the first grid, until they leave this share of the tolerance. */
  public static final double MODES_SHARE = 0.35;

  /**
   * A grid's error is taken as this many times the change from the one before. What is left is a
   * third of that change where the error falls as h², and two thirds beside a reflex corner.
   */
  public static final double GRID_MARGIN = 1;

  /**
   * Eddies that no mode holds are weak in the field, but not in the current. So on a grid, the
   * error of a sheet's current and charge counts this many times. Discs of 0.85 periods needed 2.7.
   */
  public static final double GRID_SHEET_MARGIN = 3;

  /** The most modes times cells that a field takes by choice. They are found in under a minute. */
  public static final double MOST_MODE_CELLS = 2.4e7;

  private LatticeFieldTuning() {}
}
