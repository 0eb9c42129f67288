package org.hopesolver.internal.solver;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.method.EnvelopeSurvey;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Doubles Krylov's grid. Across gaps in TM the error falls as 1/N, and 2e(2N) - e(N) removes it.
 */
final class GridRefinement implements Refinement {
  /** No coarser grid shows the field beside an edge. */
  private static final int COARSEST_ROUGH_GRID = 512;

  private final GridSolves solves;
  private final EnvelopeSurvey survey;
  private final boolean transverseMagnetic;
  private final double resolvingGrid;
  private @Nullable SheetField previous;
  private int size;

  GridRefinement(GridSolves solves) {
    this.solves = solves;
    survey = new EnvelopeSurvey(solves.geometry.envelope());
    transverseMagnetic = solves.geometry.layout().transverseMagnetic();
    resolvingGrid = solves.geometry.patterned() ? resolvingGrid() : 0;
    size = survey.analytic() ? SolverSettings.MIN_MODES : COARSEST_ROUGH_GRID;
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

  /**
   * A grid meets an edge unsteadily, so one change may be small by chance. In TE a nonlocal edge
   * has a layer far thinner than a cell, and each doubling until that is resolved changes as much
   * again.
   */
  @Override
  public List<Double> margins() {
    if (smooth()) {
      return List.of(2.0);
    }
    return List.of(transverseMagnetic || solves.geometry.local() ? 2.0 : 32.0, 0.8);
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
    long open = solves.geometry.openOrders(solves.context.points, 0);
    double orders =
        Math.max(
            OrderRange.unpack(open).count(),
            (PlasmonResolution.onGrid(survey, scales) + Math.abs(scales.tangential()))
                / scales.orderStep());
    return Math.max(survey.coarsestGrid(), 2 * orders + 2);
  }
}
