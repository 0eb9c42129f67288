package org.hopesolver.internal.solver.shared;

import java.util.List;
import java.util.function.Consumer;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.internal.optics.Radiator;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.SolverSettings;

/**
 * What the solvers of one thread work with. It gathers their batches, and hands them to the engine.
 */
public final class SolverContext {
  /** The user's settings. */
  public final SolverSettings settings;

  /** The tables that all threads share. */
  public final SharedTables tables;

  /** The numbers of the present block's points. */
  public final PointTable points;

  /** Room for what a solver keeps of its points from one round to the next. */
  public final Arena arena = new Arena();

  private final EngineQueue queue;
  private final Radiator radiation;
  private final Batch.Storage waitingStorage = new Batch.Storage();
  private final Batch.Storage hostStorage = new Batch.Storage();

  private int waitingRecords;

  private BlockResults results = new BlockResults(0, false);

  /** Makes the context for the points of a table, which the caller refills for each block. */
  public SolverContext(
      SolverSettings settings, SharedTables tables, PointTable points, Engine engine) {
    this(settings, tables, points, engine, new Radiation());
  }

  /**
   * Makes one whose points are sections of other stacks, so that their powers need another radiator
   * than the back ends' own.
   */
  public SolverContext(
      SolverSettings settings,
      SharedTables tables,
      PointTable points,
      Engine engine,
      Radiator radiation) {
    this.radiation = radiation;
    this.settings = settings;
    this.tables = tables;
    this.points = points;
    queue = new EngineQueue(engine);
  }

  /** Starts a block, and forgets whatever a failure has left of the last. */
  public void startBlock(BlockResults into) {
    results = into;
    forgetWaiting();
  }

  /** Returns where the present block's results go. */
  public BlockResults results() {
    return results;
  }

  /** Returns points in parts that are small enough to make one batch each. */
  public static List<PointRuns> inBatches(PointRuns members, OrderRange orders) {
    return members.split(Math.max(1, Tuning.Speed.MOST_RECORDS / orders.count()));
  }

  /**
   * Has points solved by the next {@link #flush} at the latest, on the engine or, where they do not
   * fit it, on the CPU. The receiver gets them in one batch or several, and must submit nothing.
   *
   * @param readsOrders whether the receiver reads the orders' records, and not only the powers
   */
  public void submit(
      Scheme scheme,
      Geometry geometry,
      OrderRange orders,
      PointRuns members,
      boolean readsOrders,
      Consumer<Batch> receiver) {
    Cancellation.check();
    for (PointRuns part : inBatches(members, orders)) {
      Batch batch = new Batch(points, geometry.layout(), orders, part, waitingStorage);
      batch.setNeedsOrders(readsOrders || results.keepsOrders());
      if (!(radiation instanceof Radiation)) {
        batch.needFieldsOnly();
      }
      if (!queue.submit(scheme, batch, () -> receiver.accept(completed(batch)))) {
        results.markOnCpu(batch);
      }
      waitingRecords += part.count() * orders.count();

      if (waitingRecords >= Tuning.Speed.MOST_RECORDS || queue.isFull()) {
        flush();
      }
    }
  }

  /** Solves the batches that wait, and gives each to its receiver. */
  public void flush() {
    queue.flush();
    forgetWaiting();
  }

  /** Takes one solver through all its rounds. */
  public void finish(Rounds rounds) {
    while (rounds.submitNext()) {
      flush();
    }
  }

  /** Returns a batch that the caller fills itself. It lasts until the next call. */
  public Batch hostBatch(Geometry geometry, OrderRange orders, PointRuns members) {
    return new Batch(points, geometry.layout(), orders, members, hostStorage.clear());
  }

  /** Completes a slot's records from its fields. */
  public void radiate(Batch batch, int slot) {
    radiation.radiate(batch, slot);
  }

  /**
   * Widens a slot's truncation by a share of all that the sheet does to the field. That covers what
   * a resolution too coarse to see it leaves out, where successive results agree and are all wrong.
   */
  public void widen(Batch solved, int slot, double share) {
    double[] records = solved.amplitudes();
    int specular = solved.recordOf(slot, 0) + Batch.FIELD;
    double effect = Math.abs(records[specular] - 1) + Math.abs(records[specular + 1]);
    for (int order = solved.orders().first(); order <= solved.orders().last(); order++) {
      int at = solved.recordOf(slot, order);
      double own = Math.abs(records[at + Batch.FIELD]) + Math.abs(records[at + Batch.FIELD + 1]);
      records[at + Batch.FIELD_TRUNCATION] += share * (order == 0 ? effect : effect + own);
    }
    radiate(solved, slot);
  }

  private Batch completed(Batch batch) {
    for (int slot = 0; slot < batch.count() && !batch.needsPowers(); slot++) {
      radiate(batch, slot);
    }
    return batch;
  }

  private void forgetWaiting() {
    queue.clear();
    waitingStorage.clear();
    waitingRecords = 0;
  }
}
