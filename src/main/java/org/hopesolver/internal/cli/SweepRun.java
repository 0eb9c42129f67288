package org.hopesolver.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.output.FinishedTable;
import org.hopesolver.internal.output.KnownFaults;
import org.hopesolver.internal.output.Provenance;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.StatusCounts;
import org.hopesolver.internal.output.SweepFiles;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.Hardware;
import org.jspecify.annotations.Nullable;

/** One shard of a case, from its first unsolved point to its files and closing lines. */
final class SweepRun {
  private final Console console;
  private final CaseFile input;
  private final Sweep sweep;
  private final Shard shard;
  private final Destinations destinations;
  private final @Nullable PlotFile plot;

  /** The points that an earlier run solved. */
  private StatusCounts inherited = StatusCounts.NONE;

  private double seconds;

  SweepRun(
      Console console,
      CaseFile input,
      Shard shard,
      Destinations destinations,
      @Nullable PlotFile plot) {
    this.console = console;
    this.input = input;
    this.sweep = input.sweep();
    this.shard = shard;
    this.destinations = destinations;
    this.plot = plot;
  }

  /** Returns the exit code. */
  int execute(Hardware hardware, NodeShare share, boolean resume) throws IOException {
    Optional<FinishedTable> finished =
        resume ? FinishedTable.find(destinations.files(), input.origin(), shard) : Optional.empty();
    if (finished.isPresent()) {
      return recall(finished.get(), hardware, share);
    }
    RunReport report;

    try (SweepRunner runner = SweepRunner.open(input.settings(), hardware, share::ownOf)) {
      report =
          destinations.files().isEmpty()
              ? solve(runner, new ArrayList<>())
              : solveIntoFiles(runner, resume);
      // Last, so that a job that runs out of time again has still got further with its files.
      drawUnstored(runner);
    }
    report.warnings().forEach(console::warn);
    StatusCounts tally = inherited.plus(StatusCounts.of(report));
    int exitCode = finish(tally);
    Summary.checkResolution(input, shard, console);
    report.choice().ifPresent(console::note);
    console.note(
        Summary.closingLine(shard, tally, report, seconds) + Summary.defaultTolerance(input));
    return exitCode;
  }

  /** Ends as the run that wrote a table did, which lets a job be requeued after it has finished. */
  private int recall(FinishedTable results, Hardware hardware, NodeShare share) throws IOException {
    inherited = results.tally();
    KnownFaults.of(results.provenance()).ifPresent(console::warn);
    if (unstoredColumn().isPresent()) {
      try (SweepRunner runner = SweepRunner.open(input.settings(), hardware, share::ownOf)) {
        drawUnstored(runner);
      }
    } else if (plot != null) {
      results.replay(sweep, plot.sink());
    }
    int exitCode = finish(results.tally());
    console.note(
        results.file()
            + " is already whole: "
            + Summary.stored(results)
            + Summary.defaultTolerance(input));
    return exitCode;
  }

  /** Returns a column that the picture shows and the table does not hold, if there is one. */
  private Optional<ExtraColumn> unstoredColumn() {
    return plot == null
        ? Optional.empty()
        : plot.missingFrom(input.extras().stream().map(ExtraColumn::name).toList());
  }

  /** Solves an earlier run's points again, if its table lacks what the picture shows. */
  private void drawUnstored(SweepRunner runner) throws IOException {
    Optional<ExtraColumn> missing = unstoredColumn();
    if (plot != null && missing.isPresent() && inherited.points() > 0) {
      console.note(
          "solving %s again to draw %s, which a run stores only with --with %s"
              .formatted(
                  Summary.points(inherited.points()),
                  missing.get().name(),
                  missing.get().group().word()));
      long from = shard.from(sweep.size());
      runner.run(sweep, from, from + inherited.points(), plot.sink());
    }
  }

  private int finish(StatusCounts tally) throws IOException {
    if (plot != null && tally.points() > 0) {
      plot.write();
    }
    return Summary.judge(tally, input.fixedResolution(), console);
  }

  private RunReport solveIntoFiles(SweepRunner runner, boolean resume) throws IOException {
    Provenance provenance =
        new Provenance(input.origin(), shard, runner.backend(), runner.device());
    SweepFiles files = new SweepFiles(sweep, input.extras(), destinations.files(), provenance);
    Interruption interruption = Interruption.watch(files, console);
    try {
      inherited = files.start(resume, console::warn);
      if (inherited.points() > 0) {
        console.note("resuming after " + Summary.points(inherited.points()));
      }
      if (plot != null && unstoredColumn().isEmpty()) {
        files.replay(plot.sink());
      }
      RunReport report = solve(runner, new ArrayList<>(List.of(files.sink())));
      files.publish(report);
      return report;
    } catch (IllegalArgumentException badInput) {
      files.abandon();
      throw badInput;
    } finally {
      interruption.end();
    }
  }

  private RunReport solve(SweepRunner runner, List<RowSink> sinks) throws IOException {
    long points = shard.points(sweep.size());
    boolean showsProgress = console.showsProgress(!destinations.streams().isEmpty());
    try (OpenStreams streams = new OpenStreams();
        ProgressDisplay progress =
            showsProgress
                ? new ProgressDisplay(
                    console.err(), inherited.points(), points, runner.modeProgress())
                : null) {
      sinks.addAll(streams.open(destinations, input, shard, console));
      if (plot != null) {
        sinks.add(plot.sink());
      }
      if (progress != null) {
        sinks.add(progress);
      }
      long from = shard.from(sweep.size());
      long start = System.nanoTime();
      RunReport report =
          runner.run(
              sweep,
              from + inherited.points(),
              from + points,
              RowSink.all(sinks.toArray(new RowSink[0])));
      seconds = 1e-9 * (System.nanoTime() - start);
      streams.finish();
      return report;
    }
  }
}
