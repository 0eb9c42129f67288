package org.hopesolver.internal.solver.general;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.modes.GridSize;
import org.hopesolver.internal.basis.modes.ModeResolution;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.pattern.NarrowFeatures;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.Symmetry;
import org.hopesolver.internal.solver.general.Choice.Effort;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Sizes the modes of any patterns, and the three grids on which a point is solved. See "The error
 * of the grid" in docs/mathematics.md.
 */
final class ModeSizing implements Sizing<ModeSizing.ModeChoice> {
  /**
   * How finely a point is solved on grids.
   *
   * @param levels for each patterned sheet, the level of its modes
   * @param kappas for each, the κ that they are found for
   * @param grid the cells along the longer side of the finest grid. The others have a half and a
   *     quarter as many.
   */
  record ModeChoice(
      List<Integer> levels,
      List<Double> kappas,
      int grid,
      boolean resolved,
      Effort effort,
      LatticeSizing.Orders orders)
      implements Choice {
    @Override
    public int digits() {
      return orders.digits();
    }

    @Override
    public double tableError() {
      return orders.sampling().accuracy().relativeError();
    }
  }

  private final PatternedStack stack;
  private final List<Region> regions;
  private final Function<ModeResolution, Basis> modes;
  private final MaterialTable points;
  private final SheetSurvey survey;
  private final LatticeSizing lattice;
  private final boolean whole;
  private final double[] extents;

  /** The first finest grid, whose middle one shows every feature. */
  private final int firstGrid;

  /** Whether there is such a grid. Otherwise no point is trusted, and none is refined. */
  private final boolean featuresShown;

  private final Map<List<?>, Integer> counts = new HashMap<>();
  private final Map<ModeChoice, Boolean> fitting = new HashMap<>();

  /** The shell of G in which the point that was surveyed last is lit. */
  private double litShell;

  ModeSizing(
      PatternedStack stack,
      MaterialTable points,
      double tolerance,
      Function<ModeResolution, Basis> modes,
      boolean whole) {
    this.stack = stack;
    this.modes = modes;
    this.points = points;
    this.whole = whole;
    regions = stack.regions();
    extents =
        regions.stream()
            .mapToDouble(region -> region.survey().extent() * Math.max(1, stack.cell().height()))
            .toArray();
    survey = new SheetSurvey(stack, points, extents, extents);
    lattice =
        new LatticeSizing(
            stack,
            points,
            regions.stream().map(Region::symmetry).reduce(Symmetry.FULL, Symmetry::and),
            whole,
            true);
    int least =
        Math.max(PlaneTuning.FIRST_GRID, 4 * GridSize.FEWEST * GridSize.elongation(stack.cell()));
    int grid = least;
    while (grid <= GridSize.MOST
        && !showsFeatures(GridSize.of(stack.cell(), grid / 2), tolerance)) {
      grid *= 2;
    }
    featuresShown = grid <= GridSize.MOST;
    firstGrid = featuresShown ? grid : Math.min(least, GridSize.MOST);
  }

  @Override
  public @Nullable ModeChoice first(int point) {
    return first(point, Effort.ROUGH, 0);
  }

  @Override
  public @Nullable ModeChoice first(int point, Effort effort, int leastSize) {
    survey(point, effort);
    if (isHopeless()) {
      return choose(point, Collections.nCopies(extents.length, levelFrom(0)), firstGrid, effort);
    }
    Integer[] levels = new Integer[extents.length];
    Arrays.setAll(
        levels,
        sheet ->
            levelFrom(
                Math.max(
                    Math.max(leastSize, litLevel(sheet)),
                    Math.min(resolvingLevel(sheet), PlaneTuning.LARGEST_FIRST_MODE_LEVEL))));
    return choose(
        point,
        List.of(levels),
        Math.max(firstGrid, Math.min(resolvingGrid(), PlaneTuning.LARGEST_FIRST_GRID)),
        effort);
  }

  @Override
  public @Nullable ModeChoice next(int point, ModeChoice before, double growth, Effort effort) {
    survey(point, effort);
    Integer[] levels = new Integer[extents.length];
    Arrays.setAll(
        levels,
        sheet ->
            growth > 1
                ? levelFrom(Math.max(before.levels().get(sheet) + 1, resolvingLevel(sheet)))
                : before.levels().get(sheet));
    // A wave that no grid can follow is no reason for a finer one.
    int grid =
        growth > 1 && resolvingGrid() <= GridSize.MOST
            ? Math.max(before.grid(), resolvingGrid())
            : before.grid();
    ModeChoice choice = isHopeless() ? null : choose(point, List.of(levels), grid, effort);
    return choice != null
            && (effort != before.effort()
                || grid > before.grid()
                || unknowns(choice) > unknowns(before))
        ? choice
        : null;
  }

  @Override
  public @Nullable ModeChoice onFinerGrids(int point, ModeChoice before) {
    survey(point, before.effort());
    ModeChoice choice =
        isHopeless() || before.grid() == GridSize.MOST
            ? null
            : choose(point, before.levels(), 2 * before.grid(), before.effort());
    return choice != null && choice.levels().equals(before.levels()) ? choice : null;
  }

  @Override
  public double unresolvedShare(int point, ModeChoice choice) {
    survey(point, choice.effort());
    return unresolvedShare(choice.levels(), choice.grid());
  }

  @Override
  public double lineWidth(int point) {
    return survey.at(point, TableAccuracy.LOOSE).lineWidth();
  }

  @Override
  public int unknowns(ModeChoice choice) {
    return unknowns(choice.levels(), choice.effort());
  }

  @Override
  public List<List<Part>> parts(ModeChoice choice) {
    return Stream.of(4, 2, 1)
        .skip(whole ? 2 : 0)
        .map(
            divisor ->
                resolutions(choice, choice.grid() / divisor).stream()
                    .map(
                        resolution ->
                            new Part(
                                resolution, resolution::footprint, () -> modes.apply(resolution)))
                    .toList())
        .toList();
  }

  @Override
  public SystemScheme scheme(ModeChoice choice, SystemTables tables) {
    return lattice.scheme(choice.orders(), tables);
  }

  /**
   * Returns whether the only edges that a grid cannot tell apart meet in a corner, or disturb too
   * little to matter.
   */
  private boolean showsFeatures(GridSize grid, double tolerance) {
    double width = PlaneTuning.CELLS_ACROSS_A_GAP * grid.longestStep();
    for (int sheet = 0; sheet < regions.size(); sheet++) {
      Region region = regions.get(sheet);
      NarrowFeatures lost = region.narrowerThan(width);
      boolean harmless =
          lost.share() <= PlaneTuning.HARMLESS_FEATURES * tolerance
              || lost.areTips(region.narrowerThan(width / 2));
      if (!harmless
          || regions.subList(0, sheet).stream()
              .anyMatch(other -> region.nearlyTouches(other, width))) {
        return false;
      }
    }
    return true;
  }

  private boolean isHopeless() {
    return !featuresShown || survey.anisotropy > PlaneTuning.LARGEST_ANISOTROPY;
  }

  private double unresolvedShare(List<Integer> levels, int grid) {
    double share = isHopeless() ? Double.POSITIVE_INFINITY : 0;
    for (int sheet = 0; sheet < extents.length; sheet++) {
      if (grid < gridFor(survey.lights[sheet]) || levels.get(sheet) < litLevel(sheet)) {
        share = Math.max(share, Tuning.Waves.UNKNOWN_SHARE);
      } else if (grid < gridFor(resonant(sheet))) {
        // A shape that is smaller than the cells may resonate, and the grid then shows only its
        // weak response off that line.
        share =
            Math.max(
                share,
                survey.plasmonShare(sheet)
                    * Math.max(
                        1,
                        1
                            / (Tuning.Waves.UNKNOWN_SHARE
                                * Math.max(PlaneTuning.LEAST_DAMPING, survey.dampings[sheet]))));
      } else if (levels.get(sheet) < resolvingLevel(sheet)) {
        share = Math.max(share, survey.plasmonShare(sheet));
      }
    }
    return share;
  }

  /** Returns the wavenumber of a sheet's plasmon, or 0 if it is too damped to resonate. */
  private double resonant(int sheet) {
    return survey.dampings[sheet] > PlaneTuning.OVERDAMPED ? 0 : survey.plasmons[sheet];
  }

  /**
   * A chain finds about one resonance with each step. Where they overlap, it need not find them
   * all.
   */
  private double resolvingLevel(int sheet) {
    double phase = survey.phase(sheet, resonant(sheet));
    return PlaneTuning.LEVELS_PER_PHASE
        * Math.min(phase, PlaneTuning.PHASE_PER_QUALITY / survey.dampings[sheet]);
  }

  private int resolvingGrid() {
    int grid = 0;
    for (int sheet = 0; sheet < extents.length; sheet++) {
      grid = Math.max(grid, gridFor(Math.max(resonant(sheet), survey.lights[sheet])));
    }
    return grid;
  }

  /**
   * Returns the finest grid of the three whose middle one follows a wavenumber, which may be more
   * than the largest.
   */
  private int gridFor(double wavenumber) {
    double cells =
        4
            * Math.PI
            * wavenumber
            * Math.max(1, stack.cell().rectangleHeight())
            / PlaneTuning.PHASE_PER_CELL;
    return 2 * Integer.highestOneBit((int) Math.min(GridSize.MOST, cells));
  }

  private List<ModeResolution> resolutions(ModeChoice choice, int grid) {
    List<ModeResolution.Sized> patterns =
        IntStream.range(0, regions.size())
            .mapToObj(
                sheet ->
                    new ModeResolution.Sized(
                        regions.get(sheet), choice.kappas().get(sheet), choice.levels().get(sheet)))
            .toList();
    return lattice.settings(choice.orders().sampling(), choice.effort()).stream()
        .map(setting -> new ModeResolution(patterns, GridSize.of(stack.cell(), grid), setting))
        .toList();
  }

  private int unknowns(List<Integer> levels, Effort effort) {
    return counts.computeIfAbsent(
        List.of(levels, effort),
        key -> {
          LatticeSizing.Orders none =
              new LatticeSizing.Orders(PlaneSampling.least(stack.cell()), List.of(), 0);
          ModeChoice counted =
              new ModeChoice(
                  levels, Collections.nCopies(levels.size(), 1.0), firstGrid, true, effort, none);
          return resolutions(counted, firstGrid).stream()
              .mapToInt(ModeResolution::size)
              .max()
              .orElseThrow();
        });
  }

  /**
   * Completes the choice that has these levels, or the highest below them that the limits allow.
   */
  private @Nullable ModeChoice choose(int point, List<Integer> levels, int grid, Effort effort) {
    int highest = Collections.max(levels);
    GridSize coarsest = GridSize.of(stack.cell(), grid / 4);
    int unknowns = unknowns(levels, effort);
    LatticeSizing.Orders orders =
        unknowns > GeneralTuning.MOST_UNKNOWNS
            ? null
            : lattice.choose(
                point, survey, lattice.accuracyOf(effort), unknowns, 0.49 / coarsest.longestStep());
    if (orders != null) {
      Double[] kappas = new Double[extents.length];
      Arrays.setAll(kappas, this::kappa);
      ModeChoice choice =
          new ModeChoice(
              levels, List.of(kappas), grid, unresolvedShare(levels, grid) == 0, effort, orders);
      if (fitting.computeIfAbsent(choice, this::fits)) {
        return choice;
      }
    }
    int lower =
        PlaneTuning.MODE_LEVELS.stream().filter(level -> level < highest).reduce(0, Math::max);
    return lower == 0
        ? null
        : choose(
            point, levels.stream().map(level -> Math.min(level, lower)).toList(), grid, effort);
  }

  /** Surveys a point, and notes the order in which it is lit. */
  private void survey(int point, Effort effort) {
    survey.at(point, lattice.accuracyOf(effort));
    Order lit = points.lighting[point].order();
    litShell =
        Math.hypot(lit.x(), stack.cell().wavenumberY(lit.x(), lit.y()))
            * Math.sqrt(stack.cell().height());
  }

  /**
   * Returns the level from which a sheet's modes hold the current that the light drives directly. A
   * smaller basis is blind to it, and would look converged.
   */
  private double litLevel(int sheet) {
    double shell = litShell * Math.min(1, extents[sheet] / PlaneTuning.SEED_EXTENT);
    return PlaneTuning.FIRST_SHELL_LEVEL + PlaneTuning.LEVELS_PER_SHELL * (shell - 1);
  }

  /** Returns the first level that is at least this high, or the highest. */
  private static int levelFrom(double least) {
    List<Integer> levels = PlaneTuning.MODE_LEVELS;
    int index = 0;
    while (index + 1 < levels.size() && levels.get(index) < least) {
      index++;
    }
    return levels.get(index);
  }

  private double kappa(int sheet) {
    double kappa =
        PlaneTuning.LEAST_KAPPA / Math.scalb(2.0, Math.getExponent(0.999 * extents[sheet]));
    // A plasmon that is shorter than the finest cells asks for nothing more.
    while (2 * kappa < Math.min(2 * Math.PI * survey.plasmons[sheet], 2 * GridSize.MOST)) {
      kappa *= 4;
    }
    return kappa;
  }

  private boolean fits(ModeChoice choice) {
    return resolutions(choice, choice.grid()).stream()
        .allMatch(
            resolution ->
                (double) resolution.size() * resolution.grid().cells()
                        <= PlaneTuning.MOST_MODE_CELLS
                    && resolution.work() <= PlaneTuning.MOST_PREPARATION
                    && resolution.footprint() <= Tuning.Galerkin.LARGEST_TABLES);
  }
}
