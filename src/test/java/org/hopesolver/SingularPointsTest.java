package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.Fixtures.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Where an admittance or an impedance is infinite, results stay finite and meet their neighbours'.
 */
class SingularPointsTest {
  /** With this period, λ/d is exactly 1 at 1 THz. */
  private static final Length PERIOD =
      Length.micrometres(Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ);

  private static final Conductivity SHEET = Conductivity.of(new Complex(0.3, 1.5));

  static Stream<Arguments> solvers() {
    List<Arguments> solvers = new ArrayList<>();
    for (Method method : List.of(Method.HOPE, Method.COLLOCATION, Method.KRYLOV, Method.GALERKIN)) {
      Envelope envelope = method == Method.GALERKIN ? Envelope.step(0.4) : Envelope.sinusoidal(0.3);
      SolverSettings settings = method == Method.KRYLOV ? by(method) : by(method).withModes(32);
      for (BackendChoice backend : List.of(BackendChoice.SCALAR, BackendChoice.VECTOR)) {
        for (Polarization polarization : Polarization.values()) {
          solvers.add(
              Arguments.of(
                  settings.withTolerance(1e-8),
                  Sheet.of(SHEET).withEnvelope(envelope),
                  backend,
                  polarization));
        }
      }
    }
    return solvers.stream();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void rayleighAnomaly(
      SolverSettings settings, Sheet sheet, BackendChoice backend, Polarization polarization) {
    for (double below : new double[] {1, 4}) {
      Structure structure =
          Structure.periodic(PERIOD, Medium.halfSpace(1), sheet, Medium.halfSpace(below));
      // The powers have a square-root cusp there.
      assertContinuous(
          solve(backend, settings, lit(structure, polarization, 0), 1, 1 - 1e-14, 1 + 1e-14), 1e-5);
    }
  }

  /**
   * The first order meets a grounded slab's mode: Y of the vacuum plus Y of the shorted slab is 0.
   */
  @ParameterizedTest
  @MethodSource("solvers")
  void guidedMode(
      SolverSettings settings, Sheet sheet, BackendChoice backend, Polarization polarization) {
    double terahertz = 1 / Math.sqrt(2);
    // With ε = 3 and α² = 2, γ is 1 inside and i outside, so tan k₀h is -1 in TE and 3 in TM.
    double phase = polarization == Polarization.TE ? 3 * Math.PI / 4 : Math.atan(3);
    double thickness =
        phase * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / (2 * Math.PI * terahertz);
    Structure structure =
        Structure.periodic(PERIOD, Medium.halfSpace(1), sheet, film(3, 0, thickness), new Mirror());
    Problem problem = lit(structure, polarization, 0);
    assertContinuous(
        solve(
            backend,
            settings,
            problem,
            terahertz,
            terahertz - 1e-8,
            terahertz + 1e-8,
            Math.nextUp(terahertz),
            Math.nextDown(terahertz)),
        1e-5);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void totalInternalReflection(
      SolverSettings settings, Sheet sheet, BackendChoice backend, Polarization polarization) {
    Structure prism = Structure.periodic(PERIOD, Medium.halfSpace(4), sheet, Medium.halfSpace(1));
    Spectrum beyond = solve(backend, settings, lit(prism, polarization, 60), 0.1);
    assertThat(beyond.transmittance()[0]).isZero();
    assertThat(beyond.absorbance()[0]).isBetween(0.01, 0.9);
    Spectrum critical = solve(backend, settings, lit(prism, polarization, 30), 0.1);
    assertThat(
            distance(critical, solve(backend, settings, lit(prism, polarization, 30 + 1e-12), 0.1)))
        .isLessThan(1e-5);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void filmAtItsPlasmaFrequency(
      SolverSettings settings, Sheet sheet, BackendChoice backend, Polarization polarization) {
    Permittivity plasma = terahertz -> new Complex(1 - 0.25 / (terahertz * terahertz), 0);
    Structure structure =
        Structure.periodic(
            PERIOD,
            Medium.halfSpace(1),
            sheet,
            film(2, 0, 60),
            Medium.film(plasma, Length.micrometres(20)),
            Medium.halfSpace(1));
    assertContinuous(
        solve(
            backend,
            settings,
            lit(structure, polarization, 0),
            0.5,
            Math.nextUp(0.5),
            0.5 - 1e-9,
            0.5 + 1e-9),
        1e-7);
  }

  /** Just above an undamped resonance ε is negative without bound, which is a perfect conductor. */
  @Test
  void anUndampedResonanceIsAMirror() {
    Energy resonance = new Energy(3 * Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ);
    Permittivity pole = Permittivity.of(2).plusLorentz(1, resonance, new Energy(0));
    Structure surface = Structure.planar(Medium.halfSpace(1), Medium.halfSpace(pole));
    assertThat(solve(by(Method.AUTO), Problem.of(surface), 3).reflectance()[0])
        .isCloseTo(1, within(1e-14));
  }

  /** Every surface reflects all light that grazes it, and 1 - R goes as cos θ. */
  @ParameterizedTest
  @MethodSource("solvers")
  void grazingIncidence(
      SolverSettings settings, Sheet sheet, BackendChoice backend, Polarization polarization) {
    Structure structure =
        Structure.periodic(PERIOD, Medium.halfSpace(1), sheet, Medium.halfSpace(4));
    double near =
        1 - solve(backend, settings, lit(structure, polarization, 90 - 1e-3), 0.3).reflectance()[0];
    double nearer =
        1 - solve(backend, settings, lit(structure, polarization, 90 - 1e-6), 0.3).reflectance()[0];
    assertThat(near / nearer).isCloseTo(1000, withinPercentage(0.1));
  }

  private static void assertContinuous(Spectrum spectrum, double allowed) {
    assertThat(spectrum.count(Status.OK) + spectrum.count(Status.FIXED)).isEqualTo(spectrum.size());
    assertThat(spectrum.reflectance())
        .containsOnly(new double[] {spectrum.reflectance()[0]}, within(allowed));
    assertThat(spectrum.absorbance())
        .containsOnly(new double[] {spectrum.absorbance()[0]}, within(allowed));
  }
}
