package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * A back end's workers, run on threads that last for one sweep. The caller's thread is the first.
 */
final class WorkerPool implements AutoCloseable {

  private final SolverSettings settings;
  private final SharedTables tables;
  private final SolvedPoints solved = new SolvedPoints();
  private final Backend backend;
  private final LongSupplier clock;
  private final @Nullable Worker[] workers;

  /** One for each thread that the user allows. */
  private final Semaphore turns;

  private final List<Thread> helpers = new ArrayList<>();
  private @Nullable DeviceQueues queues;
  private @Nullable Throwable failure;
  private long reached;

  /** The time that all the workers have spent on this run. */
  private final AtomicLong busyNanoseconds = new AtomicLong();

  /** The count of points in the last run if that was too short to repay more threads, or else 0. */
  private long lonePoints;

  WorkerPool(
      SolverSettings settings,
      SharedTables tables,
      Backend backend,
      int threads,
      LongSupplier clock) {
    this.settings = settings;
    this.tables = tables;
    this.backend = backend;
    this.clock = clock;
    turns = new Semaphore(threads, true);
    workers = new Worker[threads + (backend.deviceCount() > 0 ? backend.engineCount() : 0)];
  }

  Backend backend() {
    return backend;
  }

  /** Returns the fewest points from which a run tells its pace, and then ends. */
  long shortestMeasuredRun() {
    return (Tuning.Devices.WINDOW_BLOCKS + 1L) * workers.length * BlockSizes.fillingOf(backend);
  }

  /** Returns the first point that the last run did not commit. */
  long reached() {
    return reached;
  }

  /**
   * Solves a range of points, or as many as the pace lets it. The first failure stops every worker,
   * and is thrown again here.
   */
  void run(Sweep sweep, long from, long to, RowSink sink, RunCounts counts, BlockQueue.Pace pace)
      throws IOException {
    boolean devices = backend.deviceCount() > 0;
    // A fit repeats a short run. Not so on the general path, where a change may need new tables.
    boolean mayBeLone = !devices && !sweep.general();
    int mostWorkers = mayBeLone && to - from <= lonePoints ? 1 : workers.length;
    BlockSizes sizes = BlockSizes.of(backend, mostWorkers, sweep, from, to, sink.needsOrders());
    solved.start(sweep);
    int inFlight =
        sizes.workers()
            * (devices ? Tuning.Speed.DEVICE_BLOCKS_IN_FLIGHT : Tuning.Speed.BLOCKS_IN_FLIGHT);
    BlockQueue blocks =
        new BlockQueue(
            sink, block -> counts.add(block, devices), sizes, inFlight, from, to, pace, clock);
    synchronized (this) {
      failure = null;
      helpers.clear();
      for (int index = 1; index < sizes.workers(); index++) {
        int own = index;
        Thread helper = new Thread(() -> work(own, sweep, blocks, sizes), "hope-worker-" + index);
        helper.setDaemon(true);
        helpers.add(helper);
        helper.start();
      }
    }
    work(0, sweep, blocks, sizes);
    await(helpers, () -> fail(blocks, new CancellationException("the solve was interrupted")));
    reached = blocks.committedEnd();
    boolean brief = busyNanoseconds.getAndSet(0) < Tuning.Speed.LONE_RUN_NANOSECONDS;
    lonePoints = mayBeLone && brief ? reached - from : 0;
    rethrowFailure();
  }

  @Override
  public void close() {
    if (queues != null) {
      queues.close();
    }
    backend.close();
  }

  /** A CPU's engine holds nothing that needs closing. */
  private synchronized TimedEngine engineOf(int worker) {
    if (backend.deviceCount() == 0) {
      // Its time is the host's own, so none of it counts as waiting.
      return new TimedEngine(backend.newEngine(worker), () -> 0);
    }
    queues = queues == null ? new DeviceQueues(backend, turns) : queues;
    return new TimedEngine(queues, clock);
  }

  private void work(int index, Sweep sweep, BlockQueue blocks, BlockSizes sizes) {
    long start = System.nanoTime();
    try {
      Worker worker = workers[index];
      if (worker == null) {
        worker = new Worker(settings, tables, solved, engineOf(index), turns, clock);
        workers[index] = worker;
      }
      worker.work(sweep, blocks, sizes);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      fail(blocks, new CancellationException("the solve was interrupted"));
    } catch (IOException | RuntimeException | Error thrown) {
      fail(blocks, thrown);
    }
    busyNanoseconds.addAndGet(System.nanoTime() - start);
  }

  private synchronized void fail(BlockQueue blocks, Throwable thrown) {
    failure = failure == null ? thrown : failure;
    blocks.stop();
    // An interrupt would close a file that a helper is writing, so only cancelling sends one.
    if (thrown instanceof CancellationException) {
      helpers.forEach(Thread::interrupt);
    }
  }

  /** Waits for threads to end even if this one is interrupted, which it then stays. */
  static void await(List<Thread> threads, Runnable whenInterrupted) {
    boolean interrupted = Thread.interrupted();
    for (Thread helper : threads) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException interruption) {
          interrupted = true;
          whenInterrupted.run();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void rethrowFailure() throws IOException {
    if (failure instanceof IOException thrown) {
      throw thrown;
    }
    if (failure instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (failure instanceof Error thrown) {
      throw thrown;
    }
  }
}
