package org.hopesolver.internal.bridge;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.output.StoredTables;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * Work that runs on a thread of Java's own. Python sees Ctrl-C only between its calls, so it waits
 * a moment at a time, and meanwhile asks how far the work has come.
 */
public final class PythonJob {
  /** The work, which tells its job of what it has done and found. */
  @FunctionalInterface
  interface Work {
    void run(PythonJob job) throws IOException;
  }

  private final long total;
  private final AtomicLong done = new AtomicLong();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable ModeProgress modes;
  private @Nullable Thread thread;
  private boolean cancelled;

  // The work writes these, and they are read once it has ended.
  private final Map<String, Object> facts = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, byte[]> tables = new HashMap<>();
  private @Nullable Throwable failure;

  private PythonJob(long total) {
    this.total = total;
  }

  /** Starts work of so many steps, when its turn comes. */
  static PythonJob start(Executor turns, long steps, Work work) {
    PythonJob job = new PythonJob(steps);
    turns.execute(() -> job.run(work));
    return job;
  }

  /** Waits no longer than this, and returns whether it has ended, in whatever way. */
  public boolean endsWithin(long millis) throws InterruptedException {
    return ended.await(millis, TimeUnit.MILLISECONDS);
  }

  /** Asks it to end soon. One that is waiting for its turn ends at once. */
  public synchronized void cancel() {
    cancelled = true;
    if (thread != null) {
      thread.interrupt();
    } else if (ended.getCount() > 0) {
      failure = new CancellationException("the solve was interrupted");
      ended.countDown();
    }
  }

  /** Returns the steps done. */
  public long done() {
    return done.get();
  }

  /** Returns the count of all its steps. */
  public long total() {
    return total;
  }

  /** Says how far the search for a pattern's modes has come, or nothing if there is none now. */
  public String stage() {
    return Optional.ofNullable(modes)
        .flatMap(ModeProgress::current)
        .map(
            now ->
                "modes, %sx%s grid: %s/%s"
                    .formatted(now.columns(), now.rows(), now.done(), now.planned()))
        .orElse("");
  }

  /**
   * Returns, once it has ended, its facts and {@code warnings} as JSON, or throws what it threw.
   */
  public String report() throws Throwable {
    if (failure != null) {
      throw failure;
    }
    facts.put("warnings", warnings);
    return StoredTables.json(facts);
  }

  /** Hands over one of its tables, as a {@code .npy} file. */
  public byte[] table(String name) {
    return Objects.requireNonNull(tables.remove(name));
  }

  void advance(long steps) {
    done.addAndGet(steps);
  }

  void watch(ModeProgress progress) {
    modes = progress;
  }

  void warn(List<String> messages) {
    warnings.addAll(messages);
  }

  void note(Map<String, Object> found) {
    facts.putAll(found);
  }

  void note(RunReport run) {
    warn(run.warnings());
    Map<String, Long> statuses = new LinkedHashMap<>();
    for (Status status : Status.values()) {
      statuses.put(Names.of(status), run.count(status));
    }
    facts.put("backend", run.backend());
    facts.put("device", run.device());
    facts.put("method", String.join(",", Names.ofMethods(run).keySet()));
    facts.put("statuses", statuses);
  }

  void keep(String name, byte[] file) {
    tables.put(name, file);
  }

  void keep(String name, Table table) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    table.writeTo(file);
    keep(name, file.toByteArray());
  }

  private void run(Work work) {
    synchronized (this) {
      if (cancelled) {
        return;
      }
      thread = Thread.currentThread();
    }
    try {
      work.run(this);
    } catch (IOException | RuntimeException | Error thrown) {
      failure = thrown;
    }
    synchronized (this) {
      // An interrupt that came too late must not stop this thread's next job.
      Thread.interrupted();
      thread = null;
      ended.countDown();
    }
  }
}
