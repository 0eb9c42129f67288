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

/**
 * Turns a block's points into numbers, groups them by what they share, and solves. For one thread.
 */
final class BlockSolver {
  private final SolverSettings settings;
  private final SharedTables tables;
  private final SolvedPoints solved;
  private final Engine engine;
  private final boolean[] passive;
  private final double[] tolerances;
  private @Nullable RowSolver fast;
  private @Nullable RowSolver general;

  /** How a path takes a block's rows: first those of each problem in turn, and then all at once. */
  interface RowSolver {
    /** Forgets the last block, and returns where the rows' frequencies go. */
    double[] start();

    /** Takes the rows from {@code from} up to {@code to}, which share a problem. */
    void add(Sweep sweep, Block block, Problem problem, int from, int to);

    /** Fills the block's results. */
    void solve(Sweep sweep, Block block);
  }

  BlockSolver(
      SolverSettings settings,
      SharedTables tables,
      SolvedPoints solved,
      Engine engine,
      int capacity) {
    this.settings = settings;
    this.tables = tables;
    this.solved = solved;
    this.engine = engine;
    passive = new boolean[capacity];
    tolerances = new double[capacity];
  }

  void solve(Sweep sweep, Block block) {
    RowSolver path = pathOf(sweep);
    double[] terahertz = path.start();
    long frequencies = sweep.frequencies().size();
    int row = 0;
    while (row < block.count()) {
      long point = block.firstPoint() + row;
      long firstFrequency = point % frequencies;
      int end = row + (int) Math.min(block.count() - row, frequencies - firstFrequency);
      for (int index = row; index < end; index++) {
        terahertz[index] = sweep.frequencies().value(firstFrequency + index - row);
      }
      Problem problem = sweep.problem(point / frequencies);
      Arrays.fill(block.polarizations, row, end, problem.polarizationState());
      Arrays.fill(passive, row, end, !problem.structure().gainAllowed());
      Arrays.fill(
          tolerances,
          row,
          end,
          sweep.general() ? Sweep.toleranceOf(problem, settings) : settings.tolerance());
      path.add(sweep, block, problem, row, end);
      row = end;
    }
    block.results.clear(block.count());
    block.general = sweep.general();
    path.solve(sweep, block);
    block.finish(terahertz, passive, tolerances);
  }

  private RowSolver pathOf(Sweep sweep) {
    if (sweep.general()) {
      general =
          general == null
              ? new GeneralRows(settings, tables, solved, engine, passive.length)
              : general;
      return general;
    }
    fast = fast == null ? new FastRows() : fast;
    return fast;
  }

  /** Solves rows on the fast path, grouped by their geometry. */
  private final class FastRows implements RowSolver {
    private final PointTable points = new PointTable(passive.length);
    private final Solver solver = new Solver(settings, tables, points, engine);
    private final Map<Geometry, PointRuns> geometries = new LinkedHashMap<>();
    private @Nullable Stack stack;

    @Override
    public double[] start() {
      geometries.clear();
      return points.terahertz();
    }

    @Override
    public void add(Sweep sweep, Block block, Problem problem, int from, int to) {
      stack = stack != null && problem.equals(stack.problem()) ? stack : Stack.of(problem);
      points.fill(stack, from, to);
      geometries.computeIfAbsent(Geometry.of(stack), geometry -> new PointRuns()).add(from, to);
    }

    @Override
    public void solve(Sweep sweep, Block block) {
      solver.solve(geometries, block.results);
    }
  }
}
