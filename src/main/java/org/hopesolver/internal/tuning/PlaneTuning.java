package org.hopesolver.internal.tuning;

import java.util.List;

/**
 * The tuned numbers for patterns in two directions. {@code PlaneHonestyTest} holds those of
 * accuracy to account.
 */
public final class PlaneTuning {
  // The sum over a lattice.

  /**
   * The least span of k_B that tables follow, in orders. Smaller ones would save few terms, and
   * make more tables.
   */
  public static final double LEAST_SPAN = 0.25;

  /** A panel of samples costs a point about as much as this many exact orders. */
  public static final double ORDERS_FOR_A_PANEL = 12;

  /** Below this tolerance the error of 1e-6 in the loose tables, times a resonance, would show. */
  public static final double FINEST_LOOSE_TOLERANCE = 5e-4;

  /**
   * Loose tables cost a point little, but may take long to make. So their first exact orders reach
   * this many times the first |G|, and serve a wide band.
   */
  public static final double LEAST_LOOSE_REACH = 1.5;

  /**
   * The most directions in which Z is sampled. They follow a touching sheet's tensor of about 4 to
   * 1 to nine digits.
   */
  public static final int MOST_DIRECTIONS = 33;

  /**
   * The interpolant of Z counts as accurate if it misses by at most this many times the tables'
   * error where it is checked.
   */
  public static final double PROBE_SLACK = 5;

  /**
   * Otherwise it may miss by this many times more between those places, as it does beside a pole.
   */
  public static final double PROBE_MARGIN = 30;

  /**
   * The most multiplications that the sum for one set of tables may take. They take about a minute.
   */
  public static final double MOST_PREPARATION = 1e11;

  /** The most orders that take part in a sum, as many as the finest grid has. */
  public static final double MOST_SUMMED_ORDERS = 1 << 20;

  // Discs and ellipses.

  /**
   * Fine tables cost several times more than on ribbons, so discs start with rough ones down to
   * this tolerance.
   */
  public static final double FINEST_ROUGH_DISC_TOLERANCE = 3e-8;

  /** The first level on a disc for each digit of the tolerance, from its edge alone. */
  public static final double LEVELS_PER_DIGIT = 2.3;

  /**
   * Each further momentum takes this many levels, and each radial function two. Only the lattice
   * stirs the high momenta, so they need no margin.
   */
  public static final double MOMENTUM_COST = 1.5;

  /** For the edge's sake, each further momentum makes the radial functions dearer by this share. */
  public static final double EDGE_THINNING = 0.3;

  /**
   * The same on a round disc with a scalar conductivity, where the current lies even more in the
   * low momenta.
   */
  public static final double ROUND_EDGE_THINNING = 0.6;

  /**
   * There each further curl takes this many levels. With more, the last third of a basis might hold
   * none, and hide their error.
   */
  public static final double ROUND_CURL_COST = 3;

  /** A higher level is not tried before this one has shown that the plasmon matters. */
  public static final int LARGEST_FIRST_LEVEL = 32;

  /**
   * An ellipse's tables take time in proportion to the ratio of its axes. Beyond this it goes to
   * the grid.
   */
  public static final double LONGEST_ELLIPSE = 200;

  /**
   * If a plasmon that no level can follow may carry this share of the sheets' effect, a larger
   * basis is of no use.
   */
  public static final double OUTWEIGHING_SHARE = 0.01;

  /** The highest level. Beyond it the curls of the two kinds are dependent to within rounding. */
  public static final int HIGHEST_DISC_LEVEL = 128;

  // The grid. The first three were fitted together, so that its edge acts where the true one lies.

  /** The a in the factor 1 - a(s_x² - s_y²)² on z_TM. */
  public static final double SHORT_WAVE_CORRECTION = 0.546;

  /** The a in a cut cell's charging, (1 - c)(a/c - bc). */
  public static final double CUT_CHARGING = 0.393;

  /** Its b. */
  public static final double FILLED_CHARGING = 0.270;

  /** The radius, in cells, within which a reflex corner adds resistance. */
  public static final double CORNER_RADIUS = 2;

  /**
   * The a in that corner's strength γ = t(a + bt^(3/2)), where t is the tangent of half its turn.
   * With b it was fitted so that the direct-current conductance of a sheet with polygonal holes
   * converges as h², for turns from 30° to 140°.
   */
  public static final double CORNER_SLOPE = 0.16;

  /** Its b. */
  public static final double CORNER_GROWTH = 0.09;

  /** A smaller turn is taken as part of a curve. */
  public static final double LEAST_CORNER_TURN = Math.toRadians(20);

  /** A sharper one leaves a narrow gap, for which no resistance makes up. */
  public static final double LARGEST_CORNER_TURN = Math.toRadians(140);

  /**
   * The cells along the longer side of the first finest grid. The coarsest then has a quarter as
   * many.
   */
  public static final int FIRST_GRID = 128;

  /** No larger grid is tried before a smaller one has shown that the plasmon matters. */
  public static final int LARGEST_FIRST_GRID = 256;

  /** The middle grid follows a wave that turns by at most this from cell to cell. */
  public static final double PHASE_PER_CELL = 0.8;

  /**
   * A plasmon that is damped more than this has no resonances, so that grids cannot agree by
   * missing them.
   */
  public static final double OVERDAMPED = 0.3;

  /**
   * Where the grids may miss a line, it counts as at least this wide. Even a lossless sheet
   * radiates, and sharper lines are too rare to meet.
   */
  public static final double LEAST_DAMPING = 1e-4;

  /** A grid tells two edges apart from this many cells on. */
  public static final double CELLS_ACROSS_A_GAP = 1.5;

  /**
   * Two places that lie at most this many times further apart along the outline than across only
   * flank a corner, of 23° or more.
   */
  public static final double CORNER_DETOUR = 5;

  /** The tip of a sharper corner halves with the cells. That ratio may be off by this. */
  public static final double TIP_SLACK = 0.13;

  /**
   * Other narrow features may be lost if the share of the pattern that they disturb is below this
   * times the tolerance. A resonance magnifies it.
   */
  public static final double HARMLESS_FEATURES = 0.01;

  /**
   * The margin on the series of the changes to come. An error that falls as h has the ratio 1/2.
   */
  public static final double GRID_SERIES_MARGIN = 1.5;

  /** A slower ratio is cut off here, so that their sum stays finite. */
  public static final double SLOWEST_GRID_RATIO = 0.7;

  /**
   * The two finer grids may agree by chance, so the error is at least this many times the change
   * before theirs.
   */
  public static final double EARLIER_CHANGE = 0.3;

  /**
   * A sensitivity that changes by more than this factor between them shows a line that has not yet
   * settled in its place.
   */
  public static final double UNSETTLED_LINE = 2;

  /**
   * Such a line may yet change the answer by this many times what it did, for each of its widths
   * that it moved.
   */
  public static final double LINE_MARGIN = 3;

  /**
   * Modes that were found for an isotropic sheet lock where the tensor's axes differ by more than
   * this factor.
   */
  public static final double LARGEST_ANISOTROPY = 50;

  // The modes.

  /** The least κ, times the pattern's extent. Each further one is four times the last. */
  public static final double LEAST_KAPPA = 16;

  /**
   * The residual at which a mode's iteration stops. The true operator is projected on what it
   * leaves, so this only blurs the basis.
   */
  public static final double MODE_TOLERANCE = 1e-3;

  /** It takes at most about 200 steps on the largest grid. */
  public static final int MOST_MODE_STEPS = 1000;

  /**
   * The levels. The chains of the uniform fields gain one mode with each. Each takes new tables on
   * three grids, so they lie far apart. The last thirds of a lower one would hold too few other
   * chains to show their error.
   */
  public static final List<Integer> MODE_LEVELS = List.of(12, 16, 24, 32, 48);

  /** A higher level is not tried before this one has shown that the plasmon matters. */
  public static final int LARGEST_FIRST_MODE_LEVEL = 16;

  /** The least level for each radian of the plasmon across half the pattern. */
  public static final double LEVELS_PER_PHASE = 1.5;

  /**
   * Resonances overlap, and can hide no longer, from this phase across half the pattern on, times
   * their quality.
   */
  public static final double PHASE_PER_QUALITY = 1;

  /** The level at which the chains of the first shell of G start. */
  public static final double FIRST_SHELL_LEVEL = 2;

  /** The levels from one shell's start to the next's. */
  public static final double LEVELS_PER_SHELL = 9;

  /**
   * The levels from one mode to the next in the first shell's chains, and in proportion in the
   * others.
   */
  public static final double LEVELS_PER_STEP = 4;

  /**
   * The seeds' waves are shortened by a whole factor, while the pattern spans at most this share of
   * the longest.
   */
  public static final double SEED_EXTENT = 0.6;

  /**
   * A wave is weak if the pattern's edges scatter into it with less than this share of the most.
   */
  public static final double WEAK_WAVE = 0.05;

  /**
   * The first weak wave seeds a chain only after the strong ones up to this many times the first's
   * wavenumber.
   */
  public static final double WEAK_WAVE_DELAY = 2.5;

  /** The most modes times cells in one basis. Their transforms then take 1 GiB. */
  public static final double MOST_MODE_CELLS = 1 << 27;

  /** A basis of this many modes takes about as much memory as finding them does. */
  public static final int USUAL_MODES = 32;

  /** The modes that are kept for later tables take at most this: 256 MiB. */
  public static final long MOST_KEPT_MODE_BYTES = 1L << 28;

  private PlaneTuning() {}
}
