package org.hopesolver.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code hope} command. A subcommand takes it as its {@code @ParentCommand}. */
@Command(
    name = "hope",
    description = "Light scattered by patterned graphene and other two-dimensional materials.",
    subcommands = {
      RunCommand.class,
      PeaksCommand.class,
      CompareCommand.class,
      FieldsCommand.class,
      PatternCommand.class,
      DevicesCommand.class,
      MergeCommand.class
    },
    synopsisSubcommandLabel = "COMMAND",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:Done",
      "1:Failed at run time",
      "2:Bad input",
      "3:Done and written, but some points missed the tolerance"
    })
public final class Main {
  private static final int HELP_WIDTH = 100;

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  /** Runs a command, and exits with its code. */
  public static void main(String[] arguments) {
    System.exit(execute(Console.system(), arguments));
  }

  /** Runs a command, and returns its exit code. */
  static int execute(Console console, String... arguments) {
    PrintWriter help = new PrintWriter(console.out(), true, StandardCharsets.UTF_8);
    CommandLine commandLine =
        new CommandLine(new Main(console))
            .setOut(help)
            .setUsageHelpWidth(HELP_WIDTH)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true);
    try {
      return new CommandLine.RunLast().execute(commandLine.parseArgs(arguments));
    } catch (RuntimeException | OutOfMemoryError failure) {
      return Failures.report(failure, console);
    }
  }

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Print only warnings and errors on standard error.")
  void setQuiet(boolean quiet) {
    console.setQuiet(quiet);
  }

  Console console() {
    return console;
  }

  /** The program's version, from its jar. */
  static final class Version implements CommandLine.IVersionProvider {
    static String number() {
      return Objects.requireNonNullElse(
          Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public String[] getVersion() {
      return new String[] {"hope " + number()};
    }
  }
}
