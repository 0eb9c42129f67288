package org.hopesolver.internal.output;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputPathsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "sigma.csv, is an input",
    "sub/../sigma.csv, is an input",
    "link-to-sigma.csv, is an input",
    "case, is an input",
    "out.csv out.csv, two outputs",
    "out.csv here/out.csv, two outputs",
    "out.csv link-to-out.csv, two outputs",
    "sub, is a folder",
    "absent/out.csv, no folder"
  })
  void harmfulNamesAreRefused(String names, String message) throws IOException {
    List<Path> inputs =
        List.of(
            Files.createFile(folder.resolve("case.json")),
            Files.createFile(folder.resolve("sigma.csv")));
    Files.createDirectory(folder.resolve("sub"));
    Files.createSymbolicLink(folder.resolve("here"), folder);
    Files.createSymbolicLink(folder.resolve("link-to-sigma.csv"), Path.of("sigma.csv"));
    Files.createSymbolicLink(folder.resolve("link-to-out.csv"), Path.of("out.csv"));
    List<Path> outputs = Stream.of(names.split(" ")).map(folder::resolve).toList();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputPaths.check(outputs, inputs))
        .withMessageContaining(message);
  }
}
