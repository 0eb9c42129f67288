package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
 * Solves for the near field of patterns in two directions. It doubles the basis, and any grid with
 * it, and compares the fields over a whole cell.
 */
final class LatticeFieldSolver implements FieldSolver {
  private final Structure structure;
  private final PolarizationState light;
  private final GeneralMedia media;
  private final PatternedStack stack;
  private final UnitCell cell;
  private final double period;
  private final boolean onGrid;
  private final ModeStore modes = new ModeStore();

  LatticeFieldSolver(Problem problem, GeneralMedia media) {
    structure = problem.structure();
    light = problem.polarizationState();
    this.media = media;
    stack = media.stack();
    cell = stack.cell();
    period = structure.period().orElseThrow().inMicrometres();
    onGrid = stack.functions() == PatternedStack.Functions.MODES;
  }

  @Override
  public LayerHeights heights() {
    return media.heights();
  }

  @Override
  public List<Component> components() {
    return List.of(Component.values());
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
    double digits = Math.max(2, -Math.log10(tolerance));
    int level =
        onGrid
            ? LatticeFieldTuning.FIRST_MODE_LEVEL
            : (int) Math.ceil(LatticeFieldTuning.LEVELS_PER_DIGIT * digits);
    Optional<SheetCurrents> first = SheetCurrents.of(stack, media.points(), level, modes);
    Fade fade =
        new Fade(onGrid ? LatticeFieldTuning.GRID_SHARPNESS : LatticeFieldTuning.DISC_SHARPNESS);
    // What no basis can take still gets numbers, those of the bare stack, with no trust in them.
    GeneralMedia solvable = first.isPresent() ? media : media.bare();
    LatticeCurrents[] last = {
      currents(
          first.orElseGet(
              () -> SheetCurrents.of(solvable.stack(), media.points(), 0, modes).orElseThrow()),
          digits)
    };
    double unknown = Double.POSITIVE_INFINITY;
    Supplier<Optional<Judged<LatticeField>>> finer =
        () ->
            last[0]
                .solve
                .doubled()
                .map(
                    solve -> {
                      LatticeCurrents coarser = last[0];
                      last[0] = currents(solve, digits);
                      double floor = solve.resolved() ? solve.noise() : unknown;
                      return judge(new LatticeField(media, fade, last[0], coarser, floor));
                    });
    Judged<LatticeField> best =
        new Judged<>(new LatticeField(solvable, fade, last[0], last[0], unknown), unknown)
            .refine(first.isPresent() ? finer : Optional::empty, tolerance, Tuning.Fields.STALL);
    return solutionOf(best, tolerance);
  }

  private FieldSolution solutionOf(Judged<LatticeField> best, double tolerance) {
    LatticeCurrents solved = best.field().solved();
    Scattering scattering = solved.solve.scattering();
    Powers powers = new Powers(scattering.reflectance(light), scattering.transmittance(light));
    Status status = powers.checked(best.status(tolerance), structure, tolerance);
    boolean sharp =
        onGrid || solved.reach * narrowestDisc() >= LatticeFieldTuning.FEWEST_WAVES_ACROSS_A_DISC;
    return new LatticeSolution(
        structure,
        best.field(),
        sharp,
        powers,
        new Accuracy(Method.GALERKIN, status, clearance(), best.error(), tolerance));
  }

  /** Returns a solve's currents in as many orders as its grid has, or as its discs need. */
  private LatticeCurrents currents(SheetCurrents solve, double digits) {
    double decay =
        Math.max(
            LatticeFieldTuning.DECAY_AT_THE_REACH, LatticeFieldTuning.DECAY_PER_DIGIT * digits);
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

  /** Returns a field with its largest error over a cell, at the clearance. */
  private Judged<LatticeField> judge(LatticeField field) {
    double clearance = clearance();
    double error =
        Double.isInfinite(field.floor())
            ? field.floor()
            : field
                .fields(probes(period), probes(period * cell.height()), media.placesAt(clearance))
                .stream()
                .flatMapToDouble(sampled -> Arrays.stream(sampled.errors()))
                .reduce(0, Math::max);
    return new Judged<>(field, error);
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
