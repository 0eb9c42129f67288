package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case file, and the options that change it: a mixin for every command that solves. */
final class CaseOptions {
  @Parameters(index = "0", paramLabel = "CASE", description = "The case file (TOML).")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change any key of the case, as in --set light.angle=\"30 deg\".")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto, hope, krylov, galerkin or collocation.")
  private @Nullable String method;

  @Option(
      names = "--tolerance",
      paramLabel = "NUMBER",
      description = "Absolute, on R, T and A: 1e-6, or 1e-2 where a pattern needs the grid.")
  private @Nullable String tolerance;

  @Option(
      names = "--modes",
      paramLabel = "N",
      description = "Fix the grid at N points, a power of two.")
  private @Nullable String modes;

  @Option(names = "--order", paramLabel = "L", description = "The order of the hope series.")
  private @Nullable String order;

  /** Reads the case, and passes on its warnings. */
  CaseFile read(Console console) throws IOException {
    return read(console, null);
  }

  /** Reads the case with the words of {@code --with}, if that was given. */
  CaseFile read(Console console, @Nullable List<String> with) throws IOException {
    List<String> overrides = new ArrayList<>(assignments);
    if (with != null) {
      overrides.add("output.with=" + String.join(",", with));
    }
    addSolverKey(overrides, "method", method);
    addSolverKey(overrides, "tolerance", tolerance);
    addSolverKey(overrides, "modes", modes);
    addSolverKey(overrides, "order", order);
    CaseFile read = CaseFile.read(file, overrides);
    for (String warning : read.content().warnings()) {
      console.warn(warning);
    }
    return read;
  }

  private static void addSolverKey(List<String> overrides, String key, @Nullable String value) {
    if (value != null) {
      overrides.add("solver." + key + "=" + value);
    }
  }
}
