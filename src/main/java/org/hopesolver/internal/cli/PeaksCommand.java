package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hopesolver.internal.analysis.PeakFinder;
import org.hopesolver.internal.analysis.PeakTable;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.StatusCounts;
import org.hopesolver.internal.plot.SweepQuantity;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.Hardware;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code hope peaks}. */
@Command(name = "peaks", description = "Find each resonance's frequency, height, width and Q.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PeaksCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The peaks: .csv or .npy. By default, CSV on standard output.")
  private Path output = Destinations.STANDARD_OUTPUT;

  @Option(
      names = "--quantity",
      paramLabel = "NAME",
      description = "A (the default), R, T, or a column of run --with, such as extinction.")
  private String quantity = "A";

  @Option(
      names = "--with",
      paramLabel = "axis",
      description = "Also give positions and widths in the case's own unit, such as cm^-1.")
  private @Nullable List<String> with;

  @Option(names = "--dips", description = "Find minima, as resonances often are in R or T.")
  private boolean dips;

  @Option(
      names = "--prominence",
      paramLabel = "NUMBER",
      description = "How far the curve must fall on both sides of a peak; 1e-4 by default.")
  private double prominence = 1e-4;

  @Mixin private CaseOptions caseOptions;
  @Mixin private HardwareOptions hardwareOptions;

  @Override
  public Integer call() throws IOException {
    Console console = main.console();
    CaseFile input = caseOptions.read(console, with);
    Hardware hardware = hardwareOptions.choose();
    input.sweep().checkSolvableOn(hardware);
    Sweep sweep = input.sweep();
    SweepQuantity sought = SweepQuantity.named(quantity, input.content().catalog());
    input.content().warningsAbout(sought.extra().stream().toList()).forEach(console::warn);
    PeakFinder.Target target = new PeakFinder.Target(sought, dips, prominence);
    PeakFinder finder = new PeakFinder(sweep, input.settings(), target);
    TableOutput destination = TableOutput.checked(output, null, input);
    PeakTable peaks =
        new PeakTable(
            sweep, target, input.content().asksFor(ColumnGroup.AXIS), destination.format());

    long start = System.nanoTime();
    // Refining solves a few points at a time, which never repays a GPU.
    try (SweepRunner runner = SweepRunner.open(input.settings(), hardware);
        ProgressDisplay progress =
            console.showsProgress(false)
                ? new ProgressDisplay(console.err(), 0, sweep.combinations(), runner.modeProgress())
                : null) {
      for (long combination = 0; combination < sweep.combinations(); combination++) {
        peaks.add(combination, finder.find(combination, runner));
        if (progress != null) {
          progress.advance(1);
        }
      }
    }
    double seconds = 1e-9 * (System.nanoTime() - start);
    RunReport report = finder.report();
    destination.write(
        peaks.table(), Map.of("contents", "peaks", "quantity", sought.toString()), report, console);

    report.warnings().forEach(console::warn);
    report.choice().ifPresent(console::note);
    peaks.warnings().forEach(console::warn);
    StatusCounts tally = StatusCounts.of(report);
    int exitCode = Summary.judge(tally, input.fixedResolution(), console);
    Summary.checkResolution(input, Shard.WHOLE, console);
    console.note(
        peaks.summary()
            + " from "
            + Summary.closingLine(Shard.WHOLE, tally, report, seconds)
            + Summary.defaultTolerance(input));
    return peaks.hasUnconverged() ? ExitCode.MISSED_TOLERANCE : exitCode;
  }
}
