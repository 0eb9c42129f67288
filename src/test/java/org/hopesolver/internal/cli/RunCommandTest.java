package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final String RUN = "run @case.toml --backend scalar ";

  private Workspace workspace;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
  }

  @Test
  void dataGoesToStandardOutputAndWordsToStandardError() {
    Outcome outcome = workspace.hope(RUN).expect(0);
    assertThat(outcome.out())
        .hasLineCount(101)
        .startsWith("period_um,polarization,angle_deg,frequency_THz,R,T,A,error,status\n4.0,TM,")
        .endsWith(",,fixed\n");
    assertThat(outcome.err().lines().toList())
        .last()
        .asString()
        .containsSubsequence("100 points (100 fixed) by hope on scalar (", "points/s");
    assertThat(workspace.hope(RUN + "--quiet")).isEqualTo(new Outcome(0, outcome.out(), ""));
  }

  /** The sample is the whole of so small a sweep, so the figure is that of the two tables. */
  @Test
  void aFixedResolutionIsHeldAgainstAuto() {
    String ribbons = RUN + "--set layer.envelope=step --set layer.fill=0.5 ";
    Outcome fixed = workspace.hope(ribbons).expect(0);
    List<CsvRow> coarse = CsvRow.parse(fixed.out());
    List<CsvRow> converged =
        CsvRow.parse(workspace.hope(ribbons + "--method auto").expect(0).out());
    double largest = 0;
    for (int row = 0; row < coarse.size(); row++) {
      for (String power : List.of("R", "T", "A")) {
        double difference = coarse.get(row).number(power) - converged.get(row).number(power);
        largest = Math.max(largest, Math.abs(difference));
      }
    }
    assertThat(fixed.err()).contains("off by up to " + Summary.rounded(largest, 2) + " ");
    assertThat(workspace.hope(RUN + "--set solver.delta=0.5").expect(0).err())
        .contains("stays unknown");
  }

  /** Fresnel: without the sheet, R = ((1 - 2) / (1 + 2))², and the field reflects as -1/3. */
  @Test
  void overridesReachTheResultsAndTheOrders() throws IOException {
    String bare = "--set layer.1.permittivity=1 --set layer.2.fermi_level=1e-12eV --set period=1um";
    Outcome outcome = workspace.hope(RUN + "-q --orders @orders.csv " + bare).expect(0);
    String[] result = outcome.out().lines().toList().get(1).split(",");
    assertThat(Double.parseDouble(result[3])).isCloseTo(1.0 / 9, within(1e-9));

    List<String> orders = Files.readAllLines(workspace.file("orders.csv"));
    assertThat(orders).hasSize(1 + 2 * 50);
    assertThat(orders.get(1)).startsWith("TM,0.0,1.0,reflected,0,");
    assertThat(Double.parseDouble(orders.get(1).split(",")[6])).isCloseTo(-1.0 / 3, within(1e-9));
  }

  @Test
  void aFileHoldsTheSameBytesAndItsJsonSaysWhereTheyCameFrom() throws IOException {
    assertThat(workspace.hope(RUN + "-q --threads 3 -o @out.csv").expect(0).out()).isEmpty();
    assertThat(workspace.files()).containsOnly("case.toml", "out.csv", "out.csv.json");
    assertThat(Files.readString(workspace.file("out.csv")))
        .isEqualTo(workspace.hope(RUN + "-q --threads 1").out());
    workspace.hope(RUN + "-q --threads 1 -o @alone.csv").expect(0);
    workspace.assertSameBytes("out.csv.json", "alone.csv.json");
    assertThat(Files.readString(workspace.file("out.csv.json")))
        .contains(
            "\"format_version\" : 1",
            "\"title\" : \"=1+1 \\\"ribbons\\\"\"",
            "\"backend\" : \"scalar\"",
            "\"fixed\" : 100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run @absent.toml -o @out.csv                     | absent.toml
          run @case.toml -o @out.txt                       | .csv or .npy
          run @case.toml -o @out.csv --plot @p.jpg         | .png or .svg
          run @case.toml -o @out.csv --quantities A        | needs --plot
          run @case.toml -o @out.csv --orders @out.csv     | two outputs
          run @case.toml -o @case.toml                     | is an input
          run @case.toml -o @no/out.csv                    | no folder
          run @case.toml --orders -                        | cannot share
          run @case.toml --resume                          | -o
          run @case.toml -o @out.csv --modes 100           | power of two
          run @case.toml -o @out.csv --method hop          | hope
          run @case.toml -o @out.csv --set light.angle=30  | deg
          run @case.toml -o @out.csv --threads 0           | threads
          run @case.toml -o @out.csv --backend cuda        | auto, vector, scalar
          run @case.toml -o @out.csv --shard 3/3           | from 0 to 2
          run @case.toml -o @out.csv --shard 1of3          | I/N
          run @case.toml -o @out.csv --shard auto          | mpirun
          run @case.toml --tolerence 1e-3                  | --tolerance
          peaks @case.toml -o @out.csv --quantity Q        | R, T and A
          peaks @case.toml -o @out.csv --prominence -1     | 0.01
          peaks @case.toml --set light.frequency=2THz      | at least 3
          peaks @case.toml --set light.frequency.points=1e7 | at most 1000000
          peaks @case.toml -o @case.toml                   | is an input
          compare @case.toml -o @out.csv --methods fdtd    | auto, hope, krylov
          compare @case.toml --seconds 0 --methods galerkin | elliptical ribbons
          compare @case.toml -o @out.csv --seconds -1      | such as 10
          compare @case.toml -o @out.csv --plot @p.jpg     | .png or .svg
          run                                              | CASE
          ran @case.toml                                   | mean run?
          ''                                               | hope --help
          """)
  void badInputGetsOneMessageAndLeavesNoFile(String commandLine, String mend) {
    Outcome outcome = workspace.hope(commandLine).expect(2);
    assertThat(outcome.err()).startsWith("hope: error: ").contains(mend).hasLineCount(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(workspace.files()).containsOnly("case.toml");
    assertThat(workspace.file("case.toml")).hasContent(Workspace.CASE);
  }

  @Test
  void aFinishedRunIsNotSolvedAgainButIsDrawn() throws IOException {
    workspace.hope(RUN + "-q -o @out.npy --resume --plot @solved.svg").expect(0);
    Outcome again = workspace.hope(RUN + "-o @out.npy --resume --plot @recalled.svg").expect(0);
    assertThat(again.err()).contains("already whole: 100 points (100 fixed)");
    workspace.assertSameBytes("recalled.svg", "solved.svg");
  }

  @Test
  void resumingRefusesAChangedTable() throws IOException {
    String run = RUN + "-q -o @out.csv --resume --set layer.3.permittivity={file=\"n.csv\"}";
    Files.writeString(workspace.file("n.csv"), "frequency_THz,n\n0.5,2\n10,2\n");
    workspace.hope(run).expect(0);
    Files.writeString(workspace.file("n.csv"), "frequency_THz,n\n0.5,2\n10,2.1\n");
    assertThat(workspace.hope(run).expect(2).err()).contains("cannot resume", "n.csv");
  }

  @Test
  void aClosedPipeEndsTheRunQuietlyUnlessFilesAreWanted() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThat(workspace.hope(RUN, Map.of(), closed)).isEqualTo(new Outcome(0, "", ""));
      workspace.hope(RUN + "-q --orders @orders.csv", Map.of(), closed).expect(0);
    }
    assertThat(Files.readAllLines(workspace.file("orders.csv"))).hasSize(1 + 2 * 100);
  }

  @Test
  void devicesListsTheScalarBackEndAsUsable() {
    assertThat(workspace.hope("devices").expect(0).out())
        .startsWith("backend ")
        .containsPattern("(?m)^scalar +- +yes ");
  }

  @Test
  void helpGoesToStandardOutput() {
    assertThat(workspace.hope("run --help").expect(0).out()).contains("--shard", "Exit codes");
    assertThat(workspace.hope("--help").expect(0).out())
        .contains("run", "peaks", "compare", "fields", "devices", "merge");
  }
}
