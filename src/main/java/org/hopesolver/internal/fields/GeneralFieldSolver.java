package org.hopesolver.internal.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.internal.solver.general.SheetCurrents;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Length;
import org.hopesolver.model.Method;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Structure;

/** Solves for a near field on the general path: it doubles the basis, and compares the fields. */
final class GeneralFieldSolver implements FieldSolver {
  private final Structure structure;
  private final PolarizationState light;
  private final GeneralMedia media;

  GeneralFieldSolver(Problem problem, Frequency frequency) {
    structure = problem.structure();
    light = problem.polarizationState();
    if (!light.isPolarized()) {
      throw new IllegalArgumentException(
          "unpolarized light has no single field; solve for TM and for TE, and take the mean of"
              + " their intensities");
    }
    media =
        new GeneralMedia(
            PatternedStack.of(problem),
            MaterialTable.of(problem, frequency.inTerahertz()),
            new LayerHeights(structure, structure.layers()));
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
  public FieldSolution solve(SolverSettings settings) {
    GeneralPath.check(settings);
    double period = structure.period().map(Length::inMicrometres).orElse(0.0);
    double clearance = Tuning.Fields.CLEARANCE * widths().max().orElse(0) * period;
    double digits = Math.max(2, -Math.log10(settings.tolerance()));
    int size = (int) Math.ceil(Tuning.Fields.DEGREES_PER_DIGIT * digits);
    EstimatedField first =
        SheetCurrents.of(media.stack(), media.points(), size)
            .map(this::alone)
            .orElseGet(this::bare);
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
    EstimatedField.Judged best =
        first.refine(finer, probes(clearance), settings.tolerance(), Tuning.Fields.STALL);
    Scattering scattering = solveOf(best.field()).scattering();
    Powers powers = new Powers(scattering.reflectance(light), scattering.transmittance(light));
    return FieldSolution.of(
        structure, heights(), best, powers, Method.GALERKIN, clearance, settings);
  }

  /** With nothing to compare it with, a solve is trusted only if the stack has no pattern. */
  private EstimatedField alone(SheetCurrents solve) {
    double floor = media.stack().patterns().isEmpty() ? solve.noise() : Double.POSITIVE_INFINITY;
    return new EstimatedField(spectra(solve, furthestOrder()), List.of(), floor, 0);
  }

  /** What no basis can take still gets numbers, those of the bare stack, with no trust in them. */
  private EstimatedField bare() {
    GeneralMedia bare = new GeneralMedia(media.stack().bare(), media.points(), heights());
    SheetCurrents solve = SheetCurrents.of(bare.stack(), bare.points(), 0).orElseThrow();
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

  /** Returns the places at the clearance from a patterned sheet that are no closer to another. */
  private List<Place> probes(double clearance) {
    if (media.stack().patterns().isEmpty()) {
      return heights().placesAround(0, 0);
    }
    return media.stack().patterns().stream()
        .flatMap(
            pattern -> heights().placesAround(heights().top(pattern.layer()), clearance).stream())
        .filter(place -> media.distanceFromPatterns(place.z()) > 0.99 * clearance)
        .distinct()
        .toList();
  }

  /** Returns enough orders for the narrowest ribbon, as far as the depth of the stack allows. */
  private int furthestOrder() {
    PatternedStack stack = media.stack();
    if (stack.patterns().isEmpty()) {
      return 0;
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
