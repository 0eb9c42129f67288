package org.hopesolver.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A command's surroundings: data goes to standard output, and words to standard error. */
final class Console {
  /** Which streams a person is watching. */
  record Terminals(boolean out, boolean err) {}

  private final DataStream out;
  private final PrintStream err;
  private final Terminals terminals;
  private final Map<String, String> environment;
  private boolean quiet;

  Console(OutputStream out, PrintStream err, Terminals terminals, Map<String, String> environment) {
    this.out = new DataStream(out, "standard output");
    this.err = err;
    this.terminals = terminals;
    this.environment = environment;
  }

  /** Returns this process's surroundings. The launcher says which streams are terminals. */
  static Console system() {
    // System.out would hide a full disk. And whatever a library prints there is not data.
    System.setOut(System.err);
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        System.err,
        new Terminals(
            Boolean.getBoolean("hope.terminal.out"), Boolean.getBoolean("hope.terminal.err")),
        System.getenv());
  }

  /** Returns standard output, unbuffered. */
  DataStream out() {
    return out;
  }

  /** Prints a table for people to read. Every row has as many cells as the first. */
  void printAligned(List<List<String>> rows) throws IOException {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      out.write((line.toString().stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  PrintStream err() {
    return err;
  }

  Map<String, String> environment() {
    return environment;
  }

  void setQuiet(boolean value) {
    quiet = value;
  }

  boolean quiet() {
    return quiet;
  }

  /** Returns whether a progress bar would be seen, and would not be mixed into the data. */
  boolean showsProgress(boolean printsData) {
    return !quiet && terminals.err() && !(printsData && terminals.out());
  }

  /** Says something that {@code --quiet} leaves out. */
  void note(String message) {
    if (!quiet) {
      say(message);
    }
  }

  void warn(String message) {
    say("warning: " + message);
  }

  void error(String message) {
    say("error: " + message);
  }

  private void say(String message) {
    err.println("hope: " + message);
  }
}
