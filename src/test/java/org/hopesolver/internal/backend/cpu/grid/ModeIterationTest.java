package org.hopesolver.internal.backend.cpu.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.hopesolver.internal.backend.ModeCase;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.backend.cpu.CpuEngine;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CPU's solves of a pattern's equation, against the plain sums of {@link ModeCase}. */
class ModeIterationTest {
  @ParameterizedTest
  @CsvSource({"8, 8", "16, 64", "64, 16", "128, 32", "1024, 8", "8, 1024"})
  void theSolutionSatisfiesTheEquation(int columns, int rows) {
    ModeCase sample = ModeCase.of(columns, rows);
    sample.assertSolvedBy(scalar());
    sample.assertSolvedBy(vector());
    ModeCase.assertClose(sample.solvedBy(vector()), sample.solvedBy(scalar()), 1e-9);
  }

  /** A wrong preconditioner would still converge, so only a single step shows it. */
  @ParameterizedTest
  @CsvSource({"8, 8", "16, 64", "64, 16"})
  void theFirstStepFollowsThePreconditionedField(int columns, int rows) {
    ModeCase sample = ModeCase.of(columns, rows).stoppingAt(0, 1);
    ModeCase.assertClose(sample.solvedBy(scalar()), sample.firstStep(), 1e-13);
    ModeCase.assertClose(sample.solvedBy(vector()), sample.firstStep(), 1e-13);
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "16, 64", "64, 16", "32, 128"})
  void theTransformIsTheDirectSum(int columns, int rows) {
    double[] values = new SplittableRandom(1).doubles(2L * columns * rows).toArray();
    for (CpuEngine engine : List.of(scalar(), vector())) {
      double[] spectrum = values.clone();
      new PlaneTransform(engine.ownKernels(), columns, rows).forward(spectrum);
      ModeCase.assertClose(spectrum, ModeCase.transform(values, columns, rows, -1), 1e-14);
    }
  }

  @Test
  void aSolvesBitsDoNotDependOnEarlierOnes() {
    ModeCase sample = ModeCase.of(32, 64).stoppingAt(1e-4, 500);
    double[] notNumbers = new double[sample.field().length];
    Arrays.fill(notNumbers, Double.NaN);
    for (CpuEngine engine : List.of(scalar(), vector())) {
      double[] first = sample.solvedBy(engine);
      new ModeCase(sample.equation(), notNumbers).solvedBy(engine);
      assertThat(sample.solvedBy(engine)).containsExactly(first);
      ModeCase.of(16, 8).assertSolvedBy(engine);
      assertThat(sample.solvedBy(engine)).containsExactly(first);
    }
  }

  @Test
  void noFieldDrivesNoCurrent() {
    ModeEquation equation = ModeCase.of(8, 16).equation();
    assertThat(new ModeCase(equation, new double[4 * equation.cells()]).solvedBy(vector()))
        .containsOnly(0);
  }

  @Test
  void anInterruptStopsASolve() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> ModeCase.of(8, 8).solvedBy(scalar()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static CpuEngine scalar() {
    return engineOf(CpuBackend.scalar(1), "scalar");
  }

  private static CpuEngine vector() {
    return engineOf(CpuBackend.vector(1), "vector");
  }

  private static CpuEngine engineOf(CpuBackend backend, String name) {
    assertThat(backend.name()).isEqualTo(name);
    return (CpuEngine) backend.newEngine(0);
  }
}
