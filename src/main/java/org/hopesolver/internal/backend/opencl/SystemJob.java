package org.hopesolver.internal.backend.opencl;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;

/** The host's side of {@code general.cl}. */
record SystemJob(SystemScheme scheme) implements Job {
  /** How many orders' transforms the kernel holds at once. */
  static final int ORDERS_AT_ONCE = 4;

  @Override
  public String kernel() {
    return "general";
  }

  /** A work-item takes a few cells of the matrix. */
  @Override
  public int parallelism() {
    return scheme.cells() / 8;
  }

  @Override
  public long memory() {
    SystemTables tables = scheme.tables;
    long held = (long) ORDERS_AT_ONCE * (tables.basis.parts() + tables.components) * tables.size;
    return scheme.cells() + held + (tables.basis.blochTerms() + 1) / 2 + tables.size;
  }

  @Override
  public long tableSize() {
    SystemTables tables = scheme.tables;
    long lists = 2L * tables.targets.length + 2L * tables.termWeights.length + tables.size;
    return (long) scheme.footprint() + lists + 4;
  }

  @Override
  public double stepWork() {
    SystemTables tables = scheme.tables;
    double orders =
        tables.orders.size() * (double) (tables.basis.parts() * tables.size + tables.components);
    double solves = (tables.size / 3.0 + scheme.probes() + SystemScheme.SOURCES) * tables.size;
    return 6 * scheme.footprint() + 8.0 * tables.size * (orders + solves);
  }

  @Override
  public IntStream describe(Launch launch) {
    SystemTables tables = scheme.tables;
    return IntStream.of(
        tables.size,
        tables.components,
        tables.basis.parts(),
        tables.symmetric ? 1 : 0,
        tables.earlierThird,
        tables.lastThird,
        tables.basis.blochTerms(),
        tables.transformTerms,
        tables.orders.size(),
        tables.targets.length,
        tables.termWeights.length,
        scheme.litIndex,
        scheme.orderProbes,
        scheme.weightOfOrder(0),
        scheme.weightCount(),
        launch.list(scheme.openIndices, () -> scheme.openIndices),
        launch.table(tables, this::lists),
        launch.table(tables.values),
        launch.table(tables.transforms));
  }

  /**
   * Returns the tables' lists as doubles, so that they are sent once and stay on the device: each
   * function's first component, each term's weight and polynomial, and an {@code EntryGroup} for
   * every four entries.
   */
  private double[] lists() {
    SystemTables tables = scheme.tables;
    IntStream.Builder lists = IntStream.builder();
    Stream.of(tables.firstComponents, tables.termWeights, tables.termPolynomials)
        .flatMapToInt(Arrays::stream)
        .forEach(lists);
    for (SystemTables.Patch patch : tables.patches) {
      for (int entry = 0; entry < patch.entries(); entry += SystemTables.GROUP) {
        lists
            .add(patch.firstTerm())
            .add(patch.terms())
            .add(patch.firstValue() + entry * patch.terms());
        int first = patch.firstEntry() + entry;
        Arrays.stream(tables.targets, first, first + SystemTables.GROUP)
            .forEach(cell -> lists.add(cell == tables.unusedCell() ? -1 : cell));
      }
    }
    return lists.build().asDoubleStream().toArray();
  }
}
