package org.hopesolver.internal.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.solver.general.GeneralSolver;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;

/**
 * Solves a block on the general path, and each of its points once for all polarizations. For one
 * thread.
 */
final class GeneralRows implements BlockSolver.RowSolver {
  private final MaterialTable points;
  private final GeneralSolver solver;
  private final SolvedPoints solved;
  private final SolverSettings settings;

  /** Each row's, which by default depends on its pattern. */
  private final double[] tolerances;

  private final Map<PatternedStack, PointRuns> stacks = new LinkedHashMap<>();

  /** For each row, the row that holds its result: its own, or an earlier one of other light. */
  private final int[] sources;

  GeneralRows(
      SolverSettings settings,
      SharedTables tables,
      SolvedPoints solved,
      Engine engine,
      int capacity) {
    this.solved = solved;
    this.settings = settings;
    tolerances = new double[capacity];
    points = new MaterialTable(capacity);
    solver = new GeneralSolver(settings, tables, points, engine);
    sources = new int[capacity];
  }

  @Override
  public double[] start() {
    stacks.clear();
    return points.terahertz;
  }

  @Override
  public void add(Sweep sweep, Block block, Problem problem, int from, int to) {
    long stride = sweep.polarizationStride();
    boolean later = (block.firstPoint() + from) / stride % sweep.polarizationCount() > 0;
    PointRuns unsolved = new PointRuns();
    // One lock for all the rows, since many threads would queue for one at each.
    synchronized (solved) {
      for (int row = from; row < to; row++) {
        sources[row] = later && row >= stride ? sources[(int) (row - stride)] : row;
        if (sources[row] == row
            && !(later && solved.get(block.firstPoint() + row, solver.result(row)))) {
          unsolved.add(row);
        }
      }
    }
    PatternedStack stack = PatternedStack.of(problem);
    Arrays.fill(tolerances, from, to, stack.tolerance(settings));
    if (unsolved.count() > 0) {
      points.fill(problem, stack, unsolved.from(0), to);
      unsolved.forEach(stacks.computeIfAbsent(stack, unused -> new PointRuns())::add);
    }
  }

  @Override
  public void solve(Sweep sweep, Block block) {
    solver.solve(stacks, block.results.keepsOrders());
    for (int row = 0; row < block.count(); row++) {
      block.results.keep(
          row,
          solver.result(sources[row]),
          block.polarizations[row],
          tolerances[row],
          solver.onCpu(sources[row]));
    }
    if (sweep.polarizationCount() > 1) {
      synchronized (solved) {
        stacks.values().forEach(members -> members.forEach(row -> share(sweep, block, row)));
      }
    }
  }

  /** Keeps a row's result for other blocks, unless this one holds all its later polarizations. */
  private void share(Sweep sweep, Block block, int row) {
    long stride = sweep.polarizationStride();
    long point = block.firstPoint() + row;
    long later = sweep.polarizationCount() - 1 - point / stride % sweep.polarizationCount();
    if (row + later * stride >= block.count()) {
      solved.put(point, solver.result(row));
    }
  }
}
