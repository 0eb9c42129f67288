package org.hopesolver.internal.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.CoherentSection;
import org.hopesolver.internal.optics.IncoherentRadiation;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.solver.Solver;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/** Solves rows on the fast path, grouped by their geometry. For one thread. */
final class FastRows {
  private final PointTable points;
  private final Solver solver;
  private final Map<Geometry, PointRuns> geometries = new LinkedHashMap<>();
  private @Nullable Stack stack;

  // Where there are incoherent layers, the section that holds the sheet is solved in the stack's
  // place.
  private final PointTable sections;
  private final IncoherentRadiation radiation;
  private final Solver sectionSolver;
  private final Map<Geometry, PointRuns> sectionGeometries = new LinkedHashMap<>();

  FastRows(SolverSettings settings, SharedTables tables, Engine engine, int capacity) {
    points = new PointTable(capacity);
    solver = new Solver(settings, tables, points, engine);
    sections = new PointTable(capacity);
    radiation = new IncoherentRadiation(points);
    sectionSolver = new Solver(new SolverContext(settings, tables, sections, engine, radiation));
  }

  /** Forgets the last block. */
  void start() {
    geometries.clear();
    sectionGeometries.clear();
  }

  /**
   * Takes the rows from {@code from} up to {@code to}, which share a problem. It returns those that
   * it must leave, in which the pattern diffracts light beside an incoherent layer.
   */
  PointRuns add(Block block, Problem problem, int from, int to) {
    stack = stack != null && problem.equals(stack.problem()) ? stack : Stack.of(problem);
    System.arraycopy(block.terahertz, from, points.terahertz(), from, to - from);
    points.fill(stack, from, to);
    if (!problem.structure().isCoherent()) {
      return addSection(stack, from, to);
    }
    geometries.computeIfAbsent(Geometry.of(stack), geometry -> new PointRuns()).add(from, to);
    return new PointRuns();
  }

  /** Fills the block's results in the rows that it has taken. */
  void solve(Block block) {
    solver.solve(geometries, block.results);
    sectionSolver.solve(sectionGeometries, block.results);
  }

  private PointRuns addSection(Stack whole, int from, int to) {
    List<CoherentSection> all = CoherentSection.allOf(whole.layers());
    CoherentSection own =
        all.stream().filter(one -> one.holds(whole.layout().sheet())).findFirst().orElseThrow();
    Geometry outer = Geometry.of(whole);
    Geometry geometry = outer.section(own.first(), own.last(), outer.normal(), 0);
    sections.fillSection(points, own.first(), own.last(), from, to);
    radiation.describe(whole.layout(), all, from, to);
    PointRuns members = sectionGeometries.computeIfAbsent(geometry, unused -> new PointRuns());
    PointRuns left = new PointRuns();
    for (int row = from; row < to; row++) {
      (geometry.openOrders(sections, row, OrderRange.SPECULAR).count() == 1 ? members : left)
          .add(row);
    }
    return left;
  }
}
