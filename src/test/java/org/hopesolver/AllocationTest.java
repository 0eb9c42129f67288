package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.hopesolver.model.Angle;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Once its kernels are compiled, a sweep makes no object for a point. */
class AllocationTest {
  private static final int POINTS = 1 << 15;

  /** No object is smaller than this, so less leaves room only for each block's bookkeeping. */
  private static final int SMALLEST_OBJECT_BYTES = 16;

  /** Far more sweeps than the compiler needs. */
  private static final int MOST_SWEEPS = 60;

  @ParameterizedTest
  @CsvSource({"HOPE, 0", "HOPE, 30", "KRYLOV, 0", "GALERKIN, 0", "GALERKIN, 30"})
  void compiledVectorKernelsBoxNothing(Method method, double degrees) {
    SolverSettings settings = SolverSettings.defaults().withMethod(method);
    Problem problem = Problem.of(ribbonsOnAFilm(), Polarization.TM, Angle.degrees(degrees));
    assertNothingForAPoint(method == Method.KRYLOV ? settings.withModes(128) : settings, problem);
  }

  @ParameterizedTest
  @CsvSource({"0", "5"})
  void norDoesTheGeneralPath(double tesla) {
    ConductivityTensor tensor =
        ConductivityTensor.drude(new Energy(0.4), new Energy(3.7e-3), tesla, 1e6);
    Sheet sheet = tesla == 0 ? Sheet.of(Fixtures.GRAPHENE) : Sheet.ofTensor(tensor);
    Structure structure = Fixtures.between(2, sheet.withEnvelope(Envelope.step(0.5)));
    assertNothingForAPoint(
        SolverSettings.defaults().withTolerance(1e-4),
        Fixtures.conical(structure, PolarizationState.RCP, 40, 35));
  }

  private static void assertNothingForAPoint(SolverSettings settings, Problem problem) {
    Frequencies frequencies =
        Frequencies.linear(Frequency.terahertz(1), Frequency.terahertz(9), POINTS);
    Spectrum spectrum = Spectrum.ofSize(POINTS);
    Hardware oneThread = Hardware.defaults().withBackend(BackendChoice.VECTOR).withThreads(1);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = Long.MAX_VALUE;
    try (Plan plan = Plan.create(settings, oneThread)) {
      for (int sweep = 0; sweep < MOST_SWEEPS && bytes >= SMALLEST_OBJECT_BYTES; sweep++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        Report report = plan.fill(problem, frequencies, spectrum);
        bytes = (threads.getCurrentThreadAllocatedBytes() - before) / POINTS;
        assertThat(report.backend()).isEqualTo("vector");
      }
    }
    assertThat(bytes).isLessThan(SMALLEST_OBJECT_BYTES);
  }

  private static Structure ribbonsOnAFilm() {
    Conductivity graphene =
        Conductivity.drude(Energy.electronvolts(0.4), Energy.millielectronvolts(3.7));
    return Structure.periodic(
        Length.micrometres(4),
        Medium.halfSpace(1),
        Sheet.of(graphene).withEnvelope(Envelope.elliptical(0.5)),
        Fixtures.film(3.9, 0.1, 1),
        Medium.halfSpace(4));
  }
}
