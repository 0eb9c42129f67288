package org.hopesolver.internal.backend.opencl;

import java.util.stream.IntStream;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinResolution;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.galerkin.GalerkinTables;

/** The host's side of {@code galerkin.cl}. */
record GalerkinJob(GalerkinScheme scheme, int orderCount) implements Job {
  /** How many orders' transforms the kernel holds at once. */
  static final int ORDERS_AT_ONCE = 8;

  /** What a scheme's wavenumbers depend on. Each batch brings them in a new array. */
  private record WavenumbersKey(GalerkinResolution resolution, int shift) {}

  @Override
  public String kernel() {
    return "galerkin";
  }

  /** A work-item takes a few entries of the matrix, and a few wavenumbers. */
  @Override
  public int parallelism() {
    return Math.max(entries(), scheme.wavenumbers().count()) / 4;
  }

  @Override
  public long memory() {
    int size = scheme.tables().size();
    int reals = scheme.tables().angleTerms() + 1 + (ORDERS_AT_ONCE + 1) * size;
    return entries() + scheme.wavenumbers().count() + 3L * size + reals / 2;
  }

  @Override
  public long tableSize() {
    return (long) scheme.footprint() + scheme.wavenumbers().count() + 1;
  }

  @Override
  public double stepWork() {
    GalerkinTables tables = scheme.tables();
    double assembly = 5.0 * scheme.wavenumbers().count();
    double factorization = 5.0 * tables.size();
    double solves = 32.0 * orderCount;
    return entries() * (assembly + factorization + solves) + 2.0 * tables.transforms().length;
  }

  @Override
  public IntStream describe(Launch launch) {
    GalerkinTables tables = scheme.tables();
    WavenumbersKey key = new WavenumbersKey(tables.resolution(), scheme.shift());
    return IntStream.concat(
        IntStream.of(
            tables.size(),
            tables.entries(),
            tables.orderCount(),
            tables.tailCount(),
            tables.angleTerms(),
            tables.resolution().basis().evenOnly() ? 1 : 0,
            scheme.shift(),
            scheme.indexOf(0),
            scheme.firstTailTerm(),
            launch.table(key, scheme.wavenumbers()::offsets),
            launch.table(tables.matrices()),
            launch.table(tables.transforms())),
        Launch.real(scheme.relativeError()));
  }

  private int entries() {
    return EdgeBasis.packed(scheme.tables().size(), 0);
  }
}
