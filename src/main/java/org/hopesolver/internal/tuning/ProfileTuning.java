package org.hopesolver.internal.tuning;

import java.util.List;

/**
 * The tuned numbers of the basis for measured profiles. {@code MeasuredProfileTest} holds those of
 * accuracy to account. Lengths are in periods.
 */
public final class ProfileTuning {
  /**
   * Where ln X changes faster than this along a period, a uniform grid needs thousands of points.
   */
  public static final double STEEPEST_ON_A_GRID = 20;

  /** The most elements of a mesh. Its matrices then take 100 MiB, and a few seconds. */
  public static final int MOST_ELEMENTS = 400;

  /** The most separate runs. Each takes several elements for each of its edges. */
  public static final int MOST_RUNS = 64;

  /**
   * So many meshes are kept, since each block of a sweep and each call of a loop asks for them
   * again.
   */
  public static final int KEPT_MESHES = 32;

  /**
   * So many meshes' matrices are kept, which the tables of the next size or block mostly need
   * again.
   */
  public static final int KEPT_SPACES = 2;

  /** The longest element. The periodic part of the kernel is smooth across it. */
  public static final double LONGEST_ELEMENT = 0.125;

  /** A shorter element would lose its digits beside its position. */
  public static final double SHORTEST_ELEMENT = 1e-11;

  /**
   * An element next to an edge is cut no nearer to it than this share of its far end's distance.
   */
  public static final double STEEPEST_GRADING = 0.125;

  /**
   * The share of the energy that a singular edge leaves beyond a constant on the element that it
   * ends.
   */
  public static final double EDGE_ENERGY = 0.03;

  /**
   * X counts as strong above this share of its run's peak. A plasmon decays on its way from there.
   */
  public static final double STRONG_SHARE = 0.25;

  /**
   * The mesh's error over the tolerance times the damping. A resonance divides it by that damping
   * again.
   */
  public static final double MESH_SHARE = 0.5;

  /**
   * A tip's share of the widest run. Its functions couple to the current along the ribbon as the
   * square of this.
   */
  public static final double TIP_SHARE = 5e-4;

  /**
   * A tip's share of its run and of the gap beside it, so that it does not feel the tips across
   * those.
   */
  public static final double TIP_GAP_SHARE = 1.0 / 16;

  /**
   * A tip's length times the order from which the films beside it are opaque, so that it does not
   * feel them.
   */
  public static final double TIP_IN_A_FILM = 0.2;

  /** The length of a tip at a jump, across which X is taken as constant. */
  public static final double JUMP_TIP = 1e-7;

  /**
   * A tip's field falls as the fifth power of the distance, and is left out beyond so many of its
   * lengths.
   */
  public static final double TIP_REACH = 64;

  /**
   * Below this plasmon wavenumber over the slope of X, an edge's exponent stays between 1/4 and
   * 1/2.
   */
  public static final double STEEP_EDGE = 0.25;

  /**
   * The largest size of a tip's exponents. A faster wave needs more than any basis on its way
   * there.
   */
  public static final double LARGEST_EXPONENT = 40;

  /** The smallest size of a tip's exponents. */
  public static final double SMALLEST_EXPONENT = 1e-3;

  /**
   * A tip has at most this many exponents for each factor e that they span. They then reflect below
   * 1e-9.
   */
  public static final double EXPONENTS_PER_E_FOLD = 6;

  /** Each further exponent widens their range by this much, in its logarithm. */
  public static final double EXPONENT_MARGIN = 0.04;

  /** A profile is faint where X is as low as this share of its peak. */
  public static final double FAINT_SHARE = 0.01;

  /**
   * Faint parts that make a plasmon's path this many times longer take most elements. So their
   * scales are rounded more finely.
   */
  public static final double FAINT_PATH = 2;

  /**
   * A plasmon with more phase than this across a profile resonates ever more weakly with the light.
   */
  public static final double RESONANT_PHASE = 16;

  /**
   * The margin on the wave that a slope launches. It also covers the rounding of the wavenumber.
   */
  public static final double LAUNCH_MARGIN = 4;

  /** A plasmon that decays by more than this across half of a profile can hide no resonance. */
  public static final double OVERLAPPING_DECAY = 4;

  /** The chains then follow it with this many functions over its damping, however short it is. */
  public static final double DAMPED_FUNCTIONS = 6;

  /** A basis that can never follow the plasmon grows no further than this. */
  public static final int LARGEST_UNRESOLVED = 168;

  /**
   * Plasmon wavenumbers and dampings are rounded to powers of this, so that a sweep has few meshes.
   */
  public static final double SCALE_STEP = 4;

  /** All plasmons with less than this phase across the profile share a mesh. */
  public static final double LEAST_PHASE = 4;

  /** All dampings above this share a mesh. */
  public static final double LARGEST_DAMPING = 1.0 / 16;

  /** So do all below this, as radiation then limits a resonance. */
  public static final double LEAST_DAMPING = 1.0 / 1024;

  /** The counts of functions across a profile. Each needs its own tables, so they are few. */
  public static final List<Integer> SIZES = List.of(24, 36, 54, 78, 114, 168, 246, 360, 528, 768);

  /** A basis grows by so many steps on its first mesh, which is then hardly ever what limits it. */
  public static final int LEVELS_ON_A_MESH = 3;

  /** The orders on each side of a near field. Each takes a sum over the mesh for every function. */
  public static final int FIELD_ORDERS = 1 << 12;

  /** The functions along a profile, over those across it. Its tips need none of the first. */
  public static final double ALONG_SHARE = 0.3;

  /** The first count for each digit of the tolerance. */
  public static final double FUNCTIONS_PER_DIGIT = 7;

  /**
   * How many times the degree of a polynomial the modes need to follow a wave, as the tips take
   * their share.
   */
  public static final double FUNCTIONS_PER_DEGREE = 2;

  /** The pace of the chain from an odd load, where that from a uniform one has 1. */
  public static final double ODD_PACE = 0.7;

  /** The pace of the responses to ever higher polynomials, which serve angles and retardation. */
  public static final double SMOOTH_PACE = 1;

  /** The pace of a tip's own functions. */
  public static final double TIP_PACE = 1;

  /** The pace of each of the two chains that join a tip to the rest. */
  public static final double JOINT_PACE = 0.6;

  /** The loads of this many of a tip's functions span those of all. */
  public static final int JOINT_FUNCTIONS = 5;

  /**
   * A steep edge's chains go this much slower, since little of the current's energy lies in its
   * tip.
   */
  public static final double STEEP_PACE = 0.5;

  /** The most that all tips together count for, where an ordinary one counts 1. */
  public static final double MOST_TIP_PACE = 3;

  /**
   * With fewer functions than this for each ordinary tip, some have had none yet, and their error
   * would not show.
   */
  public static final double FUNCTIONS_PER_TIP = 12;

  /**
   * In the last third, the pace of the corrections by the highest degree, over that of all other
   * chains.
   */
  public static final double CORRECTION_SHARE = 0.3;

  /** A function that is new by less than this share of its size adds nothing but rounding. */
  public static final double DEPENDENT = 1e-7;

  /** The fewest exact orders on each side. The samples beyond them move by up to half an order. */
  public static final int FEWEST_EXACT_ORDERS = 3;

  /**
   * The orders that the tables sum for each exact one. Beyond them Z is taken as its leading power.
   */
  public static final int SUMMED_PER_EXACT_ORDER = 128;

  /** The tables' error, relative to the diagonal of the matrix. */
  public static final double TABLE_ERROR = 1e-9;

  private ProfileTuning() {}
}
