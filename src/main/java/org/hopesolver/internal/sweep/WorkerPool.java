package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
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
  private final Backend backend;
  private final @Nullable Worker[] workers;
  private final List<Thread> helpers = new ArrayList<>();
  private @Nullable Throwable failure;
  private long reached;

  WorkerPool(SolverSettings settings, SharedTables tables, Backend backend) {
    this.settings = settings;
    this.tables = tables;
    this.backend = backend;
    workers = new Worker[backend.engineCount()];
  }

  Backend backend() {
    return backend;
  }

  /** Returns the first point that the last run did not commit. */
  long reached() {
    return reached;
  }

  /** Solves a range of points. The first failure stops every worker, and is thrown again here. */
  void run(Sweep sweep, long from, long to, RowSink sink, RunCounts counts) throws IOException {
    int layers = sweep.problem(from / sweep.frequencies().size()).structure().layers().size();
    long lanesFull = (to - from + Worker.SMALLEST_BLOCK - 1) / Worker.SMALLEST_BLOCK;
    int count = (int) Math.min(workers.length, lanesFull);
    long share = (lanesFull + count - 1) / count * Worker.SMALLEST_BLOCK;
    int capacity =
        (int)
            Math.min(
                share,
                Math.min(backend.blockSize(), Tuning.Speed.LARGEST_POINT_TABLE / (4 * layers)));
    BlockQueue blocks = new BlockQueue(sink, counts, capacity, count, from, to);
    synchronized (this) {
      failure = null;
      helpers.clear();
      for (int index = 1; index < count; index++) {
        int own = index;
        Thread helper =
            new Thread(() -> work(own, sweep, blocks, capacity), "hope-worker-" + index);
        helper.setDaemon(true);
        helpers.add(helper);
        helper.start();
      }
    }
    work(0, sweep, blocks, capacity);
    awaitHelpers(blocks);
    reached = blocks.committedEnd();
    rethrowFailure();
  }

  @Override
  public void close() {
    for (Worker worker : workers) {
      if (worker != null) {
        worker.close();
      }
    }
    backend.close();
  }

  private void work(int index, Sweep sweep, BlockQueue blocks, int capacity) {
    try {
      Worker worker = workers[index];
      if (worker == null) {
        worker = new Worker(settings, tables, backend.newEngine(index));
        workers[index] = worker;
      }
      worker.work(sweep, blocks, capacity);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      fail(blocks, new CancellationException("the solve was interrupted"));
    } catch (IOException | RuntimeException | Error thrown) {
      fail(blocks, thrown);
    }
  }

  private synchronized void fail(BlockQueue blocks, Throwable thrown) {
    failure = failure == null ? thrown : failure;
    blocks.stop();
    // An interrupt would close a file that a helper is writing, so only cancelling sends one.
    if (thrown instanceof CancellationException) {
      helpers.forEach(Thread::interrupt);
    }
  }

  private void awaitHelpers(BlockQueue blocks) {
    boolean interrupted = Thread.interrupted();
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException interruption) {
          interrupted = true;
          fail(blocks, new CancellationException("the solve was interrupted"));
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
