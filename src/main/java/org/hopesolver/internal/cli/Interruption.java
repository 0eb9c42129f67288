package org.hopesolver.internal.cli;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.hopesolver.internal.output.SweepFiles;

/** Closes a run's files however it ends: done, failed, or stopped by SIGTERM, SIGINT or SIGHUP. */
final class Interruption {
  private final SweepFiles files;
  private final Console console;
  private final Thread hook = new Thread(this::closeFiles, "hope-interruption");

  private Interruption(SweepFiles files, Console console) {
    this.files = files;
    this.console = console;
  }

  static Interruption watch(SweepFiles files, Console console) {
    Interruption interruption = new Interruption(files, console);
    Runtime.getRuntime().addShutdownHook(interruption.hook);
    return interruption;
  }

  /** Closes the files now. After a signal it never returns: the signal sets the exit code. */
  void end() {
    closeFiles();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      while (true) {
        LockSupport.park();
      }
    }
  }

  private synchronized void closeFiles() {
    try {
      long saved = files.close();
      if (saved > 0) {
        console.note("stopped with " + Summary.points(saved) + " saved; --resume goes on");
      }
    } catch (IOException e) {
      console.warn(Failures.describe(e));
    }
  }
}
