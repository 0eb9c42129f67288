package org.hopesolver.internal.backend.tornado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.graphene;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.hopesolver.Plan;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.RecordingDevice;
import org.hopesolver.internal.backend.SeriesLayout;
import org.hopesolver.internal.backend.Timings;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.junit.jupiter.api.Test;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/** What the back end refuses, and what it reports. */
class TornadoGuardsTest {
  private static final int MODES = 8;

  private final HopeScheme scheme = HopeScheme.of(UNEVEN, by(Method.HOPE).withModes(MODES));
  private final Batch batch =
      Batch.of(Stack.of(Problem.of(between(8, graphene(UNEVEN)))), OrderRange.SPECULAR, 3);

  @Test
  void itServesHopeAlone() {
    Hardware tornado = Hardware.defaults().withBackend(BackendChoice.TORNADO);
    assertThatThrownBy(() -> Plan.create(by(Method.KRYLOV), tornado))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("serves hope alone", "--method hope");
  }

  @Test
  void itRefusesAJvmThatMayBailOut() {
    String before = System.setProperty("tornado.recover.bailout", "true");
    try {
      assertThatThrownBy(() -> new TornadoProvider().open(List.of(0)))
          .isInstanceOf(BackendException.class)
          .hasMessageContaining("-Dtornado.recover.bailout=false");
    } finally {
      System.setProperty("tornado.recover.bailout", before);
    }
  }

  @Test
  void kernelsRunAsSequentialJavaGiveNoAnswer() {
    double[] sent = RecordingDevice.requestFor(scheme, batch);
    DoubleArray request = DoubleArray.fromArray(sent);
    DoubleArray answers = new DoubleArray((int) sent[SeriesLayout.ANSWER_LENGTH]);
    DoubleArray multipliers = new DoubleArray(2 * MODES);
    KernelContext context = new KernelContext();
    WavenumberKernel.solveWavenumber(context, request, multipliers, answers, MODES);
    RecursionKernel.recurOnChip(context, request, multipliers, answers, MODES, 1, 2);
    assertThat(answers.get(SeriesLayout.SOLVED)).isEqualTo(sent[SeriesLayout.SERIAL]);
    assertThat(answers.get(SeriesLayout.RECURRED)).isNotEqualTo(sent[SeriesLayout.SERIAL]);
  }

  @Test
  void anInterruptCancelsASolve() {
    try (Backend backend = open();
        Engine engine = backend.newEngine(0)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> engine.solve(scheme, batch))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void laterLaunchesAddTransferAndComputeButNoPlanning() {
    System.setProperty(Stopwatch.PROPERTY, "true");
    try (Backend backend = open();
        Engine engine = backend.newEngine(0)) {
      engine.solve(scheme, batch);
      Timings first = engine.timings();
      engine.solve(scheme, batch);
      Timings second = engine.timings();
      assertThat(second.planningNanoseconds()).isPositive().isEqualTo(first.planningNanoseconds());
      assertThat(second.transferNanoseconds()).isGreaterThan(first.transferNanoseconds());
      assertThat(second.computeNanoseconds()).isGreaterThan(first.computeNanoseconds());
    } finally {
      System.clearProperty(Stopwatch.PROPERTY);
    }
  }

  private static Backend open() {
    TornadoProvider provider = new TornadoProvider();
    return provider.open(
        provider.describe().stream()
            .filter(DeviceStatus::usable)
            .map(DeviceStatus::index)
            .toList());
  }
}
