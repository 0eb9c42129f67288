package org.hopesolver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs and times the command line and the native programs. */
final class Programs {
  /** Where benchmarks/run builds, and where the tables and plots go. */
  static final Path FOLDER = Path.of("target", "benchmarks");

  private static final Path PRINTED = FOLDER.resolve("printed.txt");
  private static final Path ERRORS = FOLDER.resolve("errors.txt");

  /** The exit code of a run with flagged rows. */
  private static final int UNCONVERGED = 3;

  private Programs() {}

  /** Returns the times that a native program prints, in nanoseconds, one on each line. */
  static Measurements printedBy(String program, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(FOLDER.resolve("native").resolve(program).toString()));
    command.addAll(arguments);
    run(command, Map.of());
    return new Measurements(Files.readAllLines(PRINTED).stream().map(Double::valueOf).toList());
  }

  /** Returns the time of one whole run of {@code bin/hope}, whose standard output is dropped. */
  static Measurements timeOfHope(List<String> arguments) throws IOException {
    return timeOfHope(0, Map.of(), arguments);
  }

  /**
   * Returns the same with more variables in its environment.
   *
   * @param cores how many it is held to, with Java's compiler and the disk's work; 0 for all
   */
  static Measurements timeOfHope(int cores, Map<String, String> variables, List<String> arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            cores == 0 ? List.of() : List.of("taskset", "--cpu-list", "0-" + (cores - 1)));
    command.add("bin/hope");
    command.addAll(arguments);
    long start = System.nanoTime();
    run(command, variables);
    return new Measurements(List.of((double) (System.nanoTime() - start)));
  }

  /**
   * Returns the most memory that a run of {@code bin/hope} held, as GNU time reports it. Its rows
   * may be flagged.
   */
  static long mebibytesOfHope(List<String> arguments) throws IOException {
    Path report = FOLDER.resolve("memory.txt");
    List<String> command =
        new ArrayList<>(
            List.of("/usr/bin/time", "-q", "-f", "%M", "-o", report.toString(), "bin/hope"));
    command.addAll(arguments);
    run(command, Map.of(), UNCONVERGED);
    return Long.parseLong(Files.readString(report).strip()) / 1024;
  }

  /** Returns what the last program said on standard error, which must include these words. */
  static String said(String expected) throws IOException {
    String said = Files.readString(ERRORS);
    if (!said.contains(expected)) {
      throw new IOException("expected \"" + expected + "\", but got: " + said);
    }
    return said;
  }

  /** Returns a name under which rows go to the null device as {@code .npy}. */
  static Path nullDevice() throws IOException {
    Path link = FOLDER.resolve("null.npy");
    Files.deleteIfExists(link);
    return Files.createSymbolicLink(link, Path.of("/dev/null"));
  }

  private static void run(List<String> command, Map<String, String> variables) throws IOException {
    run(command, variables, 0);
  }

  private static void run(List<String> command, Map<String, String> variables, int allowedCode)
      throws IOException {
    System.err.println("measuring " + String.join(" ", command));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(PRINTED.toFile()).redirectError(ERRORS.toFile());
    builder.environment().putAll(variables);
    int code = builder.start().onExit().join().exitValue();
    if (code != 0 && code != allowedCode) {
      throw new IOException(command + " failed: " + Files.readString(ERRORS));
    }
  }
}
