package org.hopesolver.internal.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hopesolver.model.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The codes and statuses are written in three languages and the manual, and must agree. */
class PromisedNumbersTest {
  private static final Pattern CONSTANT = Pattern.compile("HOPE_(\\w+)(?: =|` \\|) (-?\\d+)");

  @ParameterizedTest
  @ValueSource(
      strings = {"src/main/c/hope.h", "src/main/fortran/hope.f90", "docs/c-and-fortran.md"})
  void agreeWithJava(String file) throws IOException {
    Map<String, Integer> inJava = new HashMap<>(Map.of("OK", 0, "STATUS_UNSOLVED", -1));
    for (Code code : Code.values()) {
      inJava.put(code.name(), code.number);
    }
    for (Status status : Status.values()) {
      inJava.put("STATUS_" + status, ResultArrays.numberOf(status));
    }
    Map<String, Integer> inFile =
        CONSTANT
            .matcher(Files.readString(Path.of(file)))
            .results()
            .collect(Collectors.toMap(match -> match.group(1), m -> Integer.valueOf(m.group(2))));
    assertThat(inFile).isEqualTo(inJava);
  }
}
