package org.hopesolver.internal.sweep;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.jspecify.annotations.Nullable;

/**
 * Tells a listener, from a thread of its own, how far the search for a pattern's modes has come. No
 * row is solved meanwhile, so no sink hears of it. What the listener throws interrupts the thread
 * that opened the watch, and is thrown again when that closes it.
 */
public final class ModeWatch implements AutoCloseable {
  private static final long INTERVAL_MILLIS = 100;

  private final Thread owner = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread watcher;
  private volatile @Nullable Throwable thrown;

  /** The listener gets the stage at each look during a search, and nothing once when it is over. */
  public ModeWatch(ModeProgress progress, Consumer<Optional<ModeProgress.Stage>> listener) {
    watcher = new Thread(() -> watch(progress, listener), "hope-mode-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** Returns once the listener has been called for the last time. */
  @Override
  public void close() {
    closed.countDown();
    WorkerPool.await(List.of(watcher), () -> {});
    Throwable failure = thrown;
    if (failure != null) {
      // The interrupt was this watch's own.
      Thread.interrupted();
      if (failure instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure;
    }
  }

  private void watch(ModeProgress progress, Consumer<Optional<ModeProgress.Stage>> listener) {
    try {
      boolean searching = false;
      while (!closed.await(INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
        Optional<ModeProgress.Stage> stage = progress.current();
        if (searching || stage.isPresent()) {
          listener.accept(stage);
        }
        searching = stage.isPresent();
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error failure) {
      thrown = failure;
      owner.interrupt();
    }
  }
}
