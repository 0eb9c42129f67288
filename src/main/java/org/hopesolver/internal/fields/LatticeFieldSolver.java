package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hopesolver.internal.fields.LatticeField.Change;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.internal.solver.general.SheetCurrents;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.hopesolver.internal.solver.shared.ModeStore;
import org.hopesolver.internal.tuning.LatticeFieldTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Method;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;

/**
 * Solves for the near field of patterns in two directions. It doubles the basis, then any grid, and
 * compares the fields over a whole cell.
 */
final class LatticeFieldSolver implements FieldSolver {
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  private final Structure structure;
  private final PolarizationState light;
  private final GeneralMedia media;
  private final PatternedStack stack;
  private final UnitCell cell;
  private final double period;
  private final boolean onGrid;
  private final Fade fade;
  private final ModeStore modes = new ModeStore();

  LatticeFieldSolver(Problem problem, GeneralMedia media) {
    structure = problem.structure();
    light = problem.polarizationState();
    this.media = media;
    stack = media.stack();
    cell = stack.cell();
    period = structure.period().orElseThrow().inMicrometres();
    onGrid = stack.functions() == PatternedStack.Functions.MODES;
    fade = new Fade(onGrid ? LatticeFieldTuning.GRID_SHARPNESS : LatticeFieldTuning.DISC_SHARPNESS);
  }

  @Override
  public LayerHeights heights() {
    return media.heights();
  }

  @Override
  public double clearance() {
    double widest = stack.regions().stream().mapToDouble(this::widthOf).max().orElseThrow();
    double shorterPeriod = cell.skew() == 0 ? Math.min(1, cell.height()) : 1;
    return period
        * Math.min(
            LatticeFieldTuning.CLEARANCE_IN_PERIODS * shorterPeriod,
            LatticeFieldTuning.CLEARANCE_IN_WIDTHS * widest);
  }

  @Override
  public Optional<ModeProgress> modeProgress() {
    return Optional.of(modes.progress());
  }

  @Override
  public FieldSolution solve(SolverSettings settings) {
    GeneralPath.check(settings);
    double tolerance = stack.tolerance(settings);
    int level =
        onGrid
            ? LatticeFieldTuning.FIRST_MODE_LEVEL
            : (int) Math.ceil(LatticeFieldTuning.LEVELS_PER_DIGIT * digitsOf(tolerance));
    double forTables = onGrid ? LatticeFieldTuning.MODE_TABLES_SHARE * tolerance : tolerance;
    Judged<LatticeField> best =
        SheetCurrents.of(stack, media.points(), level, forTables, modes)
            .map(solve -> currents(solve, tolerance))
            .map(first -> onGrid ? refineModes(first, tolerance) : refineDiscs(first, tolerance))
            .orElseGet(() -> bare(tolerance));
    return solutionOf(best, tolerance);
  }

  /** What no basis can take still gets numbers, those of the bare stack, with no trust in them. */
  private Judged<LatticeField> bare(double tolerance) {
    GeneralMedia bare = media.bare();
    SheetCurrents solve =
        SheetCurrents.of(bare.stack(), bare.points(), 0, tolerance, modes).orElseThrow();
    return alone(bare, currents(solve, tolerance));
  }

  /** With nothing to compare it with, a solve is not trusted. */
  private Judged<LatticeField> alone(GeneralMedia where, LatticeCurrents currents) {
    return new Judged<>(new LatticeField(where, fade, currents, List.of(), UNKNOWN), UNKNOWN);
  }

  /** The smaller basis fades out twice as soon, so the change shows the error of fading too. */
  private Judged<LatticeField> refineDiscs(LatticeCurrents first, double tolerance) {
    double margin = Tuning.Fields.MARGIN;
    return climb(
        first,
        solve -> isSharp(first) || solve.equals(first.solve) ? solve.doubled() : Optional.empty(),
        (before, after) ->
            judge(after, new Change(after.faded(1), before.faded(0.5), margin), ripples(after)),
        tolerance,
        tolerance);
  }

  /**
   * Modes cost about six times as much on each finer grid. So their count is settled on the first,
   * where the change to twice as many gives its error, and only that count goes on to finer ones.
   */
  private Judged<LatticeField> refineModes(LatticeCurrents first, double tolerance) {
    Predicate<SheetCurrents> affordsFinerGrid =
        solve -> 4 * solve.modeCells() <= LatticeFieldTuning.MOST_MODE_CELLS;
    Judged<LatticeField> settled =
        climb(
            first,
            solve ->
                solve.equals(first.solve) || affordsFinerGrid.test(solve)
                    ? solve.doubled()
                    : Optional.empty(),
            (before, after) ->
                judge(before, new Change(after.faded(1), before.faded(1), Tuning.Fields.MARGIN)),
            LatticeFieldTuning.MODES_SHARE * tolerance,
            tolerance);
    LatticeCurrents enough = settled.field().solved();
    if (Double.isInfinite(settled.error())) {
      return alone(media, enough);
    }
    Change ofModes = settled.field().changes().get(0);
    return climb(
        enough,
        solve ->
            solve.equals(enough.solve) || affordsFinerGrid.test(solve)
                ? solve.onFinerGrid()
                : Optional.empty(),
        (before, after) ->
            judge(
                after,
                new Change(after.faded(1), before.faded(1), LatticeFieldTuning.GRID_MARGIN),
                ripples(after),
                ofModes),
        // No grid makes up for too few modes.
        settled.error() < tolerance ? tolerance : 2 * settled.error(),
        tolerance);
  }

  /** Compares each solve with the next, until the error meets a goal or there is no next. */
  private Judged<LatticeField> climb(
      LatticeCurrents first,
      Function<SheetCurrents, Optional<SheetCurrents>> next,
      BiFunction<LatticeCurrents, LatticeCurrents, Judged<LatticeField>> compare,
      double goal,
      double tolerance) {
    LatticeCurrents[] last = {first};
    Supplier<Optional<Judged<LatticeField>>> finer =
        () ->
            next.apply(last[0].solve)
                .map(
                    solve -> {
                      LatticeCurrents before = last[0];
                      last[0] = currents(solve, tolerance);
                      return compare.apply(before, last[0]);
                    });
    return alone(media, first).refine(finer, goal, Tuning.Fields.STALL);
  }

  /** The ripples that an edge leaves in two sums cancel here and there, but not in three. */
  private static Change ripples(LatticeCurrents currents) {
    return new Change(currents.faded(1), currents.faded(LatticeFieldTuning.MIDDLE_REACH), 1);
  }

  private static double digitsOf(double tolerance) {
    return Math.max(2, -Math.log10(tolerance));
  }

  private FieldSolution solutionOf(Judged<LatticeField> best, double tolerance) {
    LatticeCurrents solved = best.field().solved();
    Scattering scattering = solved.solve.scattering();
    Powers powers = new Powers(scattering.reflectance(light), scattering.transmittance(light));
    Status status = powers.checked(best.status(tolerance), structure, tolerance);
    return new LatticeSolution(
        structure,
        best.field(),
        isSharp(solved),
        powers,
        new Accuracy(Method.GALERKIN, status, clearance(), best.error(), tolerance));
  }

  /** Returns a solve's currents in as many orders as its grid has, or as its discs need. */
  private LatticeCurrents currents(SheetCurrents solve, double tolerance) {
    double decay =
        Math.max(
            LatticeFieldTuning.LEAST_DECAY,
            LatticeFieldTuning.DECAY_PER_DIGIT * digitsOf(tolerance));
    double wanted =
        onGrid
            ? solve.reach()
            : Math.max(
                decay * period / (2 * Math.PI * clearance()),
                LatticeFieldTuning.WAVES_ACROSS_A_DISC / narrowestDisc());
    double crossings = (double) stack.kinds().size() * stack.patterns().size();
    double affordable =
        Math.max(
            LatticeFieldTuning.FEWEST_ORDERS,
            Math.min(
                LatticeFieldTuning.MOST_ORDERS,
                LatticeFieldTuning.MOST_ORDER_CROSSINGS / crossings));
    return new LatticeCurrents(
        solve, light, Math.min(wanted, Math.sqrt(affordable / (Math.PI * cell.height()))));
  }

  /** Returns a solve's field with its largest error over a cell, at the clearance. */
  private Judged<LatticeField> judge(LatticeCurrents solved, Change... changes) {
    double floor = solved.solve.resolved() ? solved.solve.noise() : UNKNOWN;
    LatticeField field = new LatticeField(media, fade, solved, List.of(changes), floor);
    double clearance = clearance();
    double error =
        Double.isInfinite(floor) || !isSharp(solved)
            ? UNKNOWN
            : field
                .fields(probes(period), probes(period * cell.height()), media.placesAt(clearance))
                .stream()
                .flatMapToDouble(sampled -> Arrays.stream(sampled.errors()))
                .reduce(0, Math::max);
    return new Judged<>(field, error);
  }

  /**
   * Returns whether the orders reach far enough to show every shape. A grid's sizing sees to that.
   */
  private boolean isSharp(LatticeCurrents currents) {
    return onGrid
        || currents.reach * narrowestDisc() >= LatticeFieldTuning.FEWEST_WAVES_ACROSS_A_DISC;
  }

  /** Returns positions across one side of the cell. */
  private double[] probes(double side) {
    int count =
        (int)
            Math.min(
                LatticeFieldTuning.MOST_PROBES,
                Math.ceil(LatticeFieldTuning.PROBES_PER_CLEARANCE * side / clearance()));
    return IntStream.range(0, count).mapToDouble(index -> side * index / count).toArray();
  }

  /** Returns the width of a region's widest disc, or else of all of it, in periods. */
  private double widthOf(Region region) {
    return region.ellipses().stream()
        .mapToDouble(ellipse -> 2 * ellipse.major())
        .max()
        .orElseGet(() -> region.survey().extent() * Math.min(1, cell.rectangleHeight()));
  }

  /** Returns the least width of any disc or ellipse, in periods. */
  private double narrowestDisc() {
    return stack.regions().stream()
        .flatMap(region -> region.ellipses().stream())
        .mapToDouble(ellipse -> 2 * ellipse.minor())
        .min()
        .orElseThrow();
  }
}
