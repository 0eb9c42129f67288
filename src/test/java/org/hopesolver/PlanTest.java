package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanTest {
  private static final Problem RIBBONS = Problem.of(between(8, graphene(Envelope.elliptical(0.5))));
  private static final Hardware SCALAR = Hardware.defaults().withBackend(BackendChoice.SCALAR);

  private static Frequencies band(long points) {
    return Frequencies.linear(Frequency.terahertz(1), Frequency.terahertz(5), points);
  }

  @Test
  void streamsWhatItFillsWhateverTheThreads() {
    double[] absorbance = new double[3001];
    Spectrum own = Spectrum.over(new double[3001], new double[3001], absorbance, new double[3001]);
    List<Double> streamed = new ArrayList<>();
    try (Plan one = Plan.create(by(Method.AUTO), SCALAR.withThreads(1));
        Plan five = Plan.create(by(Method.AUTO), SCALAR.withThreads(5))) {
      Report report = one.fill(RIBBONS, band(3001), own);
      assertThat(report.count(Status.OK)).isEqualTo(report.count(Method.GALERKIN)).isEqualTo(3001);
      five.stream(
          RIBBONS,
          band(3001),
          point -> {
            assertThat(point.index()).isEqualTo(streamed.size());
            streamed.add(point.absorbance());
          });
    }
    assertThat(absorbance).containsExactly(streamed.toArray(Double[]::new));
  }

  @Test
  void takesTheCallersOwnFunctions() {
    Conductivity own = GRAPHENE::at;
    Sheet sheet = Sheet.of(own).withEnvelope(x -> 1 + 0.5 * Math.cos(2 * Math.PI * x));
    Spectrum builtIn =
        solve(by(Method.AUTO), Problem.of(between(8, graphene(Envelope.sinusoidal(0.5)))), 2, 4);
    assertThat(distance(solve(by(Method.AUTO), Problem.of(between(8, sheet)), 2, 4), builtIn))
        .isLessThan(2e-6);
  }

  @Test
  void refusesFunctionsThatNoAnswerIsRightFor() {
    Map<String, Sheet> sheets =
        Map.of(
            "not finite", Sheet.of(terahertz -> new Complex(1 / (terahertz - 3), 0)),
            "exp(+iωt)", Sheet.of(terahertz -> new Complex(-1, 2)),
            "not negative", graphene(x -> x - 0.5));
    sheets.forEach(
        (words, sheet) ->
            assertThatThrownBy(() -> solve(by(Method.AUTO), Problem.of(between(8, sheet)), 3))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words));
    assertThatThrownBy(() -> Frequencies.terahertz(1, Double.NaN))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void progressCanCancelAndThePlanLivesOn() {
    Spectrum spectrum = Spectrum.ofSize(50_000);
    try (Plan plan = Plan.create(by(Method.AUTO), SCALAR)) {
      assertThatThrownBy(
              () -> plan.fill(RIBBONS, band(50_000), spectrum, (solved, total) -> solved < 100))
          .isInstanceOf(CancellationException.class);
      assertThat(spectrum.count(Status.OK)).isBetween(100, 5000);
      assertThat(spectrum.absorbance()[49_999]).isNaN();
      assertThatThrownBy(() -> spectrum.status(49_999)).isInstanceOf(IllegalStateException.class);
      assertThat(plan.solve(RIBBONS, band(5)).count(Status.OK)).isEqualTo(5);
    }
  }

  @Test
  void anInterruptCancels() {
    try (Plan plan = Plan.create(by(Method.AUTO), SCALAR.withThreads(3))) {
      Thread caller = Thread.currentThread();
      assertThatThrownBy(
              () -> plan.stream(RIBBONS, band(1_000_000_000_000L), point -> caller.interrupt()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void refusesMisuse() {
    Plan plan = Plan.create(by(Method.AUTO), SCALAR);
    assertThatThrownBy(() -> plan.fill(RIBBONS, band(5), Spectrum.ofSize(4)))
        .hasMessageContaining("5 frequencies");
    assertThatThrownBy(() -> plan.stream(RIBBONS, band(5), Point::orders))
        .hasMessageContaining("streamWithOrders");
    assertThatThrownBy(() -> plan.stream(RIBBONS, band(99), point -> plan.solve(RIBBONS, band(2))))
        .hasMessageContaining("callback");
    assertThat(plan.solve(RIBBONS, Frequencies.terahertz()).size()).isZero();
    plan.close();
    assertThatThrownBy(() -> plan.solve(RIBBONS, band(2))).hasMessageContaining("closed");
  }

  /** The scalar path allocates the same whether compiled or not. The benchmarks cover the other. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "HOPE", "KRYLOV"})
  void allocatesNothingForEachPoint(Method method) {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    SolverSettings settings = method == Method.AUTO ? by(method) : by(method).withModes(32);
    try (Plan plan = Plan.create(settings, SCALAR.withThreads(1))) {
      plan.stream(RIBBONS, band(2000), point -> {});
      long before = threads.getCurrentThreadAllocatedBytes();
      plan.stream(RIBBONS, band(60_000), point -> {});
      // The smallest object takes 16 bytes.
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(12 * 60_000);
    }
  }
}
