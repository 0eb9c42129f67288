package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.InputException;
import org.hopesolver.internal.output.AtomicFile;
import org.hopesolver.internal.output.OutputPaths;
import org.hopesolver.internal.plot.ImageFormat;
import org.hopesolver.internal.plot.PatternPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code hope pattern}. It solves nothing. */
@Command(name = "pattern", description = "Draw each patterned sheet's cell as the solver reads it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PatternCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      required = true,
      description = "The picture: .png or .svg.")
  private Path plot;

  @Mixin private CaseOptions caseOptions;

  @Override
  public Integer call() throws IOException {
    Console console = main.console();
    CaseFile input = caseOptions.read(console);
    ImageFormat format = ImageFormat.of(plot);
    OutputPaths.check(List.of(plot), input.origin().inputs());
    PatternPicture picture = pictureOf(input);
    AtomicFile.write(plot, out -> picture.write(out, format));
    picture.headings().forEach(console::note);
    return ExitCode.DONE;
  }

  /** The light and the materials may be swept, since they leave the picture as it is. */
  private static PatternPicture pictureOf(CaseFile input) {
    Case content = input.content();
    List<String> swept = content.patterns().sweptKeys();
    if (!swept.isEmpty()) {
      throw new IllegalArgumentException(
          "%s: one pattern is drawn, but this case sweeps %s; choose one with %s"
              .formatted(
                  input.path(),
                  String.join(" and ", swept),
                  String.join(" ", swept.stream().map(key -> "--set " + key + "=VALUE").toList())));
    }
    try {
      return new PatternPicture(
          content.title(), input.sweep().problem(0), input.sweep().general(), content.layerNames());
    } catch (IllegalArgumentException nothingToDraw) {
      throw new InputException(input.path().toString(), nothingToDraw);
    }
  }
}
