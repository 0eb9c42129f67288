package org.hopesolver.internal.bridge;

import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.hopesolver.internal.analysis.PeakFinder;
import org.hopesolver.internal.analysis.PeakTable;
import org.hopesolver.internal.output.HeldOrders;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.internal.plot.SweepQuantity;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;

/** What a {@code hopesolver.Plan} stands for. Each call starts a job, and its jobs take turns. */
public final class PythonPlan implements AutoCloseable {
  /** Closes the plans that Python has dropped. */
  private static final Cleaner CLEANER = Cleaner.create();

  /** The plan's thread ends after so long without a job, and the next job starts another. */
  private static final long IDLE_MILLIS = 500;

  private final Executor turns =
      new ThreadPoolExecutor(
          0,
          1,
          IDLE_MILLIS,
          TimeUnit.MILLISECONDS,
          new LinkedBlockingQueue<>(),
          PythonPlan::newThread);

  /** Only the plan's thread uses it. */
  private final KeptRunner runner;

  private final Cleaner.Cleanable closing;
  private boolean closed;

  /** Makes one for a choice of hardware. Empty names and 0 threads are the defaults. */
  public PythonPlan(String backend, String device, long threads) {
    runner = new KeptRunner(KeptRunner.hardwareOf(backend, device, threads));
    closing = CLEANER.register(this, closerOf(turns, runner));
  }

  /**
   * Solves a sweep into a caller's memory: its {@linkplain PythonCase#layout columns} one after
   * another, and then a {@code hope_status} for each point.
   *
   * @param withOrders whether the job also gets the table {@code orders}
   */
  public PythonJob solve(PythonCase input, ByteBuffer[] memory, boolean withOrders) {
    Sweep sweep = input.content.sweep();

    return start(
        sweep.size(),
        job -> {
          SweepRunner opened = runnerFor(input, job);
          List<RowSink> sinks = input.sinksInto(memory);
          sinks.add(() -> rows -> job.advance(rows.count()));
          Optional<HeldOrders> orders =
              withOrders ? Optional.of(new HeldOrders(sweep)) : Optional.empty();
          orders.ifPresent(sinks::add);
          job.note(opened.run(sweep, 0, sweep.size(), RowSink.all(sinks.toArray(new RowSink[0]))));
          orders.ifPresent(table -> job.keep("orders", table.toBytes()));
        });
  }

  /** Finds the table {@code peaks}, which is also in the case's own unit if that is not THz. */
  public PythonJob peaks(PythonCase input, String quantity, boolean dips, double prominence) {
    Sweep sweep = input.content.sweep();
    SweepQuantity sought = SweepQuantity.named(quantity, input.content.catalog());
    PeakFinder.Target target = new PeakFinder.Target(sought, dips, prominence);
    PeakFinder finder = new PeakFinder(sweep, input.content.settings(), target);
    boolean inOwnUnit = !sweep.spectral().equals(sweep.frequencies());
    PeakTable peaks = new PeakTable(sweep, target, inOwnUnit, TableFormat.NPY);
    return start(
        sweep.combinations(),
        job -> {
          SweepRunner opened = runnerFor(input, job);
          for (long combination = 0; combination < sweep.combinations(); combination++) {
            peaks.add(combination, finder.find(combination, opened));
            job.advance(1);
          }
          job.keep("peaks", peaks.table());
          job.note(Map.of("quantity", sought.toString()));
          job.note(finder.report());
          job.warn(input.content.warningsAbout(sought.extra().stream().toList()));
          job.warn(peaks.warnings());
        });
  }

  /**
   * Finds the table {@code fields}, and on request {@code current} and {@code charge}.
   *
   * @param options those of {@code hope fields} that were given, by their names without dashes
   */
  public PythonJob fields(
      PythonCase input, Map<String, ?> options, boolean current, boolean charge) {
    FieldRequest request = new FieldRequest(input.content, options, current, charge);
    return start(1, request::answer);
  }

  /** Lets the jobs that have been started end, and then releases the devices. */
  @Override
  public synchronized void close() {
    closed = true;
    closing.clean();
  }

  private synchronized PythonJob start(long steps, PythonJob.Work work) {
    if (closed) {
      throw new CodedException(Code.BAD_PLAN, "the plan is closed");
    }
    return PythonJob.start(turns, steps, work);
  }

  private SweepRunner runnerFor(PythonCase input, PythonJob job) {
    SweepRunner opened = runner.of(input.content);
    job.watch(opened.modeProgress());
    return opened;
  }

  /** It must not refer to the plan, which could then never be collected. */
  private static Runnable closerOf(Executor turns, KeptRunner runner) {
    return () -> turns.execute(runner::close);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "hope-plan");
    thread.setDaemon(true);
    return thread;
  }
}
