package org.hopesolver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs and times the command line and the native programs. */
final class Programs {
  /** Where benchmarks/run builds, and where the tables and plots go. */
  static final Path FOLDER = Path.of("target", "benchmarks");

  private Programs() {}

  /** Returns the times that a native program prints, in nanoseconds, one on each line. */
  static Measurements printedBy(String program, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(FOLDER.resolve("native").resolve(program).toString()));
    command.addAll(arguments);
    Path printed = FOLDER.resolve("printed.txt");
    run(command, printed);
    return new Measurements(Files.readAllLines(printed).stream().map(Double::valueOf).toList());
  }

  /** Returns the time of one whole run of {@code bin/hope}, whose standard output is dropped. */
  static Measurements timeOfHope(List<String> arguments) throws IOException {
    return timeOf(List.of("bin/hope"), arguments);
  }

  /** Returns the same on the first few cores, which Java's compiler and the disk's work share. */
  static Measurements timeOfHope(int cores, List<String> arguments) throws IOException {
    return timeOf(List.of("taskset", "--cpu-list", "0-" + (cores - 1), "bin/hope"), arguments);
  }

  private static Measurements timeOf(List<String> program, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>(program);
    command.addAll(arguments);
    long start = System.nanoTime();
    run(command, FOLDER.resolve("printed.txt"));
    return new Measurements(List.of((double) (System.nanoTime() - start)));
  }

  private static void run(List<String> command, Path output) throws IOException {
    System.err.println("measuring " + String.join(" ", command));
    Path log = FOLDER.resolve("errors.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(log.toFile())
            .start();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed: " + Files.readString(log));
    }
  }
}
