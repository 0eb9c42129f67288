package org.hopesolver.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hopesolver.internal.backend.cpu.CpuEngine;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.solver.Solver;
import org.hopesolver.internal.solver.grid.GridFieldSolver;
import org.hopesolver.internal.solver.shared.FieldRefinement;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SheetField;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Length;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.hopesolver.model.Summation;

/** Solves for a near field on the fast path, where one scalar field makes all of it. */
public final class FastFieldSolver implements FieldSolver {

  /** U_ℓ and W_ℓ. */
  public record Term(Harmonics upper, Harmonics lower) {}

  /** U and W of a whole solve, and how far they can be trusted. */
  public record SolvedTraces(Harmonics upper, Harmonics lower, Status status) {}

  private final Stack stack;
  private final Geometry geometry;
  private final PointTable points;
  private final Waves waves;

  /**
   * Prepares to solve a problem at one frequency.
   *
   * @throws IllegalArgumentException if the problem needs the general path, or where a material's
   *     response is unknown or not allowed
   */
  public FastFieldSolver(Problem problem, Frequency frequency) {
    if (GeneralPath.isNeeded(problem)) {
      throw new IllegalArgumentException(
          "the traces U and W, and their series, describe one scalar field, so they cannot be"
              + " combined with an azimuth, light other than TM or TE, a tensor, a uniaxial medium,"
              + " shapes or several patterned sheets; use NearField");
    }
    stack = Stack.of(problem);
    geometry = Geometry.of(stack);
    points = PointTable.of(stack, frequency.inTerahertz());
    waves = new Waves(new Media(stack, points));
  }

  @Override
  public LayerHeights heights() {
    return waves.heights;
  }

  @Override
  public List<Component> components() {
    return Component.of(stack.problem().polarization());
  }

  @Override
  public FieldSolution solve(SolverSettings settings) {
    Problem problem = stack.problem();
    return GeneralPath.isBetter(problem, settings)
        ? new GeneralFieldSolver(problem, GeneralMedia.of(problem, points.terahertz()[0]))
            .solve(settings)
        : solveRibbons(settings);
  }

  private RibbonSolution solveRibbons(SolverSettings settings) {
    if (settings.modes().isPresent()) {
      return solveFixed(settings);
    }
    List<Supplier<FieldRefinement>> candidates =
        Solver.fieldRefinements(geometry, points, settings);
    RibbonSolution best = refine(candidates.get(0).get(), settings);
    for (Supplier<FieldRefinement> candidate : candidates.subList(1, candidates.size())) {
      double error = best.accuracy().error();
      if (!(error <= Math.max(settings.tolerance(), Tuning.Fields.BEST_GRID_ERROR))) {
        RibbonSolution other = refine(candidate.get(), settings);
        best = other.accuracy().error() < error || Double.isNaN(error) ? other : best;
      }
    }
    return best;
  }

  /** Solves as for a near field, and returns its traces. */
  public SolvedTraces traces(SolverSettings settings) {
    RibbonSolution solution = solveRibbons(settings);
    FastSpectra spectra = (FastSpectra) solution.spectra();
    return new SolvedTraces(
        spectra.trace(true), spectra.trace(false), solution.accuracy().status());
  }

  /** Returns the terms of HOPE's series in δ, with the settings' grid, order and X₀. */
  public List<Term> series(SolverSettings settings) {
    SolverSettings series =
        settings.withMethod(Method.HOPE).withDelta(1).withSummation(Summation.TAYLOR);
    OrderRange orders = GridFieldSolver.litOrders(geometry, series.modes().orElseThrow());
    Complex[][] amplitudes =
        CpuEngine.seriesOf(HopeScheme.of(geometry.envelope(), series), batchOf(orders));
    amplitudes[0][-orders.first()] = amplitudes[0][-orders.first()].minus(Complex.ONE);
    List<Term> terms = new ArrayList<>();
    for (Complex[] term : amplitudes) {
      FastSpectra spectra =
          new FastSpectra(waves, new SheetField(orders, term, 0), terms.isEmpty());
      terms.add(new Term(spectra.trace(true), spectra.trace(false)));
    }
    return terms;
  }

  private RibbonSolution solveFixed(SolverSettings settings) {
    SheetField field = new GridFieldSolver(geometry, points, settings).fixed();
    Method method = settings.method() == Method.AUTO ? Method.KRYLOV : settings.method();
    Status status = field.uncertainty() <= settings.tolerance() ? Status.FIXED : Status.UNCONVERGED;
    Powers powers = powersOf(field);
    Accuracy accuracy =
        new Accuracy(
            method,
            powers.checked(status, structure(), settings.tolerance()),
            clearance(),
            Double.NaN,
            settings.tolerance());
    return new RibbonSolution(
        structure(), waves.heights, new FastSpectra(waves, field, true), null, powers, accuracy);
  }

  private RibbonSolution refine(FieldRefinement refinement, SolverSettings settings) {
    boolean smooth = refinement.smooth();
    double clearance = smooth ? 0 : clearance();
    List<Double> margins = refinement.margins();
    List<SheetField> solves = new ArrayList<>();
    while (solves.size() <= margins.size()) {
      solves.add(0, refinement.next().orElseThrow());
    }
    Supplier<Optional<EstimatedField>> finer =
        () ->
            refinement
                .next()
                .map(
                    field -> {
                      solves.add(0, field);
                      return compare(solves, margins, smooth);
                    });
    List<Place> probes = waves.heights.placesAround(0, clearance);
    Judged<EstimatedField> best =
        compare(solves, margins, smooth).refine(finer, probes, settings.tolerance(), 0);
    Powers powers = powersOf(((FastSpectra) best.field().solved()).sheet());
    return RibbonSolution.of(
        structure(), waves.heights, best, powers, refinement.method(), clearance, settings);
  }

  /**
   * Compares solves, the finest first. Unless the field is smooth, each coarser one fades out twice
   * as soon.
   */
  private EstimatedField compare(List<SheetField> solves, List<Double> margins, boolean smooth) {
    double reach = smooth ? Double.POSITIVE_INFINITY : solves.get(0).orders().count() / 2.0;
    SheetField finest = faded(solves.get(0), reach);
    SheetField finer = finest;
    List<Spectra> changes = new ArrayList<>();
    for (double margin : margins) {
      reach /= 2;
      SheetField coarser = faded(solves.get(changes.size() + 1), reach);
      changes.add(new FastSpectra(waves, finer.plus(-1, coarser).times(margin), false));
      finer = coarser;
    }
    // In TE a diffracted order's H is λ/d times its E.
    boolean magnified = !stack.layout().transverseMagnetic() && finest.orders().count() > 1;
    double unit = waves.bareOnSheet.abs() * (magnified ? 1 + waves.media.orderStep() : 1);
    double floor = unit == 0 ? 0 : unit * finest.uncertainty();
    return new EstimatedField(new FastSpectra(waves, finest, true), changes, floor, 0);
  }

  private static SheetField faded(SheetField field, double reach) {
    return SheetField.of(
        field.orders(),
        order -> field.at(order).times(Harmonics.fade(order, reach)),
        field.uncertainty());
  }

  private Structure structure() {
    return stack.problem().structure();
  }

  @Override
  public double clearance() {
    double period = structure().period().map(Length::inMicrometres).orElse(0.0);
    double fill = geometry.envelope() instanceof Envelope.Ribbon ribbon ? ribbon.fill() : 1;
    return Tuning.Fields.CLEARANCE * fill * period;
  }

  private Powers powersOf(SheetField field) {
    OrderRange open = geometry.openOrders(points, 0, OrderRange.SPECULAR);
    Batch batch = batchOf(open.within(field.orders()));
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      Complex amplitude = field.at(order);
      batch.setField(
          0, order, amplitude.real() + (order == 0 ? 1 : 0), amplitude.imaginary(), 0, 0);
    }
    new Radiation().radiate(batch, 0);
    return new Powers(batch.power(0, Batch.REFLECTANCE), batch.power(0, Batch.TRANSMITTANCE));
  }

  private Batch batchOf(OrderRange orders) {
    return Batch.of(points, stack.layout(), orders);
  }
}
