package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.junit.jupiter.api.Test;

/**
 * What the runner does when a device fails or cannot hold a point. The device is the CPU in
 * disguise.
 */
class DeviceFailureTest {
  private static final int POINTS = 3000;
  private static final SolverSettings SETTINGS = SolverSettings.defaults();
  private static final Sweep SWEEP =
      Sweep.of(
          Problem.of(Fixtures.between(8, Fixtures.graphene(Envelope.elliptical(0.5)))),
          IntStream.range(0, POINTS).mapToDouble(index -> 1 + 1e-3 * index).toArray());

  private record Device(AtomicInteger launchesLeft, boolean fits) implements Backend {
    @Override
    public String name() {
      return "opencl";
    }

    @Override
    public String device() {
      return "a test device";
    }

    @Override
    public boolean serves(Method method) {
      return true;
    }

    @Override
    public int engineCount() {
      return 2;
    }

    @Override
    public int blockSize() {
      return 64;
    }

    @Override
    public void close() {}

    @Override
    public Engine newEngine(int index) {
      Engine cpu = CpuBackend.fastest(1).newEngine(0);
      return new Engine() {
        @Override
        public boolean fits(Scheme scheme, Batch batch) {
          return fits;
        }

        @Override
        public void solve(Scheme scheme, Batch batch) {
          if (launchesLeft.decrementAndGet() < 0) {
            throw new BackendException("CL_OUT_OF_RESOURCES");
          }
          cpu.solve(scheme, batch);
        }
      };
    }
  }

  @Test
  void autoFinishesOnTheCpuAndLosesNoPoint() {
    List<Double> undisturbed = new ArrayList<>();
    List<Double> disturbed = new ArrayList<>();
    assertThat(run(BackendChoice.AUTO, Integer.MAX_VALUE, true, undisturbed).backend())
        .isEqualTo("opencl");
    RunReport report = run(BackendChoice.AUTO, 20, true, disturbed);
    assertThat(disturbed).hasSize(POINTS).isEqualTo(undisturbed);
    assertThat(report.points()).isEqualTo(POINTS);
    assertThat(report.backend()).isEqualTo("vector");
    assertThat(report.warnings()).singleElement().asString().contains("CL_OUT_OF_RESOURCES");
  }

  @Test
  void aBackEndAskedForByNameFails() {
    assertThatThrownBy(() -> run(BackendChoice.OPENCL, 20, true, new ArrayList<>()))
        .isInstanceOf(BackendException.class)
        .hasMessage("CL_OUT_OF_RESOURCES");
  }

  @Test
  void pointsThatDoNotFitAreCounted() {
    assertThat(run(BackendChoice.OPENCL, 0, false, new ArrayList<>()).pointsOnCpu())
        .isEqualTo(POINTS);
  }

  private static RunReport run(
      BackendChoice choice, int launches, boolean fits, List<Double> absorbances) {
    Backend device = new Device(new AtomicInteger(launches), fits);
    try (SweepRunner runner =
        new SweepRunner(SETTINGS, Hardware.defaults().withBackend(choice), device)) {
      return runner.visit(
          SWEEP,
          0,
          POINTS,
          false,
          rows -> {
            for (int row = 0; row < rows.count(); row++) {
              absorbances.add(rows.absorbance(row));
            }
          });
    }
  }
}
