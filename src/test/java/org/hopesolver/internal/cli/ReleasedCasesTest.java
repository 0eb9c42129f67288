package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each key and word of version 0.1.0 still means what it did there. */
class ReleasedCasesTest {
  private static final String ADVICE =
      """
      This case no longer resolves as in version 0.1.0, so users' stored runs would be refused.
      - If the message says "KEY is VALUE, not unset", you have added a default. List the key and
        that value in LaterDefaults. If it has no one value (it copies another key, say), put it in
        the resolved case only where the user gives it.
      - Otherwise a released key, word or default has changed. Undo that.
      """;

  private Workspace workspace;

  /** Each is named as CASE.I-of-N.csv. */
  static List<String> results() {
    return Stream.of(ReleasedFiles.CASES.toFile().list())
        .filter(name -> name.matches(".*-of-\\d+\\.csv"))
        .sorted()
        .toList();
  }

  @BeforeEach
  void copyFiles(@TempDir Path folder) throws IOException {
    workspace = ReleasedFiles.copy(ReleasedFiles.CASES, folder);
  }

  @ParameterizedTest
  @MethodSource("results")
  void aCaseResolvesAsItDid(String results) {
    Outcome resumed = workspace.hope(commandFor(results) + " --resume");
    assertThat(resumed.err()).as(ADVICE).contains("is already whole");
  }

  @ParameterizedTest
  @MethodSource("results")
  void aCaseGivesTheColumnsAndRowsThatItDid(String results) throws IOException {
    workspace.hope(commandFor(results) + " -q").expect(0);
    ReleasedFiles.assertAgrees(workspace.file(results), ReleasedFiles.CASES.resolve(results));
  }

  private static String commandFor(String results) {
    return results.replaceFirst(
        "(.*)\\.(\\d+)-of-(\\d+)\\.csv", "run @$1.toml --backend scalar -o @$1.csv --shard $2/$3");
  }
}
