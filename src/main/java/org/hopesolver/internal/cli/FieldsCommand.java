package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hopesolver.internal.analysis.FieldAxis;
import org.hopesolver.internal.analysis.FieldMap;
import org.hopesolver.internal.analysis.FieldPoint;
import org.hopesolver.internal.analysis.FieldWindow;
import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.fields.FieldSolver;
import org.hopesolver.internal.output.DescribedTable;
import org.hopesolver.internal.output.OutputPaths;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code hope fields}: checks everything that was asked for, solves, and only then writes. */
@Command(
    name = "fields",
    description = "Map E, H and the sheets' currents and charges at one point of a case.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FieldsCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The map: .csv or .npy. With no file named at all, CSV on standard output.")
  private @Nullable Path output;

  @Option(
      names = "--current",
      paramLabel = "FILE",
      description = "Each sheet's current: .csv or .npy.")
  private @Nullable Path current;

  @Option(
      names = "--charge",
      paramLabel = "FILE",
      description = "Each sheet's charge: .csv or .npy.")
  private @Nullable Path charge;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the fields: .png or .svg.")
  private @Nullable Path plot;

  @Option(
      names = "--quantities",
      paramLabel = "LIST",
      description = "What to draw: E or H for a magnitude, a component such as Ez, J or charge.")
  private @Nullable String quantities;

  @Option(
      names = "--frequency",
      paramLabel = "VALUE",
      description = "In place of the case's: a frequency, wavelength, wavenumber or energy.")
  private @Nullable String frequency;

  @Option(
      names = "--x",
      paramLabel = FieldAxis.SYNTAX,
      description = "The positions along the sheet, as in 0um:16um:400. By default, one period.")
  private @Nullable String across;

  @Option(
      names = "--y",
      paramLabel = FieldAxis.SYNTAX,
      description =
          "Likewise along y. One value gives a vertical cut. By default, one period, or 0 for ribbons.")
  private @Nullable String along;

  @Option(
      names = "--z",
      paramLabel = FieldAxis.SYNTAX,
      description = "The heights above the sheet, as in -2um:2um, or just one, as in 10nm.")
  private @Nullable String up;

  @Option(
      names = "--sheet",
      paramLabel = "LAYER",
      description = "Map just this sheet, by its number or name, and without --z the fields on it.")
  private @Nullable String sheet;

  @Mixin private CaseOptions caseOptions;

  @Override
  public Integer call() throws IOException {
    Console console = main.console();
    CaseFile input = caseOptions.read(console);
    FieldPoint point = FieldPoint.of(input.content(), input.path().toString(), frequency);
    FieldSolver solver = FieldSolver.of(point.problem(), point.frequency());
    FieldWindow window =
        FieldWindow.of(point, solver, new FieldWindow.Asked(across, along, up, sheet));
    Path map =
        Stream.of(output, current, charge, plot).allMatch(Objects::isNull)
            ? Destinations.STANDARD_OUTPUT
            : output;
    checkOutputs(input, point, map);
    FieldPicture picture =
        plot == null
            ? null
            : new FieldPicture(point, window, solver.components(), quantities, plot);

    FieldSolution solution = solve(solver, input.settings());
    FieldMap fields = new FieldMap(window, solution);
    FieldReport report = new FieldReport(input, point, solution, fields);
    if (Stream.of(map, current, charge, plot).filter(Objects::nonNull).count() > 1) {
      console.out().outliveReader();
    }
    if (map != null) {
      write(fields.fieldTable(formatOf(map)), map, report);
    }
    if (current != null) {
      write(fields.currentTable(formatOf(current)), current, report);
    }
    if (charge != null) {
      write(fields.chargeTable(formatOf(charge)), charge, report);
    }
    if (picture != null) {
      picture.write(fields, report.caption());
    }
    return report.tell(console, solver);
  }

  /** Nothing is written until the solve is over, so its progress cannot get into any data. */
  private FieldSolution solve(FieldSolver solver, SolverSettings settings) {
    Console console = main.console();
    Optional<ProgressDisplay> progress =
        solver
            .modeProgress()
            .filter(modes -> console.showsProgress(false))
            .map(modes -> new ProgressDisplay(console.err(), 0, 1, modes));
    try {
      return solver.solve(settings);
    } finally {
      progress.ifPresent(ProgressDisplay::close);
    }
  }

  private void checkOutputs(CaseFile input, FieldPoint point, @Nullable Path map)
      throws IOException {
    if (plot == null && quantities != null) {
      throw new IllegalArgumentException("--quantities needs --plot, since it says what to draw");
    }
    if ((current != null || charge != null) && point.sheets().isEmpty()) {
      throw new IllegalArgumentException(
          (current != null ? "--current" : "--charge") + " needs a sheet, and this case has none");
    }
    if (Stream.of(map, current, charge).filter(Destinations.STANDARD_OUTPUT::equals).count() > 1) {
      throw new IllegalArgumentException(
          "the map, the current and the charge cannot share standard output; give all but one of them a file");
    }
    List<Path> files =
        Stream.of(map, current, charge, plot)
            .filter(name -> name != null && !Destinations.isStream(name))
            .toList();
    OutputPaths.check(files, input.origin().inputs());
    files.stream().filter(name -> !name.equals(plot)).forEach(TableFormat::check);
  }

  private static TableFormat formatOf(Path name) {
    return name.equals(Destinations.STANDARD_OUTPUT) ? TableFormat.CSV : TableFormat.of(name);
  }

  private void write(Table table, Path name, FieldReport report) throws IOException {
    if (name.equals(Destinations.STANDARD_OUTPUT)) {
      table.writeTo(main.console().out());
    } else if (Destinations.isStream(name)) {
      table.writeTo(name);
    } else {
      Map<String, Object> facts = report.map().facts(report.point().frequency());
      new DescribedTable(table, report.input().origin(), facts).writeTo(name);
    }
  }
}
