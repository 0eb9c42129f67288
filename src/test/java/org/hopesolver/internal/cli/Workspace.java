package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A folder with a small case in it, in which commands run without a process of their own. */
record Workspace(Path folder) {
  /** Two periods at 50 frequencies. */
  static final String CASE =
      """
      title = '=1+1 "ribbons"'
      period = ["4 um", "8 um"]

      [light]
      frequency = { from = "1 THz", to = "9 THz", points = 50 }

      [[layer]]
      permittivity = 3

      [[layer]]
      sheet = "drude"
      fermi_level = "0.4 eV"
      damping = "3.7 meV"
      envelope = "sinusoidal"
      depth = 0.2

      [[layer]]
      permittivity = 4

      [solver]
      method = "hope"
      """;

  /** Writes case.toml into a folder. */
  static Workspace in(Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve("case.toml"), CASE);
    return new Workspace(folder);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  String[] files() {
    return folder.toFile().list();
  }

  /** Runs a command line, split at spaces, in which a leading @ stands for this folder. */
  Outcome hope(String commandLine) {
    return hope(commandLine, Map.of());
  }

  Outcome hope(String commandLine, Map<String, String> environment) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outcome outcome = hope(commandLine, environment, out);
    return new Outcome(outcome.exitCode(), out.toString(UTF_8), outcome.err());
  }

  Outcome hope(String commandLine, Map<String, String> environment, OutputStream out) {
    String[] arguments =
        Stream.of(commandLine.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.startsWith("@") ? file(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console.Terminals none = new Console.Terminals(false, false);
    Console console = new Console(out, new PrintStream(err, true, UTF_8), none, environment);
    return new Outcome(Main.execute(console, arguments), "", err.toString(UTF_8));
  }

  void assertSameBytes(String name, String expectedName) throws IOException {
    assertThat(Files.mismatch(file(name), file(expectedName))).as(name).isEqualTo(-1);
  }
}
