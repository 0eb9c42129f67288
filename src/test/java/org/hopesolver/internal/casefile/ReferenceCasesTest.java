package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void pointsAreThoseOfTheReferenceResultsInOrder(Path file) throws IOException {
    Case read = CaseReader.read(file, List.of());
    Sweep sweep = read.sweep();
    List<String> rows = Files.readAllLines(Path.of(file.toString().replace(".toml", ".csv")));

    assertThat(read.warnings()).isEmpty();
    assertThat(sweep.size()).isEqualTo(rows.size() - 1);
    int first = sweep.axes().size() - 2;
    for (int point = 0; point < sweep.size(); point++) {
      String[] cells = rows.get(point + 1).split(",");
      Problem problem = sweep.problem(point / sweep.frequencies().size());
      assertThat(problem.polarizationState().name()).isEqualTo(cells[first]);
      assertThat(problem.angle().inDegrees()).isEqualTo(Double.parseDouble(cells[first + 1]));
      // The references give twelve digits.
      assertThat(sweep.frequencies().value(point % sweep.frequencies().size()))
          .isCloseTo(Double.parseDouble(cells[first + 2]), within(1e-11));
    }
  }
}
