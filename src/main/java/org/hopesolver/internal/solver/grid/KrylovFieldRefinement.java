package org.hopesolver.internal.solver.grid;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.method.grid.EnvelopeSurvey;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.shared.FieldRefinement;
import org.hopesolver.internal.solver.shared.PlasmonResolution;
import org.hopesolver.internal.solver.shared.SheetField;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Doubles Krylov's grid. Across gaps in TM the error falls as 1/N, and 2e(2N) - e(N) removes it.
 */
public final class KrylovFieldRefinement implements FieldRefinement {

  private final GridFieldSolver solves;
  private final EnvelopeSurvey survey;
  private final boolean transverseMagnetic;
  private final double resolvingGrid;
  private @Nullable SheetField previous;
  private int size;

  /** Starts on the coarsest grid that could serve. */
  public KrylovFieldRefinement(GridFieldSolver solves) {
    this.solves = solves;
    survey = new EnvelopeSurvey(solves.geometry.envelope());
    transverseMagnetic = solves.geometry.layout().transverseMagnetic();
    resolvingGrid = solves.geometry.patterned() ? resolvingGrid() : 0;
    size = survey.analytic() ? SolverSettings.MIN_MODES : Tuning.Fields.COARSEST_ROUGH_GRID;
    while (size < resolvingGrid && size < SolverSettings.MAX_MODES / 8) {
      size *= 2;
    }
  }

  @Override
  public Method method() {
    return Method.KRYLOV;
  }

  @Override
  public boolean smooth() {
    return survey.analytic();
  }

  @Override
  public List<Double> margins() {
    if (smooth()) {
      return List.of(Tuning.Fields.MARGIN);
    }
    boolean thinLayer = !transverseMagnetic && !solves.geometry.local();
    return List.of(
        thinLayer ? Tuning.Fields.THIN_LAYER_GRID_MARGIN : Tuning.Fields.MARGIN,
        Tuning.Fields.EARLIER_MARGIN);
  }

  @Override
  public Optional<SheetField> next() {
    if (size > SolverSettings.MAX_MODES) {
      return Optional.empty();
    }
    SheetField field = solve(size);
    if (transverseMagnetic && survey.hasGaps()) {
      SheetField coarse = previous == null ? solve(size / 2) : previous;
      previous = field;
      field = coarse.times(-1).plus(2, field);
    }
    boolean resolved = size >= resolvingGrid;
    size *= 2;
    return Optional.of(resolved ? field : field.unresolved());
  }

  private SheetField solve(int modes) {
    return survey.variants(modes, transverseMagnetic).stream()
        .map(variant -> solves.iterate(variant.values()).times(variant.weight()))
        .reduce((sum, share) -> sum.plus(1, share))
        .orElseThrow();
  }

  /** Returns the smallest grid that holds the envelope's features, the light and the plasmon. */
  private double resolvingGrid() {
    WavenumberScales scales =
        new WavenumberScales(solves.geometry.layout(), solves.context.points).at(0);
    OrderRange open = solves.geometry.openOrders(solves.context.points, 0, OrderRange.SPECULAR);
    double orders =
        Math.max(
            open.count(),
            (PlasmonResolution.onGrid(survey, scales) + Math.abs(scales.tangential()))
                * scales.ordersPerWavenumber());
    return Math.max(survey.coarsestGrid(), 2 * orders + 2);
  }
}
