package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Solves sweeps with one set of settings on one choice of hardware, keeping its tables and buffers.
 */
public final class SweepRunner implements AutoCloseable {
  private final SolverSettings settings;
  private final Hardware hardware;
  private final LongSupplier clock;
  private final SharedTables tables = new SharedTables();

  /** Where every run starts. */
  private WorkerPool pool;

  /** What opens the GPUs that {@code auto} may try, until there turn out to be none that work. */
  private volatile @Nullable Supplier<Optional<Backend>> gpuOpener;

  private volatile @Nullable WorkerPool gpus;

  /** The back end that solved most of the last run, or that finished it after a failure. */
  private Backend chosen;

  private boolean closed;

  SweepRunner(
      SolverSettings settings,
      Hardware hardware,
      Backend backend,
      Supplier<Optional<Backend>> openGpus,
      LongSupplier clock) {
    this.settings = settings;
    this.hardware = hardware;
    this.clock = clock;
    pool = poolOf(backend);
    chosen = backend;
    gpuOpener =
        hardware.backend() == BackendChoice.AUTO && backend.deviceCount() == 0 ? openGpus : null;
  }

  /**
   * Opens a back end.
   *
   * @throws BackendException if one that was asked for by name is unusable
   * @throws IllegalArgumentException if it does not serve the method
   */
  public static SweepRunner open(SolverSettings settings, Hardware hardware) {
    return open(settings, hardware, UnaryOperator.identity());
  }

  /**
   * Opens a back end for a process that shares its machine.
   *
   * @param ownGpus picks, from the indices of the usable GPUs, those that {@code auto} may try
   */
  public static SweepRunner open(
      SolverSettings settings, Hardware hardware, UnaryOperator<List<Integer>> ownGpus) {
    return new SweepRunner(
        settings,
        hardware,
        Backends.open(hardware, settings),
        () -> Backends.openGpus(ownGpus),
        System::nanoTime);
  }

  /** Returns the name of the back end of the last run, or of the one that the first starts on. */
  public synchronized String backend() {
    return chosen.name();
  }

  /** Returns that back end's device. */
  public synchronized String device() {
    return chosen.device();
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
    if (sweep.general()) {
      GeneralPath.check(settings);
    }
    sweep.checkSolvableOn(hardware);
    RunCounts counts = new RunCounts();
    List<String> warnings = new ArrayList<>();
    GpuTrial trial =
        gpuOpener == null
            ? null
            : new GpuTrial(first -> probeGpus(sweep, first, to), from, to, hardware.threads());
    try {
      WorkerPool last = pool;
      for (long next = from; next < to; next = last.reached()) {
        WorkerPool running = trial == null ? pool : trial.running().orElse(pool);
        if (!running.equals(last)) {
          sink.switchTo(running.backend().name(), running.backend().device());
        }
        last = running;
        try {
          running.run(
              sweep, next, to, sink, counts, trial == null ? (points, time, left) -> true : trial);
        } catch (BackendException failure) {
          if (hardware.backend() != BackendChoice.AUTO || running.backend().deviceCount() == 0) {
            throw failure;
          }
          warnings.add(
              running.backend().device()
                  + " failed, so the CPU solved the rest: "
                  + failure.getMessage());
          trial = null;
          giveUpDevices();
        }
      }
    } finally {
      if (trial != null) {
        trial.end();
      }
    }
    if (trial != null && trial.failure().isPresent()) {
      warnings.add("a GPU failed, so the CPU solved every point: " + trial.failure().get());
      giveUpDevices();
    }
    WorkerPool tried = gpus;
    chosen = (tried != null && 2 * counts.givenToDevices() > to - from ? tried : pool).backend();
    return counts.report(
        chosen,
        warnings,
        trial == null ? Optional.empty() : trial.verdict(pool.backend(), counts.givenToDevices()));
  }

  /** Returns how far the search for modes has come, in whatever it solves. */
  public ModeProgress modeProgress() {
    return tables.progress();
  }

  /** Solves a range of points for a consumer that writes to no file. */
  public RunReport visit(Sweep sweep, long from, long to, boolean orders, Consumer<Rows> consumer) {
    return visit(sweep, from, to, orders, Set.of(), consumer);
  }

  /** Does the same, and works out some details too. */
  public RunReport visit(
      Sweep sweep,
      long from,
      long to,
      boolean orders,
      Set<PowerDetail> details,
      Consumer<Rows> consumer) {
    RowSink sink =
        new RowSink() {
          @Override
          public Set<PowerDetail> details() {
            return details;
          }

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
      closeGpus();
      pool.close();
    }
  }

  /** Runs on the trial's thread, which ends before its run does. */
  private Optional<GpuTrial.Found> probeGpus(Sweep sweep, long from, long to) {
    Supplier<Optional<Backend>> opener = gpuOpener;
    if (gpus == null && opener != null) {
      gpus = opener.get().map(this::poolOf).orElse(null);
    }
    WorkerPool opened = gpus;
    if (opened == null) {
      gpuOpener = null;
      return Optional.empty();
    }
    double rate;
    try {
      rate = GpuProbe.rateOf(opened.backend(), settings, tables, sweep, from, to, clock);
    } catch (CancellationException runEnded) {
      rate = Double.NaN;
    }
    return Optional.of(new GpuTrial.Found(opened, rate));
  }

  /** Leaves this and every later run to the CPU. */
  private void giveUpDevices() {
    closeGpus();
    if (pool.backend().deviceCount() > 0) {
      WorkerPool failed = pool;
      pool = poolOf(CpuBackend.fastest(hardware.threads()));
      failed.close();
    }
  }

  private void closeGpus() {
    WorkerPool opened = gpus;
    gpus = null;
    gpuOpener = null;
    if (opened != null) {
      opened.close();
    }
  }

  private WorkerPool poolOf(Backend backend) {
    return new WorkerPool(settings, tables, backend, hardware.threads(), clock);
  }
}
