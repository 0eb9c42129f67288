package org.hopesolver.internal.solver.general;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.modes.ModeResolution;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.jspecify.annotations.Nullable;

/**
 * Sizes the general path's basis and sums for the points of one stack, from their physical scales.
 * See "Sizing the general path" in docs/mathematics.md. A choice is null where no basis within the
 * limits can take a point. For one thread.
 */
interface Sizing<C extends Choice> {
  /**
   * One linear system of a choice.
   *
   * @param resolution all that its tables depend on
   * @param footprint about how many numbers they hold
   */
  record Part(Object resolution, DoubleSupplier footprint, Supplier<Basis> basis) {}

  /**
   * Returns the sizing of a stack's kind of pattern.
   *
   * @param modes makes a basis of modes, if the patterns need one
   * @param whole whether to keep each point in one system, as its near field needs
   */
  static Sizing<?> of(
      PatternedStack stack,
      MaterialTable points,
      double tolerance,
      Function<ModeResolution, Basis> modes,
      boolean whole) {
    return switch (stack.functions()) {
      case RIBBONS ->
          stack.profiles().isEmpty()
              ? new RibbonSizing(stack, points, tolerance)
              : new ProfileSizing(stack, points, tolerance, whole);
      case DISCS -> new DiscSizing(stack, points, tolerance, whole);
      case MODES -> new ModeSizing(stack, points, tolerance, modes, whole);
    };
  }

  /** Returns a size after it has grown by a factor, and by at least one step unless that is 1. */
  static int grown(int size, double growth) {
    return growth > 1 ? RoundedCounts.size(Math.max(size + 1, size * growth)) : size;
  }

  /** Returns a point's first choice. */
  @Nullable C first(int point);

  /** Returns a point's first choice with this effort, and at least this size for its edges. */
  @Nullable C first(int point, Choice.Effort effort, int leastSize);

  /**
   * Returns a point's choice with another effort. Unless the growth is 1, it has a larger basis. It
   * is null if nothing would change.
   */
  @Nullable C next(int point, C before, double growth, Choice.Effort effort);

  /** Returns the same choice on finer grids, or null if it has none or there are none. */
  default @Nullable C onFinerGrids(int point, C before) {
    return null;
  }

  /** Returns the share of the sheets' effect that a choice which is not resolved may miss. */
  double unresolvedShare(int point, C choice);

  /**
   * Returns a lower estimate of the relative width of a point's resonances. Only the error of a
   * grid needs a better one than 0.
   */
  default double lineWidth(int point) {
    return 0;
  }

  /** Returns the count of unknowns in a choice's largest system. */
  int unknowns(C choice);

  /**
   * Returns a choice's systems: for each of its grids from the coarsest, or else just once, those
   * of the symmetry classes. The answers of those add up.
   */
  List<List<Part>> parts(C choice);

  /** Returns the scheme of one of a choice's systems, from its tables. */
  SystemScheme scheme(C choice, SystemTables tables);
}
