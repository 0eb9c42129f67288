package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.backend.cpu.lanes.LaneSolver;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.method.grid.KrylovScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.internal.tuning.Tuning;

/**
 * {@link KrylovScheme}'s iteration. A lane that has stopped takes steps of zero while the others go
 * on, so its result does not depend on them.
 *
 * <p>φ itself is never stored: each step's spectrum g p̂ is tapped from the operator, and e_p is
 * updated from that. For e₀, the residual's product with its preconditioned self stands in for p̂₀.
 * They are equal in exact arithmetic, but only this one keeps the error quadratic in the residual
 * once rounding has spoilt the directions' orthogonality.
 */
public final class KrylovLanes implements LaneSolver<KrylovScheme> {

  private static final double[] NOTHING = {};

  /** The vectors of one of the two coupled recurrences, and its envelope's tables on their rows. */
  private static final class Vectors {
    double[] support = NOTHING;
    double[] resistance = NOTHING;
    double[] weight = NOTHING;
    double[] supportMeasure = NOTHING;
    double[] weightMeasure = NOTHING;
    int residual;
    int direction;
    int image;
    int norm;
  }

  private final GridKernels kernels;
  private final LaneMemory memory;
  private final Filters filters;
  private final Vectors own = new Vectors();
  private final Vectors shadow = new Vectors();
  private final MutableComplex value = new MutableComplex();
  private final MutableComplex other = new MutableComplex();
  private final boolean[] running;
  private final double[] peakResidual;
  private Filter filter;
  private double[] zeros = NOTHING;
  private double supportSize;
  private int preconditioner;
  private int product;
  private int previousProduct;
  private int curvature;
  private int factor;

  /** Makes the solver of one engine. */
  public KrylovLanes(GridKernels kernels) {
    this.kernels = kernels;
    memory = kernels.memory();
    filters = new Filters(kernels);
    filter = filters.full;
    running = new boolean[memory.lanes];
    peakResidual = new double[memory.lanes];
  }

  @Override
  public Wavenumbers prepare(KrylovScheme scheme, Batch batch) {
    filter = filters.prepare(scheme.grid(), scheme.even(), batch);
    preconditioner = memory.reserve(filter.wavenumbers().count());
    reserve(own, scheme.side());
    if (!scheme.even()) {
      reserve(shadow, scheme.twin());
    }
    product = memory.reserve(1);
    previousProduct = memory.reserve(1);
    curvature = memory.reserve(1);
    factor = memory.reserve(1);
    zeros = zeros.length == filter.rows() ? zeros : new double[filter.rows()];
    supportSize = 0;
    for (double inside : own.supportMeasure) {
      supportSize += inside;
    }
    return filter.wavenumbers();
  }

  @Override
  public void solve(KrylovScheme scheme, Batch batch, int firstSlot, int count, int symbol) {
    double scale = 1.0 / scheme.grid().size();
    int wavenumbers = filter.wavenumbers().count();
    GridKernels.RowAlgebra rows = kernels.rows();
    rows.fraction(preconditioner, symbol, wavenumbers, scale, 0, scheme.uniformEnvelope());
    rows.fraction(symbol, symbol, wavenumbers, 0, scale, 0);
    Vectors twin = scheme.even() ? own : shadow;
    boolean coupled = !scheme.even();
    boolean unfinished = start(scheme, batch, firstSlot, count);
    for (int iteration = 0; unfinished && iteration < scheme.maxIterations(); iteration++) {
      precondition(own);
      filter.dot(own.weightMeasure, own.image, twin.residual, product);
      divide(product, previousProduct, iteration == 0 ? 0 : 1);
      memory.copy(product, previousProduct, 1);
      applyOperator(own, symbol, batch.orders().count() > 1);
      if (coupled) {
        precondition(twin);
        applyOperator(twin, symbol, false);
      }
      filter.dot(own.supportMeasure, own.image, twin.direction, curvature);
      divide(product, curvature, -1);
      rows.addScaled(own.residual, own.supportMeasure, own.image, factor, own.norm);
      if (coupled) {
        rows.addScaled(twin.residual, twin.supportMeasure, twin.image, factor, twin.norm);
      }
      unfinished = false;
      for (int lane = 0; lane < count; lane++) {
        if (running[lane]) {
          running[lane] = advance(scheme, batch, firstSlot + lane, lane, symbol, twin);
          unfinished |= running[lane];
        }
      }
    }
  }

  private void reserve(Vectors vectors, KrylovScheme.Side side) {
    vectors.support = filter.onRows(side.support());
    vectors.resistance = filter.onRows(side.resistance());
    vectors.weight = filter.onRows(side.weight());
    vectors.supportMeasure = filter.measure(side.support());
    vectors.weightMeasure = filter.measure(side.weight());
    vectors.residual = memory.reserve(filter.rows());
    vectors.direction = memory.reserve(filter.rows());
    vectors.image = memory.reserve(filter.rows());
    vectors.norm = memory.reserve(1);
  }

  /** Starts from φ = 0, which is the answer where the envelope is zero everywhere. */
  private boolean start(KrylovScheme scheme, Batch batch, int firstSlot, int count) {
    kernels.rows().fill(own.residual, own.support);
    kernels.rows().fill(own.direction, zeros);
    if (!scheme.even()) {
      kernels.rows().fill(shadow.residual, shadow.support);
      kernels.rows().fill(shadow.direction, zeros);
    }
    for (int lane = 0; lane < memory.lanes; lane++) {
      running[lane] = lane < count;
      peakResidual[lane] = 1;
    }
    for (int slot = firstSlot; slot < firstSlot + count; slot++) {
      for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
        batch.setField(slot, order, order == 0 ? 1 : 0, 0, supportSize > 0 ? 1 : 0, 0);
      }
    }
    return supportSize > 0;
  }

  /** Leaves the preconditioned residual in the image, but for its last factor w. */
  private void precondition(Vectors vectors) {
    filter.apply(vectors.weight, vectors.residual, preconditioner, vectors.image, false);
  }

  /** Turns the direction, and leaves the operator's product with it in the image. */
  private void applyOperator(Vectors vectors, int symbol, boolean tap) {
    kernels.rows().blend(vectors.direction, vectors.weight, vectors.image, factor);
    filter.apply(null, vectors.direction, symbol, vectors.image, tap);
    kernels.rows().addWeighted(vectors.image, vectors.resistance, vectors.direction);
  }

  /** Sets each running lane's factor to sign · top/bottom, and stops a lane that breaks down. */
  private void divide(int top, int bottom, double sign) {
    for (int lane = 0; lane < memory.lanes; lane++) {
      memory.set(factor, lane, 0, 0);
      if (running[lane] && sign != 0) {
        memory.get(top, lane, value).divide(memory.get(bottom, lane, other)).multiply(sign);
        running[lane] = Double.isFinite(value.size());
        if (running[lane]) {
          memory.set(factor, lane, value.real, value.imaginary);
        }
      }
    }
  }

  /** Adds the step to a point's fields, and returns whether any is still too uncertain. */
  private boolean advance(
      KrylovScheme scheme, Batch batch, int slot, int lane, int symbol, Vectors twin) {
    FourierGrid grid = scheme.grid();
    double residual = Math.sqrt(memory.real(own.norm, lane) / supportSize);
    double twinResidual = Math.sqrt(memory.real(twin.norm, lane) / supportSize);
    peakResidual[lane] = Math.max(peakResidual[lane], residual);
    boolean uncertain = false;
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      int row = filter.rowOf(order) * memory.row;
      int at = batch.recordOf(slot, order) + Batch.FIELD;
      // Near a pole of g the field saturates, and follows the residual one to one.
      double coupling = Math.min(1, grid.size() * memory.get(symbol + row, lane, value).size());
      double truncation =
          Tuning.Krylov.RESONANCE_MARGIN * coupling * residual * (order == 0 ? twinResidual : 1);
      if (order == 0) {
        memory.get(symbol, lane, value).multiply(memory.get(product, lane, other));
      } else {
        memory.get(filter.tapOf(order), lane, value);
      }
      value.multiply(memory.get(factor, lane, other));
      value.add(batch.amplitudes()[at], batch.amplitudes()[at + 1]);
      batch.setField(
          slot,
          order,
          value.real,
          value.imaginary,
          truncation,
          Tuning.Krylov.DRIFT * peakResidual[lane]);
      uncertain |= truncation > scheme.tolerance();
    }
    return uncertain;
  }
}
