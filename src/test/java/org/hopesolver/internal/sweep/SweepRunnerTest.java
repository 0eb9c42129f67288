package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.junit.jupiter.api.Test;

/** How the runner feeds devices, chooses them, and goes on when they fail. Nothing is timed. */
class SweepRunnerTest {
  private static final int POINTS = 30_000;
  private static final long MILLISECOND = 1_000_000;

  /** Loose enough that every point takes one round, so that a launch is a block. */
  private static final SolverSettings SETTINGS = SolverSettings.defaults().withTolerance(1e-2);

  private static final Problem RIBBONS =
      Problem.of(Fixtures.between(8, Fixtures.graphene(Envelope.elliptical(0.5))));
  private static final Sweep SWEEP =
      Sweep.of(
          RIBBONS,
          Axis.Numbers.of(
              "frequency",
              "THz",
              IntStream.range(0, POINTS).mapToDouble(index -> 1 + 1e-4 * index).toArray()));

  private final AtomicLong clock = new AtomicLong();
  private LongSupplier time = clock::get;
  private final SimulatedHardware cpu = new SimulatedHardware(0, clock::addAndGet, MILLISECOND);
  private final List<Double> absorbances = new ArrayList<>();
  private final List<String> switches = new ArrayList<>();

  @Test
  void autoFinishesOnTheCpuAndLosesNoPoint() throws IOException {
    SimulatedHardware device = devices(1, 0);
    device.launchesLeft.set(20);
    RunReport report = run(BackendChoice.AUTO, 2, device, null, SWEEP);
    assertEveryPointOnce(report);
    assertThat(report.backend()).isEqualTo("vector");
    assertThat(switches).containsExactly("vector");
    assertThat(report.warnings()).singleElement().asString().contains("CL_OUT_OF_RESOURCES");
  }

  @Test
  void aBackEndAskedForByNameFails() {
    SimulatedHardware device = devices(1, 0);
    device.launchesLeft.set(20);
    assertThatThrownBy(() -> run(BackendChoice.OPENCL, 2, device, null, SWEEP))
        .isInstanceOf(BackendException.class)
        .hasMessage("CL_OUT_OF_RESOURCES");
  }

  @Test
  void pointsThatDoNotFitAreCounted() throws IOException {
    SimulatedHardware device = devices(1, 0);
    device.fits = false;
    assertThat(run(BackendChoice.OPENCL, 2, device, null, SWEEP).pointsOnCpu()).isEqualTo(POINTS);
  }

  @Test
  void slowPointsNeverShrinkABlockBelowWhatFillsTheDevice() throws IOException {
    // Each worker has a clock of its own, so that another's launch is not taken for its host's
    // work.
    ThreadLocal<AtomicLong> own = ThreadLocal.withInitial(AtomicLong::new);
    time = () -> own.get().get();
    SimulatedHardware device =
        new SimulatedHardware(1, spent -> own.get().addAndGet(spent), 1000 * MILLISECOND);
    run(BackendChoice.OPENCL, 2, device, null, SWEEP);
    assertThat(device.launches)
        .filteredOn(points -> points != SimulatedHardware.FILLING)
        .containsExactly(POINTS % SimulatedHardware.FILLING);
  }

  /** Each block's rows are prepared only once as many threads are doing so as the user allows. */
  @Test
  void theHostsWorkSpreadsOverAllTheThreadsAndNoMoreAndFeedsEveryDevice() throws IOException {
    int threads = 7;
    SimulatedHardware devices = devices(2, 0);
    CountDownLatch together = new CountDownLatch(threads);
    AtomicInteger working = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    RowSink.Stage stage =
        new RowSink.Stage() {
          @Override
          public void prepare(Rows rows) {
            most.accumulateAndGet(working.incrementAndGet(), Math::max);
            together.countDown();
            await(together);
            Thread.yield();
            working.decrementAndGet();
          }

          @Override
          public void commit(Rows rows) {}
        };
    try (SweepRunner runner = open(BackendChoice.OPENCL, threads, devices, null)) {
      runner.run(SWEEP, 0, POINTS, () -> stage);
    }
    assertThat(most).hasValue(threads);
    assertThat(devices.enginesUsed).containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  @Test
  void oneLaunchServesAllTheGeometriesOfABlock() throws IOException {
    Axis.Numbers frequencies =
        Axis.Numbers.of("frequency", "THz", 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7);
    Axis fills = Axis.Numbers.of("fill", "", IntStream.range(0, 8).mapToDouble(i -> i).toArray());
    LongFunction<Problem> problems =
        index ->
            Problem.of(
                Fixtures.between(8, Fixtures.graphene(Envelope.elliptical(0.4 + 0.01 * index))));
    List<Axis> light = Sweep.of(problems.apply(0), frequencies).axes();
    Sweep sweep =
        new Sweep(
            List.of(fills, light.get(0), light.get(1)), frequencies, frequencies, problems, false);
    SimulatedHardware device = devices(1, 0);
    run(BackendChoice.OPENCL, 1, device, null, sweep);
    // Two blocks, of four geometries each.
    assertThat(device.launches).containsExactlyInAnyOrder(32, 32);
  }

  @Test
  void autoMovesToAFasterGpuAndSaysWhy() throws IOException {
    RunReport report = race(devices(1, MILLISECOND / 4));
    assertThat(report.backend()).isEqualTo("opencl");
    assertThat(switches).startsWith("opencl", "vector");
    assertThat(report.choice().orElseThrow())
        .startsWith("auto chose opencl (a test device) by measuring")
        .contains("and vector 1000;");
    assertThat(clock.get()).isLessThan(POINTS * MILLISECOND / 2);
  }

  @Test
  void autoGivesAFarSlowerGpuNoPointAndSaysWhy() throws IOException {
    RunReport report = race(devices(1, 20 * MILLISECOND));
    assertThat(report.backend()).isEqualTo("vector");
    assertThat(switches).isEmpty();
    assertThat(report.choice().orElseThrow())
        .startsWith("auto chose vector by measuring")
        .endsWith("opencl (a test device) 50");
  }

  @Test
  void aGpuThatFailsItsProbeIsNamedAndLeftAlone() throws IOException {
    SimulatedHardware gpu = devices(1, 0);
    gpu.launchesLeft.set(0);
    RunReport report = race(gpu);
    assertThat(switches).isEmpty();
    assertThat(report.warnings()).singleElement().asString().contains("CL_OUT_OF_RESOURCES");
  }

  @Test
  void aChosenGpuThatFailsLaterLosesNoPoint() throws IOException {
    SimulatedHardware gpu = devices(1, MILLISECOND / 4);
    gpu.launchesLeft.set(Tuning.Devices.PROBE_REPEATS + 5);
    RunReport report = race(gpu);
    assertThat(switches).containsExactly("opencl", "vector");
    assertThat(report.backend()).isEqualTo("vector");
    assertThat(report.warnings()).singleElement().asString().contains("the CPU solved the rest");
  }

  @Test
  void aShortSweepLooksForNoGpu() throws IOException {
    SimulatedHardware gpu = devices(1, 0);
    RunReport report =
        run(BackendChoice.AUTO, 1, new SimulatedHardware(0, clock::addAndGet, 1000), gpu, SWEEP);
    assertThat(gpu.threads).isEmpty();
    assertThat(report.choice()).isEmpty();
  }

  /** The CPU waits while the probe runs, so that each side's time is its own. */
  private RunReport race(SimulatedHardware gpu) throws IOException {
    cpu.onLaunch =
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("hope-gpu-probe"))
                .forEach(probe -> WorkerPool.await(List.of(probe), () -> {}));
    RunReport report = run(BackendChoice.AUTO, 1, cpu, gpu, SWEEP);
    assertEveryPointOnce(report);
    return report;
  }

  private SimulatedHardware devices(int count, long nanosecondsPerPoint) {
    return new SimulatedHardware(count, clock::addAndGet, nanosecondsPerPoint);
  }

  private SweepRunner open(BackendChoice choice, int threads, Backend first, Backend gpus) {
    Hardware hardware = Hardware.defaults().withBackend(choice).withThreads(threads);
    return new SweepRunner(SETTINGS, hardware, first, () -> Optional.ofNullable(gpus), time);
  }

  private RunReport run(BackendChoice choice, int threads, Backend first, Backend gpus, Sweep sweep)
      throws IOException {
    RowSink sink =
        new RowSink() {
          @Override
          public Stage newStage() {
            return rows ->
                IntStream.range(0, rows.count())
                    .forEach(row -> absorbances.add(rows.absorbance(row)));
          }

          @Override
          public void switchTo(String backend, String device) {
            switches.add(backend);
          }
        };
    try (SweepRunner runner = open(choice, threads, first, gpus)) {
      return runner.run(sweep, 0, sweep.size(), sink);
    }
  }

  /** The reference is an undisturbed solve on the CPU. */
  private void assertEveryPointOnce(RunReport report) {
    double[] terahertz =
        IntStream.range(0, POINTS).mapToDouble(SWEEP.frequencies()::value).toArray();
    double[] expected = Fixtures.solve(SETTINGS, RIBBONS, terahertz).absorbance();
    assertThat(absorbances.stream().mapToDouble(value -> value).toArray())
        .containsExactly(expected, Offset.offset(1e-12));
    assertThat(report.points()).isEqualTo(POINTS);
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(1, TimeUnit.MINUTES)).as("every thread takes part").isTrue();
    } catch (InterruptedException interruption) {
      throw new IllegalStateException(interruption);
    }
  }
}
