package org.hopesolver.internal.method.general;

import static org.assertj.core.api.Assertions.assertThat;

import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The CPU's kernels of the general path, at counts of points that do not fill the lanes. */
class SystemKernelsTest {
  @ParameterizedTest
  @ValueSource(strings = {"scalar", "vector"})
  void theyAgreeWithAPivotedSolve(String name) {
    CpuBackend backend = name.equals("vector") ? CpuBackend.vector(1) : CpuBackend.scalar(1);
    assertThat(backend.name()).isEqualTo(name);
    try (Engine engine = backend.newEngine(0)) {
      SystemCase.symmetric(4, 1).assertSolvedBy(engine);
      SystemCase.symmetric(14, 11).assertSolvedBy(engine);
      SystemCase.mixed(8, 3).assertSolvedBy(engine);
      SystemCase.ofTwoParts(6, 5).assertSolvedBy(engine);
    }
  }

  @Test
  void aPointsBitsDoNotDependOnItsLane() {
    SystemCase sample = SystemCase.mixed(6, 11);
    SystemBatch all = sample.batch();
    SystemBatch some = sample.batch(10, 3);
    try (Engine engine = CpuBackend.vector(1).newEngine(0)) {
      engine.solve(sample.scheme(), all);
      engine.solve(sample.scheme(), some);
    }
    assertThat(SystemCase.answers(some, 0, 1)).containsExactly(SystemCase.answers(all, 10, 11));
    assertThat(SystemCase.answers(some, 1, 2)).containsExactly(SystemCase.answers(all, 3, 4));
  }
}
