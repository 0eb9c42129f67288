package org.hopesolver.internal.solver.shared;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Slots;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** Gathers batches, so that an engine gets many at once. For one thread. */
public final class EngineQueue {
  private final Engine engine;
  private final List<Engine.Task> waiting = new ArrayList<>();
  private final List<Runnable> deliveries = new ArrayList<>();
  private double waitingTables;
  private @Nullable Engine cpu;

  /** Makes the queue of an engine. */
  public EngineQueue(Engine engine) {
    this.engine = engine;
  }

  /**
   * Has a batch solved by the next {@link #flush} at the latest, which then runs its delivery.
   * Deliveries run in the order of submission, since they may add results up, and must submit
   * nothing.
   *
   * @return false if the batch does not fit the engine, so that the CPU has solved it
   */
  public boolean submit(Scheme scheme, Slots batch, Runnable delivery) {
    boolean fits = engine.fits(scheme, batch);
    if (fits) {
      waiting.add(new Engine.Task(scheme, batch));
    } else {
      cpu = cpu == null ? CpuBackend.fastest(1).newEngine(0) : cpu;
      cpu.solve(scheme, batch);
    }
    deliveries.add(delivery);
    waitingTables += scheme.footprint();
    return fits;
  }

  /** Has the next {@link #flush} run something after the deliveries that were submitted so far. */
  public void afterward(Runnable delivery) {
    deliveries.add(delivery);
  }

  /** Returns whether the waiting batches hold on to so many tables that it is time to flush. */
  public boolean isFull() {
    return waitingTables >= Tuning.Speed.MOST_WAITING_TABLES;
  }

  /** Solves the batches that wait, and runs their deliveries. */
  public void flush() {
    if (!waiting.isEmpty()) {
      engine.solveAll(waiting);
    }
    deliveries.forEach(Runnable::run);
    clear();
  }

  /** Forgets the batches that wait. */
  public void clear() {
    waiting.clear();
    deliveries.clear();
    waitingTables = 0;
  }
}
