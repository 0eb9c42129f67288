package org.hopesolver.internal.backend.cpu.galerkin;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.backend.cpu.lanes.LaneSolver;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.galerkin.GalerkinTables;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.Wavenumbers;

/** {@link GalerkinScheme}'s assembly and solve. */
public final class GalerkinLanes implements LaneSolver<GalerkinScheme> {
  /** How many orders' transforms are held at once. */
  private static final int ORDERS_AT_ONCE = 32;

  private final GalerkinKernels kernels;
  private final LaneMemory memory;
  private final MutableComplex coupling = new MutableComplex();
  private final double[] incidentNorm;
  private int matrix;
  private int polynomials;
  private int transforms;
  private int scales;
  private int incident;
  private int outgoing;
  private int projection;

  /** Makes the solver of one engine. */
  public GalerkinLanes(GalerkinKernels kernels) {
    this.kernels = kernels;
    memory = kernels.memory();
    incidentNorm = new double[memory.lanes];
  }

  @Override
  public Wavenumbers prepare(GalerkinScheme scheme, Batch batch) {
    GalerkinTables tables = scheme.tables();
    polynomials = memory.reserve(tables.angleTerms());
    transforms = memory.reserve(Math.min(ORDERS_AT_ONCE, tables.orderCount()) * tables.size() / 2);
    scales = memory.reserve(tables.size() / 2);
    incident = memory.reserve(tables.size());
    outgoing = memory.reserve(tables.size());
    projection = memory.reserve(2);
    matrix = memory.reserve(tables.entries());
    return scheme.wavenumbers();
  }

  @Override
  public void solve(GalerkinScheme scheme, Batch batch, int firstSlot, int count, int symbol) {
    GalerkinTables tables = scheme.tables();
    evaluatePolynomials(scheme, batch, firstSlot);
    assemble(tables, symbol);
    kernels.factorization().factor(tables, matrix, scales);
    forward(scheme, 0, incident);
    memory.copy(incident, outgoing, tables.size());
    record(scheme, batch, firstSlot, count, symbol, 0);
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      if (order != 0) {
        forward(scheme, order, outgoing);
        record(scheme, batch, firstSlot, count, symbol, order);
      }
    }
  }

  private void evaluatePolynomials(GalerkinScheme scheme, Batch batch, int firstSlot) {
    int terms = scheme.tables().angleTerms();
    for (int lane = 0; lane < memory.lanes; lane++) {
      double x =
          terms == 1 ? 0 : scheme.angleArgument(batch.points(), batch.point(firstSlot + lane));
      Chebyshev.polynomials(x, terms, memory.data, polynomials + lane, memory.lanes);
    }
  }

  private void assemble(GalerkinTables tables, int symbol) {
    GalerkinKernels.Assembly assembly = kernels.assembly();
    assembly.combineTables(tables, symbol + tables.orderCount() * memory.row, matrix);
    for (int first = 0; first < tables.orderCount(); first += ORDERS_AT_ONCE) {
      int count = Math.min(ORDERS_AT_ONCE, tables.orderCount() - first);
      for (int index = 0; index < count; index++) {
        assembly.transforms(
            tables, first + index, polynomials, transforms + index * tables.size() * memory.lanes);
      }
      assembly.addOuterProducts(
          matrix, tables.size(), symbol + first * memory.row, transforms, count);
    }
  }

  private void forward(GalerkinScheme scheme, int order, int target) {
    kernels.assembly().transforms(scheme.tables(), scheme.indexOf(order), polynomials, transforms);
    kernels.factorization().forward(matrix, scheme.tables().size(), transforms, target);
  }

  private void record(
      GalerkinScheme scheme, Batch batch, int firstSlot, int count, int symbol, int order) {
    kernels
        .factorization()
        .project(
            matrix,
            scheme.tables().size(),
            scales,
            outgoing,
            incident,
            scheme.firstTailTerm(),
            projection);
    for (int lane = 0; lane < count; lane++) {
      double norm = memory.imaginary(projection + memory.row, lane);
      if (order == 0) {
        incidentNorm[lane] = norm;
      }
      memory.get(symbol + scheme.indexOf(order) * memory.row, lane, coupling);
      double size = coupling.multiply(scheme.amplitudeFactor(order)).abs();
      coupling.multiply(memory.real(projection, lane), memory.imaginary(projection, lane));
      batch.setField(
          firstSlot + lane,
          order,
          (order == 0 ? 1 : 0) - coupling.real,
          -coupling.imaginary,
          size * memory.real(projection + memory.row, lane),
          size * scheme.relativeError() * Math.sqrt(norm * incidentNorm[lane]));
    }
  }
}
