package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hopesolver.Baseline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A script written against the last release's commands still runs. */
class ReleasedCommandsTest {
  @Test
  void noCommandOrFlagIsGoneOrChanged() throws IOException, ReflectiveOperationException {
    Constructor<Main> main = Main.class.getDeclaredConstructor(Console.class);
    main.setAccessible(true);
    CommandLine hope = new CommandLine(main.newInstance(Console.system()));
    Baseline.assertKept("commands.txt", factsOf("hope", hope).stream());
  }

  /** Only a run shows which values a flag takes, what may be left out, and the exit code. */
  @Test
  void commandLinesEndWithTheSameCodes(@TempDir Path folder) throws IOException {
    Workspace workspace = Workspace.in(folder);
    Map<String, String> secondOfTwoRanks =
        Map.of("OMPI_COMM_WORLD_RANK", "1", "OMPI_COMM_WORLD_SIZE", "2");
    List<String> lines = Files.readAllLines(Baseline.FOLDER.resolve("command-lines.txt"));
    assertThat(lines.stream().filter(line -> !line.isBlank() && !line.startsWith("#")))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String[] codeAndArguments = line.split(" hope ", 2);
              workspace
                  .hope(codeAndArguments[1], secondOfTwoRanks)
                  .expect(Integer.parseInt(codeAndArguments[0]));
            });
  }

  private static List<String> factsOf(String name, CommandLine command) {
    List<String> facts = new ArrayList<>(List.of(name));
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        facts.addAll(factsOf(name + " " + flag, option));
      }
    }
    for (PositionalParamSpec parameter : command.getCommandSpec().positionalParameters()) {
      facts.addAll(factsOf(name + " parameter " + parameter.index(), parameter));
    }
    command.getSubcommands().forEach((word, sub) -> facts.addAll(factsOf(name + " " + word, sub)));
    return facts;
  }

  private static List<String> factsOf(String name, ArgSpec argument) {
    List<String> facts = new ArrayList<>(List.of(name + " has arity " + argument.arity()));
    if (argument.isMultiValue()) {
      facts.add(name + " collects its values");
    }
    if (argument.completionCandidates() != null) {
      argument
          .completionCandidates()
          .forEach(word -> facts.add(name + " takes " + word.toLowerCase(Locale.ROOT)));
    }
    return facts;
  }
}
