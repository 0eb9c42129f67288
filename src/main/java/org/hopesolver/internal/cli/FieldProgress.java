package org.hopesolver.internal.cli;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import org.hopesolver.internal.solver.shared.ModeProgress;

/** A line that tells how far a field's search for modes has come. A quick one never shows it. */
final class FieldProgress implements AutoCloseable {
  private static final long DELAY_MILLIS = 500;
  private static final long INTERVAL_MILLIS = 100;

  private final PrintStream err;
  private final Timer timer = new Timer("hope-field-progress", true);
  private boolean closed;

  /** The length of the line that stands. */
  private int shown;

  FieldProgress(PrintStream err, ModeProgress modes) {
    this.err = err;
    TimerTask look =
        new TimerTask() {
          @Override
          public void run() {
            show(modes.current().map(FieldProgress::words).orElse(""));
          }
        };
    timer.schedule(look, DELAY_MILLIS, INTERVAL_MILLIS);
  }

  /** Wipes the line. */
  @Override
  public synchronized void close() {
    timer.cancel();
    show("");
    closed = true;
  }

  private static String words(ModeProgress.Stage stage) {
    return "finding modes, %sx%s grid: %s/%s"
        .formatted(stage.columns(), stage.rows(), stage.done(), stage.planned());
  }

  private synchronized void show(String line) {
    if (!closed && (shown > 0 || !line.isEmpty())) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
      err.flush();
      shown = line.length();
    }
  }
}
