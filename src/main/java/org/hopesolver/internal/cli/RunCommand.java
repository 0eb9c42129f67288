package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.model.Hardware;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code hope run}: checks everything that was asked for, and only then starts the sweep. */
@Command(name = "run", description = "Solve a case's sweep.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The results: .csv or .npy. By default, CSV on standard output.")
  private @Nullable Path output;

  @Option(
      names = "--orders",
      paramLabel = "FILE",
      description = "Each order's efficiency and amplitude: .csv or .npy.")
  private @Nullable Path orders;

  @Option(
      names = "--with",
      paramLabel = "LIST",
      description =
          "More columns, joined by commas: axis, flux, layers, extinction, amplitudes or rotation.")
  private @Nullable List<String> with;

  @Mixin private PlotOptions plotOptions;
  @Mixin private CaseOptions caseOptions;
  @Mixin private HardwareOptions hardwareOptions;

  @Option(
      names = "--shard",
      paramLabel = "I/N|auto",
      description = "Solve part I (from 0) of N, or the part of this MPI or Slurm rank.")
  private @Nullable String shard;

  @Option(names = "--resume", description = "Go on from where a run with the same -o stopped.")
  private boolean resume;

  @Override
  public Integer call() throws IOException {
    Console console = main.console();
    Placement placement =
        shard == null ? Placement.ALONE : Placement.parse(shard, console.environment());
    Shard part = placement.shard();
    CaseFile input = caseOptions.read(console, with);
    Hardware hardware = hardwareOptions.choose(placement.share());
    input.sweep().checkSolvableOn(hardware);
    Path picture = nameFor(part, plotOptions.file());
    Destinations destinations =
        new Destinations(nameFor(part, output), nameFor(part, orders), picture);
    destinations.check(input.origin().inputs(), resume);
    PlotFile plot = picture == null ? null : plotOptions.prepare(input, picture);
    if (plot != null) {
      input.content().warningsAbout(plot.extras()).forEach(console::warn);
    }
    return new SweepRun(console, input, part, destinations, plot)
        .execute(hardware, placement.share(), resume);
  }

  private @Nullable Path nameFor(Shard part, @Nullable Path name) {
    return shard == null || name == null || Destinations.isStream(name) ? name : part.name(name);
  }
}
