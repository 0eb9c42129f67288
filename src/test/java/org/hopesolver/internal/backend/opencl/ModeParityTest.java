package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.hopesolver.internal.backend.ModeCase;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns in two directions on the device that {@link ParityTest} takes, against the CPU. */
class ModeParityTest {
  private static int index;
  private static Device device;
  private static DeviceContext context;
  private static OpenClEngine engine;

  @BeforeAll
  static void openDevice() {
    index = Tools.chosenDevice();
    device = Drivers.devices().get(index);
    context = new DeviceContext(device, device.limits());
    engine = new OpenClEngine(context);
  }

  @AfterAll
  static void closeDevice() {
    if (engine != null) {
      engine.close();
      context.close();
    }
  }

  /** A line of 1,024 fills a group. */
  @ParameterizedTest
  @CsvSource({"8, 8", "16, 64", "64, 16", "128, 32", "1024, 8", "8, 1024"})
  void aPatternsCurrentAgreesAndSatisfiesItsEquation(int columns, int rows) {
    ModeCase sample = ModeCase.of(columns, rows);
    long launches = engine.timings().launches();
    sample.assertSolvedBy(engine);
    assertThat(engine.timings().launches()).isGreaterThan(launches);
    assertCurrentsAgree(sample);
    ModeCase once = sample.stoppingAt(0, 1);
    ModeCase.assertClose(once.solvedBy(engine), once.firstStep(), 1e-12);
  }

  /** At a loose tolerance, a step more or fewer than the CPU takes would show. */
  @Test
  void aCurrentsIterationEndsWhereTheCpusDoes() {
    assertCurrentsAgree(ModeCase.of(256, 256).stoppingAt(1e-2, 500));
    assertCurrentsAgree(ModeCase.of(16, 16).stoppingAt(1e-3, 500));
    assertCurrentsAgree(ModeCase.of(16, 16).stoppingAt(0, 7));
    ModeEquation equation = ModeCase.of(8, 16).equation();
    assertThat(new ModeCase(equation, new double[4 * equation.cells()]).solvedBy(engine))
        .containsOnly(0);
  }

  @Test
  void aCurrentsBitsDependNeitherOnEarlierSolvesNorOnWhenTheHostLooks() {
    ModeCase sample = ModeCase.of(32, 16).stoppingAt(1e-4, 500);
    double[] first = sample.solvedBy(engine);
    double[] notNumbers = new double[first.length];
    Arrays.fill(notNumbers, Double.NaN);
    new ModeCase(sample.equation(), notNumbers).solvedBy(engine);
    assertThat(sample.solvedBy(engine)).containsExactly(first);
    ModeCase.of(16, 32).assertSolvedBy(engine);
    assertThat(sample.solvedBy(engine)).containsExactly(first);

    try (Queue queue = new Queue(context);
        DeviceModes modes = new DeviceModes(context, queue)) {
      ModePlan plan = modes.plan(sample.equation()).orElseThrow();
      for (int stepsUnseen : new int[] {1, 7, 100}) {
        double[] current = sample.field().clone();
        modes.solve(plan, sample.equation(), current, stepsUnseen);
        assertThat(current).containsExactly(first);
      }
    }
  }

  /**
   * A line of 256 fits these 6 KiB and exceeds a group. One of 512 does not fit, nor do 8,192 cells
   * fit 1 MiB.
   */
  @Test
  void aSmallDeviceFindsTheCurrentsThatFitIt() {
    try (DeviceContext small = new DeviceContext(device, new Limits(32, 6 << 10, 1 << 20, 1));
        OpenClEngine own = new OpenClEngine(small)) {
      for (ModeCase large : List.of(ModeCase.of(8, 512), ModeCase.of(128, 64))) {
        double[] current = large.field().clone();
        assertThat(own.findCurrent(large.equation(), current)).isFalse();
        assertThat(current).containsExactly(large.field());
      }
      assertThat(own.timings().launches()).isZero();
      ModeCase.of(256, 16).assertSolvedBy(own);
      ModeCase.of(16, 256).assertSolvedBy(own);
    }
  }

  /** The solve stops at the host's first look, when only the first stage has run. */
  @Test
  void anInterruptStopsTheSearchForACurrentAndLeavesTheEngineUsable() {
    ModeCase sample = ModeCase.of(16, 16);
    double[] first = sample.solvedBy(engine);
    try (Queue queue = new Queue(context);
        DeviceModes modes = new DeviceModes(context, queue)) {
      ModePlan plan = modes.plan(sample.equation()).orElseThrow();
      double[] current = sample.field().clone();
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> modes.solve(plan, sample.equation(), current))
            .isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      assertThat(queue.timings(0).launches()).isEqualTo(DeviceModes.KERNELS.size());
      modes.solve(plan, sample.equation(), current);
      assertThat(current).containsExactly(first);
    }
  }

  private static void assertCurrentsAgree(ModeCase sample) {
    double[] onScalar = sample.solvedBy(CpuBackend.scalar(1).newEngine(0));
    ModeCase.assertClose(sample.solvedBy(engine), onScalar, 1e-9);
  }
}
