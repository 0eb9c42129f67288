package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The lists of what the last release offers, which src/test/released/README.md describes. */
public final class Baseline {
  public static final Path FOLDER = Path.of("src/test/released");

  private Baseline() {}

  /** Asserts that every line of a list is among today's facts, and then renews it if asked to. */
  public static void assertKept(String name, Stream<String> facts) throws IOException {
    Path file = FOLDER.resolve(name);
    List<String> today = facts.distinct().sorted().toList();
    List<String> released = Files.readAllLines(file);
    assertThat(released).as(name).isNotEmpty();
    List<String> lost = released.stream().filter(fact -> !today.contains(fact)).toList();
    assertThat(lost)
        .withFailMessage(
            "Released in %s, but now gone or changed:%n%s", file, String.join("\n", lost))
        .isEmpty();
    if ("true".equals(System.getenv("RENEW_BASELINES"))) {
      Files.write(file, today);
    }
  }
}
