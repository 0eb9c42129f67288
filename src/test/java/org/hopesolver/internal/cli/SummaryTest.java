package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.StatusCounts;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Method;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
  /** The table of exit codes in docs/commands.md. */
  @ParameterizedTest
  @CsvSource({"0, 0, false, 0, 0", "1, 0, false, 3, 1", "0, 1, false, 3, 1", "0, 1, true, 0, 1"})
  void untrustedPointsAreWarnedOfEvenWhenQuiet(
      long unconverged, long unphysical, boolean fixed, int exitCode, int warnings) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            new Console.Terminals(false, false),
            Map.of());
    console.setQuiet(true);
    StatusCounts tally = new StatusCounts(5, unconverged, 0, unphysical);
    assertThat(Summary.judge(tally, fixed, console)).isEqualTo(exitCode);
    assertThat(err.toString(UTF_8)).hasLineCount(warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 10, transfer matrix",
    "5, 10, galerkin (5) and transfer matrix (10)",
    "0, 4, krylov (6) and transfer matrix (4)"
  })
  void aStackWithoutAPatternIsNotSaidToNeedAMethod(long galerkin, long planar, String said) {
    Map<Method, Long> methods = Map.of(Method.GALERKIN, galerkin, Method.KRYLOV, 10L);
    RunReport report =
        new RunReport(
            "scalar",
            "CPU",
            Map.of(),
            methods,
            Map.of(Method.KRYLOV, planar),
            0,
            List.of(),
            Optional.empty());
    assertThat(Summary.methods(report)).isEqualTo(said);
  }

  @Test
  void aResumedRunCountsEveryPointButTimesOnlyItsOwn() {
    Map<Method, Long> methods = Map.of(Method.GALERKIN, 2990L, Method.KRYLOV, 10L);
    RunReport report =
        new RunReport(
            "opencl",
            "a GPU",
            Map.of(Status.OK, 3000L),
            methods,
            Map.of(),
            10,
            List.of(),
            Optional.empty());
    assertThat(Summary.closingLine(new Shard(1, 3), new StatusCounts(4998, 2, 0, 0), report, 0.25))
        .isEqualTo(
            "shard 1 of 3: 5000 points (4998 ok, 2 unconverged); the last 3000 by krylov (10) and"
                + " galerkin (2990) on opencl (a GPU), 10 of them on the CPU, in 0.25 s,"
                + " 12000 points/s");
  }
}
