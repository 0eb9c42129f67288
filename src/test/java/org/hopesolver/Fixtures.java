package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.model.Angle;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;

/** Problems and plans that many tests share. */
public final class Fixtures {
  /** The medium above most samples. */
  public static final Medium AIR = Medium.halfSpace(1);

  /** The graphene of Nicholls and Zhu's example. */
  public static final Conductivity GRAPHENE =
      Conductivity.drude(new Energy(0.4), new Energy(3.7e-3));

  /** Smooth, without gaps, and not its own mirror image. */
  public static final Envelope UNEVEN =
      x -> 1 + 0.4 * Math.cos(2 * Math.PI * x) + 0.3 * Math.sin(4 * Math.PI * x);

  private Fixtures() {}

  /** Returns a sheet between the paper's two dielectrics. */
  public static Structure between(double periodMicrometres, Sheet sheet) {
    return Structure.periodic(
        Length.micrometres(periodMicrometres), Medium.halfSpace(3), sheet, Medium.halfSpace(4));
  }

  public static Sheet graphene(Envelope envelope) {
    return Sheet.of(GRAPHENE).withEnvelope(envelope);
  }

  public static Medium film(double real, double imaginary, double micrometres) {
    return Medium.film(
        Permittivity.of(new Complex(real, imaginary)), Length.micrometres(micrometres));
  }

  /** Returns an incoherent film. */
  public static Medium wafer(double real, double imaginary, double micrometres) {
    return film(real, imaginary, micrometres).incoherent();
  }

  /** Solves with some details on the vector back end. */
  public static Spectrum solveWith(
      Detail detail, SolverSettings settings, Problem problem, double... terahertz) {
    try (Plan plan =
        Plan.create(
            settings, Hardware.defaults().withBackend(BackendChoice.VECTOR).withThreads(1))) {
      return plan.solve(problem, Frequencies.terahertz(terahertz), detail);
    }
  }

  public static Problem lit(Structure structure, Polarization polarization, double degrees) {
    return Problem.of(structure, polarization, Angle.degrees(degrees));
  }

  /** Returns a structure lit out of the plane across its ribbons. */
  public static Problem conical(
      Structure structure, PolarizationState light, double degrees, double azimuth) {
    return lit(structure, Polarization.TM, degrees)
        .withPolarization(light)
        .withAzimuthDegrees(azimuth);
  }

  /** Returns a ribbon of this width at this place, both in µm. */
  public static Shape ribbon(double width, double x) {
    return Shape.ribbon(Length.micrometres(width)).withXMicrometres(x);
  }

  /** Solves on the vector back end, and asserts that every point met the tolerance. */
  public static Spectrum solveTo(double tolerance, Problem problem, double... terahertz) {
    Spectrum spectrum =
        solve(
            BackendChoice.VECTOR,
            SolverSettings.defaults().withTolerance(tolerance),
            problem,
            terahertz);
    assertThat(spectrum.count(Status.OK))
        .as("points within %s, of %s", tolerance, Arrays.toString(spectrum.error()))
        .isEqualTo(terahertz.length);
    return spectrum;
  }

  public static SolverSettings by(Method method) {
    return SolverSettings.defaults().withMethod(method);
  }

  /** Solves on one thread of a back end, and asserts that it ran. */
  public static Spectrum solve(
      BackendChoice backend, SolverSettings settings, Problem problem, double... terahertz) {
    Spectrum spectrum = Spectrum.ofSize(terahertz.length);
    try (Plan plan =
        Plan.create(settings, Hardware.defaults().withBackend(backend).withThreads(1))) {
      Report report = plan.fill(problem, Frequencies.terahertz(terahertz), spectrum);
      assertThat(report.backend()).isEqualToIgnoringCase(backend.name());
    }
    return spectrum;
  }

  public static Spectrum solve(SolverSettings settings, Problem problem, double... terahertz) {
    return solve(BackendChoice.SCALAR, settings, problem, terahertz);
  }

  /** Returns the largest difference in R, T or A at one point. */
  public static double distance(Spectrum first, Spectrum second, int index) {
    double reflected = first.reflectance()[index] - second.reflectance()[index];
    double transmitted = first.transmittance()[index] - second.transmittance()[index];
    return Math.max(
        Math.abs(reflected + transmitted), Math.max(Math.abs(reflected), Math.abs(transmitted)));
  }

  /** Returns the largest difference in R, T or A at any point, or NaN if one is NaN. */
  public static double distance(Spectrum first, Spectrum second) {
    return IntStream.range(0, first.size())
        .mapToDouble(index -> distance(first, second, index))
        .max()
        .orElseThrow();
  }

  /** Ribbons over a film whose permittivity is this small. */
  public static Structure overVanishing(double permittivity) {
    return Structure.periodic(
        Length.micrometres(30),
        Medium.halfSpace(11.7),
        graphene(Envelope.step(0.3)),
        film(2, 0, 3),
        film(permittivity, 0, 5),
        Medium.halfSpace(4));
  }

  /** Ribbons on a film and a substrate that both have this gain. They diffract from 4 THz up. */
  public static Structure amplifying(double gain) {
    return Structure.periodic(
            Length.micrometres(30),
            Medium.halfSpace(1),
            graphene(Envelope.step(0.3)),
            film(2, -gain, 5),
            Medium.halfSpace(Permittivity.of(new Complex(4, -gain))))
        .allowingGain();
  }

  /** Returns a conductivity σ̂ that is the same at every frequency. */
  public static Conductivity constant(double real, double imaginary) {
    return Conductivity.of(new Complex(real, imaginary));
  }

  /** Returns layers with a period in µm. */
  public static Structure periodic(double period, Layer... layers) {
    return Structure.periodic(Length.micrometres(period), layers);
  }

  /** Returns the waves that leave at one frequency, where the solve must converge. */
  public static List<ScatteredWave> waves(Problem problem, double terahertz) {
    List<ScatteredWave> waves = new ArrayList<>();
    try (Plan plan = Plan.create()) {
      Report report =
          plan.streamWithOrders(
              problem, Frequencies.terahertz(terahertz), point -> waves.addAll(point.waves()));
      assertThat(report.count(Status.OK)).isOne();
    }
    return waves;
  }
}
