package org.hopesolver.internal.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.solver.Solver;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/** Turns a block's points into numbers, groups them by geometry, and solves. For one thread. */
final class BlockSolver {
  private final PointTable points;
  private final Solver solver;
  private final double tolerance;
  private final boolean[] passive;

  private @Nullable Problem lastProblem;
  private @Nullable Stack lastStack;

  BlockSolver(SolverSettings settings, SharedTables tables, Engine engine, int capacity) {
    points = new PointTable(capacity);
    solver = new Solver(settings, tables, points, engine);
    tolerance = settings.tolerance();
    passive = new boolean[capacity];
  }

  void solve(Sweep sweep, Block block) {
    Map<Geometry, PointRuns> geometries = new LinkedHashMap<>();
    long frequencies = sweep.frequencies().size();
    int row = 0;
    while (row < block.count()) {
      long point = block.firstPoint() + row;
      long firstFrequency = point % frequencies;
      int end = row + (int) Math.min(block.count() - row, frequencies - firstFrequency);
      for (int index = row; index < end; index++) {
        points.terahertz()[index] = sweep.frequencies().value(firstFrequency + index - row);
      }
      Stack stack = stackOf(sweep.problem(point / frequencies));
      points.fill(stack, row, end);
      Arrays.fill(block.polarizations, row, end, stack.problem().polarizationState());
      Arrays.fill(passive, row, end, !stack.problem().structure().gainAllowed());
      geometries.computeIfAbsent(Geometry.of(stack), geometry -> new PointRuns()).add(row, end);
      row = end;
    }
    block.results.clear(block.count());
    solver.solve(geometries, block.results);
    block.finish(points.terahertz(), passive, tolerance);
  }

  private Stack stackOf(Problem problem) {
    if (lastStack == null || !problem.equals(lastProblem)) {
      lastProblem = problem;
      lastStack = Stack.of(problem);
    }
    return lastStack;
  }
}
