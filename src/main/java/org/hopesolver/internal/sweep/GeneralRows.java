package org.hopesolver.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.internal.solver.general.GeneralSolver;
import org.hopesolver.internal.solver.sections.SectionSolver;
import org.hopesolver.internal.solver.sections.SplitStack;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.Method;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Solves rows on the general path, and each of their points once for all polarizations. For one
 * thread.
 */
final class GeneralRows {
  private final MaterialTable points;
  private final GeneralSolver solver;
  private final SharedTables tables;
  private final Engine engine;
  private final SolvedPoints solved;
  private final SolverSettings settings;
  private @Nullable SectionSolver sectionSolver;

  /** Each row's, which by default depends on its pattern. */
  private final double[] tolerances;

  private final Map<PatternedStack, PointRuns> stacks = new LinkedHashMap<>();
  private final Map<SplitStack, PointRuns> splitStacks = new LinkedHashMap<>();

  /** The rows that it has taken, and those of them whose result serves every polarization. */
  private final BitSet taken = new BitSet();

  private final BitSet shared = new BitSet();

  private final BitSet sectionsOnCpu = new BitSet();
  private final Method[] methods;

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
    this.tables = tables;
    this.engine = engine;
    tolerances = new double[capacity];
    points = new MaterialTable(capacity);
    solver = new GeneralSolver(settings, tables, points, engine);
    sources = new int[capacity];
    methods = new Method[capacity];
  }

  /** Forgets the last block. */
  void start() {
    stacks.clear();
    splitStacks.clear();
    taken.clear();
    shared.clear();
    sectionsOnCpu.clear();
  }

  /**
   * Takes the rows from {@code from} up to {@code to}, which share a problem.
   *
   * @param fast whether the fast path must solve its pattern
   */
  void add(Sweep sweep, Block block, Problem problem, boolean fast, int from, int to) {
    SplitStack split = SplitStack.of(problem, fast);
    boolean shares = split.envelope().isEmpty();
    long stride = sweep.polarizationStride();
    boolean later = shares && (block.firstPoint() + from) / stride % sweep.polarizationCount() > 0;
    PointRuns unsolved = new PointRuns();
    // One lock for all the rows, since many threads would queue for one at each.
    synchronized (solved) {
      for (int row = from; row < to; row++) {
        sources[row] =
            later && row >= stride && shared.get((int) (row - stride))
                ? sources[(int) (row - stride)]
                : row;
        if (sources[row] == row
            && !(later && solved.get(block.firstPoint() + row, solver.result(row)))) {
          unsolved.add(row);
        }
      }
    }
    taken.set(from, to);
    shared.set(from, to, shares);
    Arrays.fill(methods, from, to, Method.GALERKIN);
    Arrays.fill(tolerances, from, to, split.stack().tolerance(settings));
    if (unsolved.count() > 0) {
      System.arraycopy(block.terahertz, from, points.terahertz, from, to - from);
      points.fill(problem, split.stack(), unsolved.from(0), to);
      PointRuns members =
          split.isWhole()
              ? stacks.computeIfAbsent(split.stack(), unused -> new PointRuns())
              : splitStacks.computeIfAbsent(split, unused -> new PointRuns());
      unsolved.forEach(members::add);
    }
  }

  /** Fills the block's results in the rows that it has taken. */
  void solve(Sweep sweep, Block block) {
    solveAll(block.results.keepsOrders() ? Wanted.WAVES : Wanted.POWERS);
    for (int row = taken.nextSetBit(0); row >= 0; row = taken.nextSetBit(row + 1)) {
      int source = sources[row];
      block.results.keep(
          row,
          solver.result(source),
          block.polarizations[row],
          methods[source],
          tolerances[row],
          solver.onCpu(source) || sectionsOnCpu.get(source));
      if (settings.modes().isPresent()) {
        block.results.markFixed(row);
      }
    }
    if (sweep.polarizationCount() > 1) {
      synchronized (solved) {
        Stream.of(stacks, splitStacks)
            .flatMap(groups -> groups.values().stream())
            .forEach(members -> members.forEach(row -> share(sweep, block, row)));
      }
    }
  }

  /**
   * Gives those rows their layers' losses instead, and flags any whose losses miss the tolerance.
   */
  void solveLosses(Block block) {
    solveAll(Wanted.LOSSES);
    for (int row = taken.nextSetBit(0); row >= 0; row = taken.nextSetBit(row + 1)) {
      Scattering result = solver.result(sources[row]);
      block.keepLosses(row, result);
      PolarizationState light = block.polarizations[row];
      double error = Math.max(result.error(light), result.imbalance(light));
      if (error > tolerances[row]) {
        block.results.flag(row, error);
      }
    }
  }

  private void solveAll(Wanted wanted) {
    solver.solve(stacks, wanted);
    if (!splitStacks.isEmpty()) {
      sectionSolver =
          sectionSolver == null
              ? new SectionSolver(settings, tables, points, engine)
              : sectionSolver;
      sectionSolver.solve(
          splitStacks,
          wanted,
          (row, result, method, onCpu) -> {
            solver.result(row).set(result);
            methods[row] = method;
            sectionsOnCpu.set(row, onCpu);
          });
    }
  }

  /** Keeps a row's result for other blocks, unless this one holds all its later polarizations. */
  private void share(Sweep sweep, Block block, int row) {
    long stride = sweep.polarizationStride();
    long point = block.firstPoint() + row;
    long later = sweep.polarizationCount() - 1 - point / stride % sweep.polarizationCount();
    if (shared.get(row) && row + later * stride >= block.count()) {
      solved.put(point, solver.result(row));
    }
  }
}
