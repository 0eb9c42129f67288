package org.hopesolver.internal.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.internal.solver.general.SheetCurrents;
import org.hopesolver.internal.solver.shared.ModeStore;
import org.hopesolver.internal.tuning.ProfileTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Length;
import org.hopesolver.model.Method;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Structure;

/**
 * Solves for the near field of ribbons on the general path: it doubles the basis, and compares the
 * fields.
 */
final class GeneralFieldSolver implements FieldSolver {
  private final Structure structure;
  private final PolarizationState light;
  private final GeneralMedia media;

  GeneralFieldSolver(Problem problem, GeneralMedia media) {
    structure = problem.structure();
    light = problem.polarizationState();
    this.media = media;
  }

  @Override
  public LayerHeights heights() {
    return media.heights();
  }

  @Override
  public double clearance() {
    double period = structure.period().map(Length::inMicrometres).orElse(0.0);
    return Tuning.Fields.CLEARANCE
        * (media.stack().profiles().isEmpty() ? widths().max().orElse(0) : 1)
        * period;
  }

  @Override
  public FieldSolution solve(SolverSettings settings) {
    GeneralPath.check(settings);
    double clearance = clearance();
    double digits = Math.max(2, -Math.log10(settings.tolerance()));
    int size = (int) Math.ceil(Tuning.Fields.DEGREES_PER_DIGIT * digits);
    EstimatedField first =
        SheetCurrents.of(media.stack(), media.points(), size, settings.tolerance(), new ModeStore())
            .map(this::alone)
            .orElseGet(() -> bare(settings.tolerance()));
    SheetCurrents[] last = {solveOf(first)};
    Supplier<Optional<EstimatedField>> finer =
        () ->
            last[0]
                .doubled()
                .map(
                    solve -> {
                      EstimatedField compared = compare(solve, last[0]);
                      last[0] = solve;
                      return compared;
                    });
    Judged<EstimatedField> best =
        first.refine(finer, media.placesAt(clearance), settings.tolerance(), Tuning.Fields.STALL);
    Scattering scattering = solveOf(best.field()).scattering();
    Powers powers = new Powers(scattering.reflectance(light), scattering.transmittance(light));
    return RibbonSolution.of(
        structure, heights(), best, powers, Method.GALERKIN, clearance, settings);
  }

  /** With nothing to compare it with, a solve is trusted only if the stack has no pattern. */
  private EstimatedField alone(SheetCurrents solve) {
    double floor = media.stack().patterns().isEmpty() ? solve.noise() : Double.POSITIVE_INFINITY;
    return new EstimatedField(spectra(solve, furthestOrder()), List.of(), floor, 0);
  }

  /** What no basis can take still gets numbers, those of the bare stack, with no trust in them. */
  private EstimatedField bare(double tolerance) {
    GeneralMedia bare = media.bare();
    SheetCurrents solve =
        SheetCurrents.of(bare.stack(), bare.points(), 0, tolerance, new ModeStore()).orElseThrow();
    Spectra spectra = new GeneralSpectra(bare, new OrderCurrents(solve, light, 0));
    return new EstimatedField(spectra, List.of(), Double.POSITIVE_INFINITY, 0);
  }

  /** The coarser solve fades out twice as soon, so the change shows the error of fading too. */
  private EstimatedField compare(SheetCurrents finer, SheetCurrents coarser) {
    GeneralSpectra solved = spectra(finer, furthestOrder());
    Spectra change = solved.changeFrom(spectra(coarser, furthestOrder() / 2), Tuning.Fields.MARGIN);
    double floor = finer.resolved() ? finer.noise() : Double.POSITIVE_INFINITY;
    return new EstimatedField(solved, List.of(change), floor, finer.relativeNoise());
  }

  private GeneralSpectra spectra(SheetCurrents solve, int furthest) {
    return new GeneralSpectra(media, new OrderCurrents(solve, light, furthest));
  }

  private static SheetCurrents solveOf(EstimatedField field) {
    return ((GeneralSpectra) field.solved()).currents().solve;
  }

  /** Returns enough orders for the narrowest ribbon, as far as the depth of the stack allows. */
  private int furthestOrder() {
    PatternedStack stack = media.stack();
    if (stack.patterns().isEmpty()) {
      return 0;
    }
    if (!stack.profiles().isEmpty()) {
      return ProfileTuning.FIELD_ORDERS;
    }
    double wanted =
        Math.max(
            Tuning.Fields.FEWEST_ORDERS,
            Tuning.Fields.ORDERS_PER_WIDTH / widths().min().orElseThrow());
    int affordable =
        Math.max(
            Tuning.Fields.FEWEST_ORDERS_IN_A_DEEP_STACK,
            Tuning.Fields.MOST_ORDER_CROSSINGS / (stack.kinds().size() * stack.patterns().size()));
    return (int) Math.min(wanted, Math.min(affordable, Tuning.Fields.MOST_ORDERS));
  }

  /** Returns the width of every ribbon, in periods. */
  private DoubleStream widths() {
    return media.stack().patterns().stream()
        .flatMap(pattern -> pattern.strips().stream())
        .mapToDouble(Strip::width);
  }
}
