package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hopesolver.internal.analysis.MethodComparison;
import org.hopesolver.internal.analysis.MethodTrial;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.output.AtomicFile;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.plot.ImageFormat;
import org.hopesolver.internal.plot.Picture;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code hope compare}. A method's missing the tolerance is a finding here, and no failure. */
@Command(name = "compare", description = "Give each method's time and largest error on a case.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The table as .csv or .npy, or - for CSV, in place of the one to read.")
  private @Nullable Path output;

  @Mixin private PlotOptions plotOptions;

  @Option(
      names = "--methods",
      paramLabel = "NAME",
      split = ",",
      converter = MethodName.class,
      description = "The methods to try, joined by commas; all by default.")
  private @Nullable List<Method> named;

  @Option(
      names = "--seconds",
      paramLabel = "NUMBER",
      description = "A method that needs longer is tried on fewer points; 4 by default.")
  private double seconds = 4;

  @Mixin private CaseOptions caseOptions;
  @Mixin private HardwareOptions hardwareOptions;

  @Override
  public Integer call() throws IOException {
    Console console = main.console();
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("--seconds takes a time such as 10, not " + seconds);
    }
    List<Method> methods =
        named == null ? List.of(Method.values()) : named.stream().distinct().toList();
    CaseFile input = caseOptions.read(console);
    Hardware hardware = hardwareOptions.choose();
    input.sweep().checkSolvableOn(hardware);
    checkSomeMethodFits(methods, input);
    Path picture = plotOptions.file();
    TableOutput destination =
        TableOutput.checked(
            Objects.requireNonNullElse(output, Destinations.STANDARD_OUTPUT), picture, input);
    ImageFormat format = picture == null ? ImageFormat.SVG : ImageFormat.of(picture);
    String title = input.content().title();

    MethodComparison comparison = new MethodComparison(input.content(), hardware, seconds);
    if (picture != null) {
      comparison.blankOverlay(methods, title, plotOptions.quantities());
    }
    TrialTable table = tryEach(methods, comparison, input, console);
    if (picture != null) {
      Picture overlay = comparison.overlay(table.trials(), title, plotOptions.quantities());
      AtomicFile.write(picture, out -> overlay.write(out, format));
    }
    RunReport report = table.trials().get(0).report();
    if (output == null) {
      console.printAligned(table.words());
    } else {
      destination.write(
          table.numbers(destination.format()), Map.of("contents", "comparison"), report, console);
    }
    return conclude(comparison, input, report, console);
  }

  /** Spares the reference's time where the general path would refuse every method. */
  private static void checkSomeMethodFits(List<Method> methods, CaseFile input) {
    if (input.sweep().general()
        && !methods.contains(Method.AUTO)
        && !methods.contains(Method.GALERKIN)) {
      methods.forEach(method -> GeneralPath.check(SolverSettings.defaults().withMethod(method)));
    }
  }

  private static TrialTable tryEach(
      List<Method> methods, MethodComparison comparison, CaseFile input, Console console)
      throws IOException {
    TrialTable table = new TrialTable(input.tolerance());
    List<String> refusals = new ArrayList<>();
    for (Method method : methods) {
      if (console.showsProgress(false)) {
        console.note("trying " + Names.of(method));
      }
      try {
        MethodTrial trial = comparison.attempt(method);
        trial.report().warnings().forEach(console::warn);
        table.add(trial);
      } catch (IllegalArgumentException refusal) {
        refusals.add(Failures.describe(refusal));
        table.addRefusal(method, Failures.describe(refusal));
      }
    }
    if (table.trials().isEmpty()) {
      throw new IllegalArgumentException(String.join("; ", refusals));
    }
    return table;
  }

  private static int conclude(
      MethodComparison comparison, CaseFile input, RunReport report, Console console) {
    String bound = Summary.rounded(comparison.referenceError(), 2);
    boolean trusted = comparison.referenceError() <= input.tolerance();
    if (!trusted) {
      console.warn("the reference missed the tolerance, so errors below " + bound + " mean little");
    }
    console.note(
        "on %s; errors are against auto, which is within %s at %d of the %s"
                .formatted(
                    Summary.hardware(report),
                    bound,
                    comparison.points(),
                    Summary.points(input.sweep().size()))
            + Summary.defaultTolerance(input));
    return trusted ? ExitCode.DONE : ExitCode.MISSED_TOLERANCE;
  }

  /** Reads a method's name. */
  static final class MethodName extends ConstantName<Method> {
    MethodName() {
      super(Method.class);
    }
  }
}
