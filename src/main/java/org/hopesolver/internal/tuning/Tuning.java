package org.hopesolver.internal.tuning;

import java.util.List;

/**
 * The solver's tuned numbers, each with its reason. Those of accuracy are held to account by {@code
 * HonestErrorTest} and {@code NearFieldTest}, so run {@code benchmarks/run honesty} after changing
 * one. Those of {@link Speed} change no result, and the benchmarks judge them.
 *
 * <p>A number that follows from a formula or from the precision of a double stays beside that
 * formula, and a limit of a device stays in its back end.
 */
public final class Tuning {
  private Tuning() {}

  /** How the waves that a method must resolve are estimated. */
  public static final class Waves {
    /**
     * The symbol g is interpolated only from this multiple of its largest singular wavenumber on. A
     * polynomial in 1/α² then gains more than a digit with each node.
     */
    public static final double SINGULARITY_CLEARANCE = 3;

    /**
     * A second sheet's resistance shortens the plasmon that the two share. It counts as at most
     * this many times the solved sheet's, since a far poorer sheet hardly takes part.
     */
    public static final double LARGEST_RESISTANCE_RATIO = 10;

    /** After this many decay lengths a plasmon has fallen to 3e-4, and returns 1e-7 to its edge. */
    public static final double DECAY_LENGTHS = 8;

    /**
     * A plasmon that is too short to resolve may carry this share of the sheet's effect, over its
     * phase across the half-width: it lives within about a wavelength of each edge.
     */
    public static final double EDGE_PLASMON_SHARE = 8;

    /** The share that stands for no knowledge: a resonance may multiply the sheet's effect. */
    public static final double UNKNOWN_SHARE = 10;

    /** Where X falls below this share of its peak at an edge, it does so too briefly to matter. */
    public static final double LOWEST_ENVELOPE_SHARE = 0.25;

    private Waves() {}
  }

  /** How Galerkin's basis is sized and grown. */
  public static final class Galerkin {
    /** The counts of unknowns. They lie about a fifth apart, so that points share their tables. */
    public static final List<Integer> SIZES =
        List.of(
            4, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192,
            224, 256, 320, 384, 448, 512, 640, 768);

    /** A larger basis is not tried before this one has shown that the plasmon matters. */
    public static final int LARGEST_FIRST_TRY = 96;

    /** Below this tolerance the coarse tables' error of 1e-10, times a resonance, would show. */
    public static final double FINEST_COARSE_TOLERANCE = 1e-7;

    /**
     * The first degree for each digit of the tolerance, where the edge leaves a singularity that
     * the basis lacks: in TM on a step or a nonlocal sheet. It was measured on graphene ribbons.
     * Elsewhere it is 1.
     */
    public static final double DEGREES_PER_DIGIT = 2.5;

    /**
     * A local elliptical ribbon's modes are the basis functions themselves. Once the plasmon decays
     * by this much across the half-width they overlap, and none can hide beyond the basis.
     */
    public static final double OVERLAPPING_DECAY = 0.5;

    /** Such a ribbon's basis need then follow no more than this phase across the half-width. */
    public static final double OVERLAPPING_PHASE = 8;

    /** A TE step's nonlocal layer is taken asymptotically below this share of the half-width. */
    public static final double THIN_LAYER = 2e-3;

    /**
     * If at most this many more orders reach to where the touching films are opaque, summing them
     * costs less than a panel's 16 nodes. At normal incidence an order serves its twin too.
     */
    public static final int ORDERS_FOR_A_PANEL_AT_NORMAL_INCIDENCE = 20;

    /** The same at an angle, where each order and its twin take a sum of their own. */
    public static final int ORDERS_FOR_A_PANEL = 8;

    /** The most orders on each side that are summed one by one: as many as the finest grid has. */
    public static final int MOST_EXACT_ORDERS = 1 << 15;

    /** Panels of ratio 4 then reach a film of a billionth of the period. */
    public static final int MOST_PANELS = 15;

    /** Beyond this α₀d/2π the tables could not hold the orders that propagate. */
    public static final int MOST_SHIFT = (1 << 13) - 1;

    /** The most numbers that one point's tables may hold: 256 MiB. */
    public static final double LARGEST_TABLES = 1 << 25;

    /** The share of the tolerance that noise may take before more care is worth more than size. */
    public static final double NOISE_SHARE = 0.25;

    /** Pivoting is slow, so it waits until the truncation is at most this many times the noise. */
    public static final double TRUNCATION_BEFORE_PIVOTING = 4;

    /** The slowest common convergence is about n⁻⁶, which says how far to grow a basis. */
    public static final double CONVERGENCE_POWER = 6;

    /** A basis grows at most by this factor, since a first error may be far too pessimistic. */
    public static final double LARGEST_GROWTH = 2;

    /** Away from a pole, z is about α/ε or less. This many times that counts as a pole. */
    public static final double POLE = 100;

    /** Each pole adds an unknown. Any further ones stay in the matrix, and count as noise. */
    public static final int MOST_POLES = 16;

    /** Where Galerkin's method misses the tolerance by less than this, no grid would do better. */
    public static final double BEST_GRID_ERROR = 1e-7;

    private Galerkin() {}
  }

  /** How Krylov's iteration is stopped, and its grid refined. */
  public static final class Krylov {
    /**
     * How much a resonance that the iteration has not met yet is assumed to amplify a residual.
     * With ρ the residual's root mean square, e₀ is then uncertain by |g₀| ρρ' times this, since
     * its error is quadratic, and any other e_p by |g_p| ρ times this.
     */
    public static final double RESONANCE_MARGIN = 30;

    /**
     * The residual that the recurrence tracks drifts from the true one by this much of its peak.
     */
    public static final double DRIFT = 1e-15;

    /** A drift above this, and above the tolerance, means that the iteration nearly broke down. */
    public static final double HEALTHY_DRIFT = 1e-11;

    /** A point gives up after this many steps and 4 for each grid point, as rounding needs some. */
    public static final int SPARE_ITERATIONS = 100;

    /** Many resonances across a ribbon take 140 steps, so far more mean that it will not end. */
    public static final int MOST_ITERATIONS = 2000;

    /**
     * The iteration's share of the tolerance while the grid is refined. It is small, since no grid
     * shows a resonance that the iteration missed, and since a near field sums many orders.
     */
    public static final double ITERATION_SHARE = 1e-3;

    /** Its share on a fixed grid. A field's error doubles in a power, and R and T both make A. */
    public static final double FIXED_GRID_ITERATION_SHARE = 0.25;

    /** No iteration can be asked for less than rounding. */
    public static final double FINEST_ITERATION = 1e-15;

    /** A grid starts to show an envelope once joining its samples misses only this share of it. */
    public static final double ROUGHLY_RESOLVED = 0.05;

    /**
     * Each distinct cover of a cell that an edge cuts costs a solve. Beyond this they are rounded.
     */
    public static final int MOST_VARIANTS = 8;

    /** The count of grids that give an estimate where the error falls faster than any power. */
    public static final int EXPONENTIAL_GRIDS = 2;

    /** The same where it falls as about 1/N², but so unsteadily that three changes are needed. */
    public static final int ALGEBRAIC_GRIDS = 4;

    /** The ratio of successive changes that 1/N² gives. */
    public static final double ALGEBRAIC_RATIO = 0.25;

    /** Where it falls as 1/N, extrapolating that away takes one grid more. */
    public static final int EXTRAPOLATED_GRIDS = 5;

    /** What is left then falls as N^(-3/2) or faster, which gives this ratio. */
    public static final double EXTRAPOLATED_RATIO = 0.36;

    /** A slower ratio is cut off here, so that the sum of the changes to come stays finite. */
    public static final double SLOWEST_RATIO = 0.9;

    /** That sum is multiplied by this, since an edge meets successive grids unsteadily. */
    public static final double REMAINDER_MARGIN = 2;

    /** A smooth envelope's plasmon counts as resolved on this many times the grid that holds it. */
    public static final double SMOOTH_OVERSAMPLING = 2;

    /** Beside an edge the error falls far more slowly, so it takes this many. */
    public static final double ROUGH_OVERSAMPLING = 4;

    /**
     * The narrowest feature's half-width is at least about 1.6 cells of the coarsest grid. That is
     * this phase for a wave with one period in as many cells as the grid has.
     */
    public static final double NARROWEST_FEATURE = 10;

    /** A finer grid cannot help once the noise passes this share of the grid's own error. */
    public static final double STALLING_NOISE = 0.25;

    private Krylov() {}
  }

  /** How a near field is refined, which needs every order and not only those that carry power. */
  public static final class Fields {
    /** The field is singular at an edge, so it is judged this share of a ribbon's width away. */
    public static final double CLEARANCE = 0.01;

    /** Beside an edge, no grid does much better than this. */
    public static final double BEST_GRID_ERROR = 1e-4;

    /** An error above this that fails to fall is a wave that is not yet resolved. */
    public static final double WORST_ROUNDING = 1e-3;

    /** One solve that is no better may be chance. This many mean that rounding has taken over. */
    public static final int MOST_SETBACKS = 2;

    /** The error that is left is taken as this many times the last change between two solves. */
    public static final double MARGIN = 2;

    /** A grid meets an edge unsteadily, so this share of the change before that counts too. */
    public static final double EARLIER_MARGIN = 0.8;

    /** Beside an asymptotic edge layer, each of many doublings changes the field about as much. */
    public static final double THIN_LAYER_MARGIN = 16;

    /** On a grid that layer is far thinner than a cell, so that there are even more of them. */
    public static final double THIN_LAYER_GRID_MARGIN = 32;

    /** No coarser grid shows the field beside an edge. */
    public static final int COARSEST_ROUGH_GRID = 512;

    /**
     * The first degree of Galerkin's basis for each digit. A field converges slower than a power.
     */
    public static final double DEGREES_PER_DIGIT = 6;

    /**
     * A last step of less than this share of a doubling would change too little to show the error.
     */
    public static final double SMALLEST_STEP = 0.7;

    /** The orders on each side: this many over the fill, so that a narrow ribbon is as sharp. */
    public static final int ORDERS_PER_WIDTH = 1 << 13;

    /** A wide ribbon gets as many orders as the finest grid has, for the sake of its narrow gap. */
    public static final int FEWEST_ORDERS = 1 << 15;

    /** Each row of a map sums them all, so more would make it too slow. */
    public static final int MOST_ORDERS = 1 << 18;

    /**
     * Where |z| is this many times its usual size, g is huge and the current tiny. Their product
     * has then lost its digits, so the solver's own field is taken for that order.
     */
    public static final double POLE = 1e3;

    /** An order that has decayed by exp(-this) on its way from the patterned sheets is left out. */
    public static final double NEGLIGIBLE_DECAY = 45;

    /**
     * On the general path, the most orders on each side, times the layers and the patterned sheets.
     * A row of a map then takes about a second.
     */
    public static final int MOST_ORDER_CROSSINGS = 1 << 22;

    /** However many layers there are, fewer orders would not reach the clearance. */
    public static final int FEWEST_ORDERS_IN_A_DEEP_STACK = 1 << 11;

    /**
     * On the general path, a doubling that changes the error by less than this share shows that the
     * orders limit it, and not the basis.
     */
    public static final double STALL = 0.01;

    private Fields() {}
  }

  /** How work is cut up and shared out. */
  public static final class Speed {
    /**
     * A CPU's block, whose numbers fit its second-level cache. It also bounds a block whose orders
     * are kept.
     */
    public static final int CPU_BLOCK = 1024;

    /** Enough points to fill the widest SIMD lanes. */
    public static final int SMALLEST_BLOCK = 16;

    /** The smallest teams come 32 to a work-group, so this many points give a compute unit work. */
    public static final int POINTS_TO_FILL_A_UNIT = 32;

    /**
     * A device's block fills it this many times, since its points may split into launches of three
     * shapes.
     */
    public static final int DEVICE_FILLINGS = 4;

    /**
     * One block of each worker together fill it this many times at most, which bounds their memory.
     */
    public static final int FILLINGS_OF_ALL_WORKERS = 32;

    /** A first block has at most this many combinations, as each may cost the host new tables. */
    public static final int FIRST_COMBINATIONS = 16;

    /** A first block is this fraction of the largest, since its points may be slow. */
    public static final int FIRST_BLOCK_DIVISOR = 32;

    /**
     * A run with less work than this is quicker on one thread, since starting another takes about
     * 0.1 ms.
     */
    public static final long LONE_RUN_NANOSECONDS = 500_000;

    /** After a block that took less than this, the next is twice as large. */
    public static final long QUICK_BLOCK_NANOSECONDS = 50_000_000;

    /**
     * After one that took more it is half as large, so that progress and checkpoints stay prompt.
     */
    public static final long SLOW_BLOCK_NANOSECONDS = 400_000_000;

    /**
     * A worker may be this many blocks ahead of the sink, so that one slow block stalls no other.
     */
    public static final int BLOCKS_IN_FLIGHT = 4;

    /** A device's blocks are larger, and it has workers to spare. */
    public static final int DEVICE_BLOCKS_IN_FLIGHT = 2;

    /** Sizing a run costs about as much as sizing five points, so a shorter one would not pay. */
    public static final int SHORTEST_RUN = 16;

    /** A longer run would save nothing more, and waste more where it has to be cut. */
    public static final int LONGEST_RUN = 1024;

    /** A block's table holds at most this many numbers, however many layers there are. */
    public static final int LARGEST_POINT_TABLE = 1 << 21;

    /** The batches that wait for an engine hold at most this many records of orders: 10 MiB. */
    public static final int MOST_RECORDS = 1 << 17;

    /** They also wait only while their tables hold at most this many numbers: 32 MiB. */
    public static final double MOST_WAITING_TABLES = 1 << 22;

    /** The tables that are kept for later blocks hold at most this many numbers: 128 MiB. */
    public static final double MOST_KEPT_TABLES = 1 << 24;

    private Speed() {}
  }

  /** How the back end {@code auto} chooses between the CPU and the GPUs. */
  public static final class Devices {
    /**
     * A GPU takes a second or two to start, and less once its driver has cached the kernels. A new
     * process takes about that long for this many quick points on each thread.
     */
    public static final long POINTS_TO_REPAY_A_START = 4_000_000;

    /** Slower points repay it once a sweep has run this long, and has as long still to go. */
    public static final long NANOSECONDS_TO_REPAY_A_START = 2_000_000_000;

    /** A rate is measured over at least this long, which averages out the system's scheduling. */
    public static final long WINDOW_NANOSECONDS = 200_000_000;

    /** It also takes this many blocks for each worker, as they end at unequal times. */
    public static final int WINDOW_BLOCKS = 2;

    /**
     * The first block on a GPU builds its kernels, and Java compiles the host's side in the next
     * few.
     */
    public static final int PROBE_REPEATS = 6;

    /**
     * Until Java has compiled the CPU's kernels, their rate may be a hundredth of what it will be.
     */
    public static final double WARM_UP_SECONDS = 2;

    /** Until then only GPUs are tried that beat this for each thread, as no CPU's kernels do. */
    public static final double FASTEST_THREAD_RATE = 5e6;

    /** Trying GPUs that seem slower than the CPU may cost this share of a sweep's time. */
    public static final double TRIAL_SHARE = 0.03;

    /**
     * The slower side is tried again after 1, 2, 4 and at most this many windows: points change.
     */
    public static final int LONGEST_WAIT = 32;

    private Devices() {}
  }
}
