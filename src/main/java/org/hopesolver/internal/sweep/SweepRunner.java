package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.SolverSettings;

/** Solves sweeps with one set of settings on one back end, keeping its tables and buffers. */
public final class SweepRunner implements AutoCloseable {
  private final SolverSettings settings;
  private final Hardware hardware;
  private final SharedTables tables = new SharedTables();
  private WorkerPool pool;
  private boolean closed;

  /** Whether {@code auto} has had its one look for devices. */
  private boolean devicesTried;

  SweepRunner(SolverSettings settings, Hardware hardware, Backend backend) {
    this.settings = settings;
    this.hardware = hardware;
    pool = new WorkerPool(settings, tables, backend);
    devicesTried = hardware.backend() != BackendChoice.AUTO || !(backend instanceof CpuBackend);
  }

  /**
   * Opens the back end that suits about this many points.
   *
   * @throws BackendException if one that was asked for by name is unusable
   * @throws IllegalArgumentException if it does not serve the method
   */
  public static SweepRunner open(SolverSettings settings, Hardware hardware, long points) {
    SweepRunner runner = new SweepRunner(settings, hardware, Backends.open(hardware, settings));
    runner.considerDevices(points);
    return runner;
  }

  /** Returns the back end's name. */
  public synchronized String backend() {
    return pool.backend().name();
  }

  /** Returns the device's name. */
  public synchronized String device() {
    return pool.backend().device();
  }

  /**
   * Solves the points from {@code from} up to {@code to}, and gives their rows to a sink in order.
   * What a stage throws stops the run, and is thrown again here.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public synchronized RunReport run(Sweep sweep, long from, long to, RowSink sink)
      throws IOException {
    if (closed) {
      throw new IllegalStateException("the plan is closed");
    }
    considerDevices(to - from);
    RunCounts counts = new RunCounts();
    List<String> warnings = new ArrayList<>();
    long next = from;
    while (next < to) {
      try {
        pool.run(sweep, next, to, sink, counts);
      } catch (BackendException failure) {
        if (hardware.backend() != BackendChoice.AUTO || pool.backend() instanceof CpuBackend) {
          throw failure;
        }
        warnings.add(device() + " failed, so the CPU solved the rest: " + failure.getMessage());
        next = pool.reached();
        replace(CpuBackend.fastest(hardware.threads()));
        continue;
      }
      next = to;
    }
    return counts.report(pool.backend(), warnings);
  }

  /** Solves a range of points for a consumer that writes to no file. */
  public RunReport visit(Sweep sweep, long from, long to, boolean orders, Consumer<Rows> consumer) {
    RowSink sink =
        new RowSink() {
          @Override
          public Stage newStage() {
            return consumer::accept;
          }

          @Override
          public boolean needsOrders() {
            return orders;
          }
        };
    try {
      return run(sweep, from, to, sink);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      pool.close();
    }
  }

  private synchronized void considerDevices(long points) {
    if (!devicesTried && Backends.repaysDevices(points, hardware)) {
      devicesTried = true;
      Backends.openGpus(settings).ifPresent(this::replace);
    }
  }

  private void replace(Backend backend) {
    WorkerPool previous = pool;
    pool = new WorkerPool(settings, tables, backend);
    previous.close();
  }
}
