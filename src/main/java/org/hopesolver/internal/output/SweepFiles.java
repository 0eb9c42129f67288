package org.hopesolver.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hopesolver.internal.output.Checkpoint.Progress;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.PowerDetail;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * The files of one run: {@link #start} it, fill its {@link #sink}, and {@link #publish}. Closed
 * before that, or killed, it leaves a checkpoint from which a later run goes on.
 */
public final class SweepFiles {
  private static final long CHECKPOINT_MILLIS = 1000;

  private final Map<Contents, Path> names;
  private final TableSet tables;
  private Provenance provenance;
  private StatusCounts inherited = StatusCounts.NONE;

  /** The checkpoint's file, for as long as this run answers for it. */
  private @Nullable Path checkpoint;

  private @Nullable IOException failedSave;

  /** Touches no file yet. A run can be resumed only if its results are among the names. */
  public SweepFiles(
      Sweep sweep, List<ExtraColumn> extras, Map<Contents, Path> names, Provenance provenance) {
    this.names = names;
    this.provenance = provenance;
    tables = new TableSet(sweep, extras);
  }

  /**
   * Locks the files, and returns the counts of the points that need no solving.
   *
   * @param resume whether to go on from an earlier run's checkpoint, if there is one
   * @throws IllegalArgumentException if that run solved something else; its files stay as they are
   */
  public synchronized StatusCounts start(boolean resume, Consumer<String> warnings)
      throws IOException {
    tables.open(names);
    Path results = names.get(Contents.RESULTS);
    if (results == null) {
      tables.restart();
      return inherited;
    }
    Path file = OutputPaths.checkpoint(results);
    boolean interrupted = Files.exists(file);
    if (interrupted && resume) {
      restore(Checkpoint.read(file), results, warnings);
    } else {
      if (interrupted) {
        warnings.accept("starting " + results + " over; --resume goes on with an unfinished run");
      }
      tables.restart();
    }
    new Checkpoint(provenance, tables.fileNames(), tables.progress()).create(file);
    checkpoint = file;
    Thread saver = new Thread(this::saveRegularly, "hope-checkpoint");
    saver.setDaemon(true);
    saver.start();
    return inherited;
  }

  private void restore(Checkpoint saved, Path results, Consumer<String> warnings)
      throws IOException {
    Provenance earlier = saved.provenance();
    earlier.checkResumable(results, provenance.origin(), provenance.shard());
    if (!saved.files().equals(tables.fileNames())) {
      throw new IllegalArgumentException(
          "cannot resume, since the unfinished run wrote %s; give the same -o and --orders"
              .formatted(String.join(" and ", saved.files())));
    }
    boolean sameVersion = earlier.versions().equals(List.of(provenance.origin().programVersion()));
    // Rows under another header would look damaged, and starting over would destroy them.
    if (!sameVersion && saved.progress().tally().points() > 0 && tables.haveOtherColumns()) {
      throw new IllegalArgumentException(
          "cannot resume %s, since version %s began it with other columns; finish it with that"
                  .formatted(results, earlier.origin().programVersion())
              + " version, or start over without --resume");
    }
    if (!tables.restore(saved.progress())) {
      warnings.accept("the unfinished rows of " + results + " are lost or damaged; starting over");
      tables.restart();
      return;
    }
    inherited = saved.progress().tally();
    if (inherited.points() > 0) {
      Provenance both = provenance.alsoOn(earlier.backend(), earlier.device());
      if (!both.equals(provenance)) {
        warnings.accept(
            "the earlier rows come from %s on %s, so last digits may differ"
                .formatted(earlier.backend(), earlier.device()));
      }
      if (!sameVersion) {
        warnings.accept(
            "the earlier rows come from version %s, so last digits may differ"
                .formatted(String.join(" and ", earlier.versions())));
      }
      KnownFaults.of(earlier).ifPresent(warnings);
      provenance = both.alsoBy(earlier.versions());
    }
  }

  /** Gives a sink the results that an earlier run left. Call it before any row is added. */
  public void replay(RowSink sink) throws IOException {
    if (inherited.points() > 0) {
      tables.replay(provenance.from(), sink);
    }
  }

  /** Returns where the remaining rows go. */
  public RowSink sink() {
    return new RowSink() {
      @Override
      public Stage newStage() {
        return tables.newStage();
      }

      @Override
      public boolean needsOrders() {
        return tables.needsOrders();
      }

      @Override
      public Set<PowerDetail> details() {
        return tables.details();
      }

      @Override
      public void switchTo(String backend, String device) throws IOException {
        noteHardware(backend, device);
      }
    };
  }

  /** Records more hardware before it writes a row, so that an interrupted run names it too. */
  private synchronized void noteHardware(String backend, String device) throws IOException {
    Provenance both = provenance.alsoOn(backend, device);
    if (checkpoint != null && !both.equals(provenance)) {
      tables.sync();
      new Checkpoint(wroteRows() ? both.withOwnRows() : both, tables.fileNames(), tables.progress())
          .create(checkpoint);
    }
    provenance = both;
  }

  /** Has a thread of its own, so that no solver waits for the disk. */
  private synchronized void saveRegularly() {
    try {
      while (checkpoint != null) {
        wait(CHECKPOINT_MILLIS);
        if (checkpoint != null) {
          Progress progress = tables.progress();
          tables.sync();
          progress.save(checkpoint);
        }
      }
    } catch (IOException e) {
      // A system reports a lost write only once, so the last sync would not see it.
      failedSave = e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Gives the finished files their names. */
  public synchronized void publish(RunReport report) throws IOException {
    if (failedSave != null) {
      throw failedSave;
    }
    Provenance all = provenance.alsoOn(report.backend(), report.device());
    tables.publish(wroteRows() ? all.withOwnRows() : all);
    deleteCheckpoint();
  }

  private boolean wroteRows() {
    return tables.progress().tally().points() > inherited.points();
  }

  /** Gives up a run that cannot succeed, so that closing leaves only what an earlier one did. */
  public synchronized void abandon() throws IOException {
    if (inherited.points() == 0) {
      deleteCheckpoint();
    }
  }

  private void deleteCheckpoint() throws IOException {
    Path file = checkpoint;
    checkpoint = null;
    if (file != null) {
      Files.deleteIfExists(file);
    }
  }

  /**
   * Closes the files, at the last whole block if they are unfinished. Any thread may call it, at
   * any time. Returns the count of points that it has saved for a later run.
   */
  public synchronized long close() throws IOException {
    Progress progress = tables.progress();
    try (tables) {
      if (checkpoint == null) {
        return 0;
      }
      tables.keep();
      progress.save(checkpoint);
      return progress.tally().points();
    } finally {
      checkpoint = null;
    }
  }
}
