package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.conical;
import static org.hopesolver.model.Length.micrometres;

import java.util.List;
import org.hopesolver.Fixtures;
import org.hopesolver.Frequencies;
import org.hopesolver.Plan;
import org.hopesolver.Report;
import org.hopesolver.Spectrum;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Medium;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole sweeps of patterns in two directions, on each back end against the scalar one. */
class PlaneParityTest {
  private static final SolverSettings SETTINGS = SolverSettings.defaults().withTolerance(1e-2);

  /** More than two of the smallest blocks, and no whole count of lanes. */
  private static final double[] TERAHERTZ = ParityCase.spread(1, 1.5, 35);

  /** Oblique light on two sheets leaves no symmetry, and makes the transforms complex. */
  @Test
  void discsAgree() {
    Structure structure =
        Structure.periodic(
                micrometres(8),
                Medium.halfSpace(1),
                patterned(Shape.disc(micrometres(3))),
                Fixtures.film(3, 0, 4),
                patterned(Shape.ellipse(micrometres(2), micrometres(3)).withXMicrometres(1)),
                Medium.halfSpace(4))
            .withPeriodY(micrometres(7));
    assertBackEndsAgree(conical(structure, PolarizationState.TM, 25, 40), 1e-11);
  }

  /**
   * The grid has twice as many columns as rows. Modes are stored in single precision, so rounding
   * on another back end may move them by 6e-8.
   */
  @Test
  void aPatternOnTheGridAgrees() {
    Shape patch = Shape.rectangle(micrometres(4), micrometres(2.5));
    Structure structure = Fixtures.between(8, patterned(patch)).withPeriodY(micrometres(4));
    assertBackEndsAgree(conical(structure, PolarizationState.TM, 0, 30), 1e-7);
  }

  private static void assertBackEndsAgree(Problem problem, double rounding) {
    Spectrum expected = solve(BackendChoice.SCALAR, 1, problem, TERAHERTZ);
    for (BackendChoice backend : List.of(BackendChoice.VECTOR, BackendChoice.OPENCL)) {
      Spectrum all = solve(backend, 3, problem, TERAHERTZ);
      assertThat(Fixtures.distance(all, expected)).as("%s", backend).isLessThan(rounding);

      // Another plan makes its own tables and modes, for two of the points in another order.
      Spectrum two = solve(backend, 1, problem, TERAHERTZ[33], TERAHERTZ[6]);
      assertThat(numbersOf(two, 0)).as("%s", backend).containsExactly(numbersOf(all, 33));
      assertThat(numbersOf(two, 1)).as("%s", backend).containsExactly(numbersOf(all, 6));
    }
  }

  /**
   * One order crosses the wafers at the first frequencies, and several at the last. The sheet's own
   * section starts in a lossy medium.
   */
  @ParameterizedTest
  @CsvSource({"step, 0", "step, 30", "sinusoidal, 0"})
  void patternsBetweenWafersAgree(String envelope, double azimuth) {
    Sheet sheet =
        Fixtures.graphene(envelope.equals("step") ? Envelope.step(0.5) : Envelope.sinusoidal(0.5));
    Structure structure =
        Structure.periodic(
            micrometres(60),
            Medium.halfSpace(1),
            Fixtures.wafer(11.7, 0.01, 900),
            sheet,
            Fixtures.wafer(4, 0, 900),
            Medium.halfSpace(1));
    assertBackEndsAgree(conical(structure, PolarizationState.TM, 25, azimuth), 1e-9);
  }

  private static Spectrum solve(
      BackendChoice backend, int threads, Problem problem, double... terahertz) {
    Hardware hardware = Hardware.defaults().withBackend(backend).withThreads(threads);
    if (backend == BackendChoice.OPENCL) {
      hardware = hardware.withDevice(Integer.toString(Tools.chosenDevice()));
    }
    Spectrum spectrum = Spectrum.ofSize(terahertz.length);
    try (Plan plan = Plan.create(SETTINGS, hardware)) {
      Report report = plan.fill(problem, Frequencies.terahertz(terahertz), spectrum);
      assertThat(report.backend()).isEqualToIgnoringCase(backend.name());
      assertThat(report.pointsOnCpu()).isZero();
    }
    assertThat(spectrum.count(Status.OK)).isEqualTo(terahertz.length);
    return spectrum;
  }

  private static double[] numbersOf(Spectrum spectrum, int index) {
    return new double[] {
      spectrum.reflectance()[index], spectrum.transmittance()[index], spectrum.error()[index]
    };
  }

  private static Sheet patterned(Shape shape) {
    return Sheet.of(GRAPHENE).withShapes(shape);
  }
}
