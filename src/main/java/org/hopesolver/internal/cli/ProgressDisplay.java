package org.hopesolver.internal.cli;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hopesolver.internal.sweep.RowSink;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left. A sweep that ends at once never shows it. */
final class ProgressDisplay implements RowSink, AutoCloseable {
  private static final long DELAY_NANOS = 500_000_000;
  private static final int WIDTH = 78;
  private static final int REDRAW_MILLIS = 250;

  private final PrintStream err;
  private final long total;
  private final long start = System.nanoTime();
  private long done;
  private @Nullable ProgressBar bar;

  ProgressDisplay(PrintStream err, long done, long total) {
    this.err = err;
    this.done = done;
    this.total = total;
  }

  @Override
  public Stage newStage() {
    return rows -> advance(rows.count());
  }

  void advance(long steps) {
    done += steps;
    if (bar != null) {
      bar.stepTo(done);
    } else if (done < total && System.nanoTime() - start > DELAY_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .setConsumer(new ConsoleProgressBarConsumer(err, WIDTH))
              .build();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
