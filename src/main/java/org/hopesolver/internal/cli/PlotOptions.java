package org.hopesolver.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picture of a sweep: a mixin. */
final class PlotOptions {
  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the results: .png or .svg.")
  private @Nullable Path file;

  @Option(
      names = "--quantities",
      paramLabel = "LIST",
      description = "What to draw, such as A, R,T,A or kerr_deg,faraday_deg.")
  private String quantities = "";

  /** Returns the picture's name, if one is wanted. */
  @Nullable Path file() {
    if (file == null && !quantities.isEmpty()) {
      throw new IllegalArgumentException("--quantities chooses what to draw, so it needs --plot");
    }
    return file;
  }

  String quantities() {
    return quantities;
  }

  /** Returns an empty picture, having checked that the case can be drawn into such a file. */
  PlotFile prepare(CaseFile input, Path name) {
    return new PlotFile(input.content(), quantities, name);
  }
}
