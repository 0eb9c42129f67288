package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no time to spend, each method is tried on its fewest points. */
class CompareCommandTest {
  private static final String QUICKLY = " --backend scalar --seconds 0 ";

  private Workspace workspace;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
  }

  @Test
  void theLargestErrorIsTheLargestDifferenceBetweenRuns() {
    String ribbons =
        " examples/ribbons.toml --set period=8um --set light.frequency.points=40 --modes 32";
    List<CsvRow> table =
        workspace
            .hope("compare" + ribbons + QUICKLY + "--methods galerkin,hope,krylov -o -")
            .rows();
    assertThat(table)
        .extracting(row -> row.text("method") + ": " + row.text("resolution"))
        .containsExactly("galerkin: tolerance 1e-6", "hope: N=32 L=16", "krylov: N=32");
    assertThat(table)
        .allMatch(row -> row.number("points") == 40 && row.number("time_per_point_us") > 0);
    assertThat(table.get(0).number("largest_error")).isLessThan(1e-6);

    String run = "run" + ribbons + " -q --backend scalar --method ";
    List<CsvRow> series = workspace.hope(run + "hope").rows();
    List<CsvRow> converged = workspace.hope(run + "galerkin").rows();
    double largest = 0;
    double terahertz = 0;
    for (int point = 0; point < series.size(); point++) {
      for (String power : List.of("R", "T", "A")) {
        double error =
            Math.abs(series.get(point).number(power) - converged.get(point).number(power));
        terahertz = error > largest ? series.get(point).number("frequency_THz") : terahertz;
        largest = Math.max(largest, error);
      }
    }
    assertThat(table.get(1).number("largest_error"))
        .isCloseTo(largest, within(2e-6))
        .isGreaterThan(0.01);
    assertThat(table.get(1).number("frequency_THz")).isEqualTo(terahertz);
  }

  @Test
  void aMethodThatCannotTakeTheCaseSaysWhyAndIsNotDrawn() throws IOException {
    Outcome outcome =
        workspace.hope("compare @case.toml --modes 16 --plot @overlay.svg" + QUICKLY).expect(0);
    assertThat(outcome.out())
        .hasLineCount(6)
        .containsPattern("(?m)^auto +tolerance 1e-6 +50 .* by krylov$")
        .containsPattern("(?m)^krylov +tolerance 1e-6 ")
        .containsPattern("(?m)^collocation +N=16 ")
        .containsPattern("(?m)^galerkin [ -]+galerkin takes step or elliptical ribbons");
    assertThat(outcome.err()).contains("on scalar", "at 50 of the 100 points");
    assertThat(Files.readString(workspace.file("overlay.svg")))
        .contains(
            ">auto<", ">hope<", ">krylov<", ">collocation<", "Absorbance A", "Error in R, T or A")
        .doesNotContain("galerkin");
  }

  @Test
  void aReferenceThatMissesTheToleranceIsOwnedUpTo() {
    String compare = "compare examples/ribbons.toml --set period=8um --set light.frequency=3THz";
    Outcome outcome =
        workspace.hope(compare + QUICKLY + "--methods hope --tolerance 1e-17 -o @t.npy");
    assertThat(outcome.expect(3).err()).contains("the reference missed the tolerance");
    assertThat(workspace.files()).contains("t.npy", "t.npy.json");
  }
}
