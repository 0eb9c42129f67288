package org.hopesolver.internal.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.hopesolver.internal.sweep.ModeWatch;
import org.hopesolver.internal.sweep.RowSink;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar with the time left, and how far the search for a pattern's modes has come. A sweep
 * that ends at once never shows it.
 */
final class ProgressDisplay implements RowSink, AutoCloseable {
  private static final long DELAY_NANOS = 500_000_000;
  private static final int WIDTH = 78;
  private static final int REDRAW_MILLIS = 250;

  private final PrintStream err;
  private final long total;
  private final long start = System.nanoTime();
  private final ModeWatch modes;
  private long done;
  private @Nullable ProgressBar bar;

  /** The length of the line about modes that stands where the bar will. */
  private int shown;

  ProgressDisplay(PrintStream err, long done, long total, ModeProgress progress) {
    this.err = err;
    this.done = done;
    this.total = total;
    modes = new ModeWatch(progress, this::showModes);
  }

  @Override
  public Stage newStage() {
    return rows -> advance(rows.count());
  }

  synchronized void advance(long steps) {
    done += steps;
    if (bar != null) {
      bar.stepTo(done);
    } else if (done < total && System.nanoTime() - start > DELAY_NANOS) {
      showLine("");
      bar =
          new ProgressBarBuilder()
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new ConsoleProgressBarConsumer(err, WIDTH))
              .build();
    }
  }

  /** Shows a search for modes, or ends that. Its time would spoil a new bar's estimate. */
  synchronized void showModes(Optional<ModeProgress.Stage> stage) {
    String words =
        stage
            .map(
                now ->
                    "modes, %sx%s grid: %s/%s"
                        .formatted(now.columns(), now.rows(), now.done(), now.planned()))
            .orElse("");
    if (bar != null) {
      bar.setExtraMessage(words);
    } else if (System.nanoTime() - start > DELAY_NANOS) {
      showLine(words.isEmpty() ? "" : "finding " + words);
    }
  }

  private void showLine(String line) {
    if (shown > 0 || !line.isEmpty()) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
      err.flush();
    }
    shown = line.length();
  }

  @Override
  public void close() {
    modes.close();
    showLine("");
    if (bar != null) {
      bar.close();
    }
  }
}
