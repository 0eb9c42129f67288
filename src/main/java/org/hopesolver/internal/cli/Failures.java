package org.hopesolver.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.model.BackendException;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into one message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, Console console) {
    boolean wrapped =
        failure instanceof ExecutionException || failure instanceof UncheckedIOException;
    if (wrapped && failure.getCause() != null) {
      return report(failure.getCause(), console);
    }
    if (failure instanceof DataStream.ReaderLeft) {
      return ExitCode.DONE;
    }
    if (failure instanceof ParameterException misuse) {
      console.error(withAdvice(misuse));
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof IllegalArgumentException) {
      console.error(describe(failure));
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof IOException || failure instanceof BackendException) {
      console.error(describe(failure));
    } else if (failure instanceof OutOfMemoryError) {
      console.error("out of memory; use fewer --threads, or raise -Xmx in HOPE_JAVA_OPTS");
    } else {
      console.error("this is a fault in the program; please report it with the lines below");
      failure.printStackTrace(console.err());
    }
    return ExitCode.FAILED;
  }

  static String describe(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    // The message of these two is the file's name alone.
    if (failure instanceof AccessDeniedException) {
      return message + ": Permission denied";
    }
    return failure instanceof NoSuchFileException ? message + ": No such file" : message;
  }

  private static String withAdvice(ParameterException misuse) {
    CommandSpec command = misuse.getCommandLine().getCommandSpec();
    String guess = "";
    if (misuse instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      List<String> known = new ArrayList<>(command.subcommands().keySet());
      known.addAll(command.optionsMap().keySet());
      String typed = unknown.getUnmatched().get(0).replaceFirst("=.*", "");
      guess = Spelling.nearest(typed, known).map(near -> " Did you mean " + near + "?").orElse("");
    }
    return misuse.getMessage() + "." + guess + " See " + command.qualifiedName() + " --help";
  }
}
