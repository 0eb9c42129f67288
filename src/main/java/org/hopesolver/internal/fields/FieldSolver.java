package org.hopesolver.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hopesolver.internal.backend.Cancellation;
import org.hopesolver.internal.backend.cpu.CpuEngine;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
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
import org.hopesolver.model.Summation;

/** Solves one point finely enough for its near field. */
public final class FieldSolver {

  /** U_ℓ and W_ℓ. */
  public record Term(Harmonics upper, Harmonics lower) {}

  private final Stack stack;
  private final Geometry geometry;
  private final PointTable points;
  private final Waves waves;

  /**
   * Prepares to solve a problem at one frequency.
   *
   * @throws IllegalArgumentException where a material's response is unknown or not allowed
   */
  public FieldSolver(Problem problem, Frequency frequency) {
    stack = Stack.of(problem);
    geometry = Geometry.of(stack);
    points = PointTable.of(stack, frequency.inTerahertz());
    waves = new Waves(new Media(stack, points));
  }

  /** Returns where the layers lie. */
  public LayerHeights heights() {
    return waves.heights;
  }

  /**
   * Solves at the resolution that the settings fix, or else until the field is within their
   * tolerance.
   *
   * @throws IllegalArgumentException if the method cannot take this structure
   */
  public FieldSolution solve(SolverSettings settings) {
    if (settings.modes().isPresent()) {
      return solveFixed(settings);
    }
    List<Supplier<FieldRefinement>> candidates =
        Solver.fieldRefinements(geometry, points, settings);
    FieldSolution best = refine(candidates.get(0).get(), settings);
    for (Supplier<FieldRefinement> candidate : candidates.subList(1, candidates.size())) {
      double error = best.accuracy().error();
      if (!(error <= Math.max(settings.tolerance(), Tuning.Fields.BEST_GRID_ERROR))) {
        FieldSolution other = refine(candidate.get(), settings);
        best = other.accuracy().error() < error || Double.isNaN(error) ? other : best;
      }
    }
    return best;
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
      Spectra spectra = new Spectra(waves, new SheetField(orders, term, 0), terms.isEmpty());
      terms.add(new Term(spectra.trace(true), spectra.trace(false)));
    }
    return terms;
  }

  private FieldSolution solveFixed(SolverSettings settings) {
    SheetField field = new GridFieldSolver(geometry, points, settings).fixed();
    Method method = settings.method() == Method.AUTO ? Method.KRYLOV : settings.method();
    Status status = field.uncertainty() <= settings.tolerance() ? Status.FIXED : Status.UNCONVERGED;
    Powers powers = powersOf(field);
    return new FieldSolution(
        new Spectra(waves, field, true),
        null,
        powers,
        new Accuracy(method, checked(status, powers, settings), clearance(), Double.NaN));
  }

  private FieldSolution refine(FieldRefinement refinement, SolverSettings settings) {
    boolean smooth = refinement.smooth();
    double clearance = smooth ? 0 : clearance();
    List<Double> margins = refinement.margins();
    List<SheetField> solves = new ArrayList<>();
    while (solves.size() <= margins.size()) {
      solves.add(0, refinement.next().orElseThrow());
    }
    EstimatedField best = EstimatedField.of(waves, solves, margins, smooth);
    double error = best.errorAt(clearance);
    for (int setbacks = 0;
        !(error <= settings.tolerance()) && setbacks < Tuning.Fields.MOST_SETBACKS; ) {
      Cancellation.check();
      Optional<SheetField> next = refinement.next();
      if (next.isEmpty()) {
        break;
      }
      solves.add(0, next.get());
      EstimatedField comparison = EstimatedField.of(waves, solves, margins, smooth);
      double estimate = comparison.errorAt(clearance);
      if (estimate < error || !Double.isFinite(error)) {
        best = comparison;
        error = estimate;
        setbacks = 0;
      } else if (error < Tuning.Fields.WORST_ROUNDING) {
        setbacks++;
      }
    }
    Powers powers = powersOf(best.solved().sheet());
    Status status = error <= settings.tolerance() ? Status.OK : Status.UNCONVERGED;
    return new FieldSolution(
        best.solved(),
        best,
        powers,
        new Accuracy(refinement.method(), checked(status, powers, settings), clearance, error));
  }

  private double clearance() {
    double period = stack.problem().structure().period().map(Length::inMicrometres).orElse(0.0);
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

  private Status checked(Status status, Powers powers, SolverSettings settings) {
    boolean passive = !stack.problem().structure().gainAllowed();
    boolean amplifies = powers.absorbance() < -Math.max(settings.tolerance(), 1e-14);
    return !Double.isFinite(powers.absorbance()) || (passive && amplifies)
        ? Status.UNPHYSICAL
        : status;
  }

  private Batch batchOf(OrderRange orders) {
    return Batch.of(points, stack.layout(), orders);
  }
}
