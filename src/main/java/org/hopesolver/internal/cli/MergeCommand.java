package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.hopesolver.internal.casefile.InputException;
import org.hopesolver.internal.output.Contents;
import org.hopesolver.internal.output.FinishedTable;
import org.hopesolver.internal.output.KnownFaults;
import org.hopesolver.internal.output.Merge;
import org.hopesolver.internal.output.Origin;
import org.hopesolver.internal.output.OutputPaths;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code hope merge}. It ends with the counts and the exit code of an unsharded run. */
@Command(name = "merge", description = "Join the shards of a sweep's results, or of its orders.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MergeCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The whole table, in the format of its parts.")
  private Path output;

  @Mixin private PlotOptions plotOptions;

  @Option(
      names = "--case",
      paramLabel = "FILE",
      description = "For --plot: the case file, if it has moved since the shards ran.")
  private @Nullable Path caseFile;

  @Parameters(arity = "1..*", paramLabel = "PART", description = "Every shard, in any order.")
  private List<Path> parts;

  @Override
  public Integer call() throws IOException {
    Merge merge = new Merge(parts);
    Path picture = plotOptions.file();
    Set<Path> inputs = new LinkedHashSet<>(parts);
    merge.origins().forEach(origin -> inputs.addAll(origin.inputs()));
    OutputPaths.check(picture == null ? List.of(output) : List.of(output, picture), inputs);
    FinishedTable whole = picture == null ? merge.writeTo(output) : writeAndDraw(merge, picture);

    Console console = main.console();
    List<String> versions = whole.provenance().versions();
    if (versions.size() > 1) {
      console.note("the rows come from versions " + String.join(" and ", versions));
    }
    KnownFaults.of(whole.provenance()).ifPresent(console::warn);
    int exitCode = Summary.judge(whole.tally(), merge.origin().fixedResolution(), console);
    console.note("merged into " + output + ": " + Summary.stored(whole));
    return exitCode;
  }

  private FinishedTable writeAndDraw(Merge merge, Path picture) throws IOException {
    if (merge.contents() != Contents.RESULTS) {
      throw new IllegalArgumentException("--plot draws results, and these parts hold orders");
    }
    CaseFile input = findCase(merge.origins());
    OutputPaths.check(List.of(output, picture), input.origin().inputs());
    PlotFile plot = plotOptions.prepare(input, picture);
    Optional<ExtraColumn> missing = plot.missingFrom(merge.extras());
    if (missing.isPresent()) {
      throw new IllegalArgumentException(
          "cannot draw %s, since the parts lack that column; run the shards with --with %s"
              .formatted(missing.get().name(), missing.get().group().word()));
    }
    FinishedTable whole = merge.writeTo(output);
    whole.replay(input.sweep(), plot.sink());
    plot.write();
    return whole;
  }

  /** Tries each shard's case file and overrides, since some may have run on another machine. */
  private CaseFile findCase(List<Origin> origins) throws IOException {
    Set<String> faults = new LinkedHashSet<>();
    for (Origin origin : new LinkedHashSet<>(origins)) {
      Path path = caseFile != null ? caseFile : Path.of(origin.caseFile());
      try {
        CaseFile input = CaseFile.read(path, origin.overrides());
        Optional<String> difference = input.origin().differenceFrom(origin);
        if (difference.isEmpty()) {
          return input;
        }
        faults.add("in " + path + " " + difference.get());
      } catch (InputException unreadable) {
        faults.add(Files.exists(path) ? Failures.describe(unreadable) : "it is not at " + path);
      }
    }
    throw new IllegalArgumentException(
        "--plot needs the shards' case, but %s; give it with --case"
            .formatted(String.join(", and ", faults)));
  }
}
