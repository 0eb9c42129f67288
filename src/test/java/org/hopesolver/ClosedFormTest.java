package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.solve;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Structures whose answers are known from outside, by every method on both CPU back ends. */
class ClosedFormTest {
  private static final double LIGHT_SPEED = Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;

  static Stream<Arguments> solvers() {
    return Stream.of(Method.values())
        .flatMap(
            method ->
                Stream.of(BackendChoice.SCALAR, BackendChoice.VECTOR)
                    .map(backend -> Arguments.of(method, backend)));
  }

  /** Fresnel's formulas with a sheet: t = 2Y₁/(Y₁ + Y₂ + σ̂) and r = t - 1. */
  @ParameterizedTest
  @MethodSource("solvers")
  void unpatternedSheet(Method method, BackendChoice backend) {
    for (Polarization polarization : Polarization.values()) {
      for (double degrees : new double[] {0, 35, 89.99}) {
        double cosine = Math.cos(Math.toRadians(degrees));
        double above = admittance(polarization, 3, Math.sqrt(3) * cosine);
        double below = admittance(polarization, 4, Math.sqrt(1 + 3 * cosine * cosine));
        Complex field =
            new Complex(2 * above, 0).dividedBy(GRAPHENE.at(2).plus(new Complex(above + below, 0)));
        Problem problem = lit(between(8, Sheet.of(GRAPHENE)), polarization, degrees);
        Spectrum spectrum = solve(backend, by(method).withModes(16), problem, 2);
        assertThat(spectrum.reflectance()[0])
            .isCloseTo(field.minus(Complex.ONE).absSquared(), within(1e-11));
        assertThat(spectrum.transmittance()[0])
            .isCloseTo(below / above * field.absSquared(), within(1e-11));
      }
    }
  }

  /**
   * Salisbury's screen: σ̂ = 1 a quarter wave above a mirror absorbs all, and half a wave above,
   * none.
   */
  @ParameterizedTest
  @MethodSource("solvers")
  void salisburyScreen(Method method, BackendChoice backend) {
    Structure screen =
        Structure.planar(
            Medium.halfSpace(1),
            Sheet.of(Conductivity.of(Complex.ONE)),
            film(4, 0, LIGHT_SPEED / 8),
            new Mirror());
    Spectrum spectrum = solve(backend, by(method), Problem.of(screen), 1, 2);
    assertThat(spectrum.absorbance()).containsExactly(new double[] {1, 0}, within(1e-13));
    assertThat(spectrum.transmittance()).containsOnly(0);
  }

  /** Fresnel's R = |(1 - n)/(1 + n)|² holds with gain too, for the n whose wave leaves. */
  @ParameterizedTest
  @MethodSource("solvers")
  void gainInTheLastMedium(Method method, BackendChoice backend) {
    Complex index = new Complex(1.5, -0.01);
    Medium amplifier = Medium.halfSpace(Permittivity.of(index.times(index)));
    Problem problem = Problem.of(Structure.planar(Medium.halfSpace(1), amplifier).allowingGain());
    double expected = Complex.ONE.minus(index).dividedBy(Complex.ONE.plus(index)).absSquared();
    Spectrum spectrum = solve(backend, by(method), problem, 3);
    assertThat(spectrum.reflectance()[0]).isCloseTo(expected, within(1e-14));
    assertThat(spectrum.transmittance()[0]).isCloseTo(1 - expected, within(1e-14));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void vanishingGainChangesNothing(Method method, BackendChoice backend) {
    SolverSettings settings = by(method).withModes(32).withOrder(4);
    for (Polarization polarization : Polarization.values()) {
      Spectrum passive =
          solve(backend, settings, lit(Fixtures.amplifying(0), polarization, 20), 3, 11);
      Spectrum active =
          solve(backend, settings, lit(Fixtures.amplifying(1e-11), polarization, 20), 3, 11);
      assertThat(Fixtures.distance(passive, active)).isLessThan(1e-8);
    }
  }

  /**
   * As ε → 0 a slab's matrix at normal incidence becomes [1, -ik₀h; 0, 1], so between two media of
   * index n it has R = x²/(1 + x²), with x = nk₀h/2.
   */
  @ParameterizedTest
  @MethodSource("solvers")
  void filmOfVanishingPermittivity(Method method, BackendChoice backend) {
    double x = Math.sqrt(11.7) * Math.PI * 3 / LIGHT_SPEED;
    Medium silicon = Medium.halfSpace(11.7);
    for (Polarization polarization : Polarization.values()) {
      for (double small : new double[] {0, 1e-25, -2e-16, 1e-14}) {
        for (double loss : new double[] {0, 1e-18}) {
          Structure slab = Structure.planar(silicon, Fixtures.film(small, loss, 1), silicon);
          assertThat(solve(backend, by(method), lit(slab, polarization, 0), 3).reflectance()[0])
              .isCloseTo(x * x / (1 + x * x), within(1e-13));
        }
      }
    }
  }

  /** Airy's formula for a lossless slab in vacuum: T = 1/(1 + ((n² - 1)/2n)² sin²(nk₀h)). */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 3, 525})
  void slabFromOneNanometreToAWafer(double micrometres) {
    double sine = Math.sin(3.4 * 2 * Math.PI * 7 / LIGHT_SPEED * micrometres);
    double expected = 1 / (1 + Math.pow((3.4 * 3.4 - 1) / 6.8 * sine, 2));
    Structure slab =
        Structure.planar(Medium.halfSpace(1), film(3.4 * 3.4, 0, micrometres), Medium.halfSpace(1));
    for (BackendChoice backend : List.of(BackendChoice.SCALAR, BackendChoice.VECTOR)) {
      assertThat(solve(backend, by(Method.AUTO), Problem.of(slab), 7).transmittance()[0])
          .isCloseTo(expected, within(1e-12));
    }
  }

  /**
   * An isolated step ribbon resonates where the plasmon's wavenumber times w/2 is an eigenvalue of
   * the half-Laplacian on (-1, 1), which are known to these digits.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1.1577738, 4.3168010})
  void quasiStaticResonances(double eigenvalue) {
    double halfWidth = 0.0005;
    double terahertz = 1;
    // In vacuum the plasmon has α = 2k₀/|σ̂|. Neighbours shift it by about fill².
    double resonant = 2 * (2 * Math.PI * terahertz / LIGHT_SPEED) * halfWidth / eigenvalue;
    double[] absorbances =
        DoubleStream.of(1 - 1e-3, 1, 1 + 1e-3)
            .map(
                detuning -> {
                  Conductivity conductivity =
                      Conductivity.of(new Complex(1e-4, detuning).times(resonant));
                  Sheet ribbon = Sheet.of(conductivity).withEnvelope(Envelope.step(0.005));
                  Structure sparse =
                      Structure.periodic(
                          Length.micrometres(400 * halfWidth),
                          Medium.halfSpace(1),
                          ribbon,
                          Medium.halfSpace(1));
                  return solve(by(Method.AUTO).withTolerance(1e-10), Problem.of(sparse), terahertz)
                      .absorbance()[0];
                })
            .toArray();
    assertThat(absorbances[1]).isGreaterThan(50 * Math.max(absorbances[0], absorbances[2]));
  }

  /**
   * From an independent NumPy implementation. At 30 THz, bases of 40 and 56 functions agree on
   * 1.1e-3.
   */
  @ParameterizedTest
  @CsvSource({"3, 0.35097143, 1e-8", "30, 9.61179e-4, 1e-9"})
  void stepRibbons(double terahertz, double absorbance, double digits) {
    Problem problem = Problem.of(between(8, graphene(Envelope.step(0.5))));
    for (double tolerance : new double[] {1e-5, 1e-10}) {
      Spectrum spectrum = solve(by(Method.AUTO).withTolerance(tolerance), problem, terahertz);
      assertThat(spectrum.absorbance()[0]).isCloseTo(absorbance, within(digits + tolerance));
      assertThat(spectrum.status(0)).isEqualTo(Status.OK);
    }
  }

  private static double admittance(Polarization polarization, double permittivity, double normal) {
    return polarization == Polarization.TM ? permittivity / normal : normal;
  }
}
