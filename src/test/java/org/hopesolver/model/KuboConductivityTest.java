package org.hopesolver.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.model.Constants.BOLTZMANN_ELECTRONVOLTS_PER_KELVIN;
import static org.hopesolver.model.Constants.FINE_STRUCTURE;
import static org.hopesolver.model.Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ;

import java.util.Random;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;

class KuboConductivityTest {
  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(20, 0, 1);

  private static Complex kubo(double level, double damping, double kelvin, double photon) {
    return Conductivity.kubo(new Energy(level), new Energy(damping), kelvin)
        .at(photon / PLANCK_ELECTRONVOLTS_PER_TERAHERTZ);
  }

  private static Complex integral(DoubleFunction<Complex> integrand, double from, double width) {
    Complex sum = Complex.ZERO;
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      sum =
          sum.plus(integrand.apply(from + width * RULE.getPoint(node)).times(RULE.getWeight(node)));
    }
    return sum.times(width);
  }

  /** The defining integral, in panels that shrink towards the Fermi edge and the photon's pole. */
  private static Complex byQuadrature(double level, double damping, double kelvin, double photon) {
    double thermal = BOLTZMANN_ELECTRONVOLTS_PER_KELVIN * kelvin;
    Complex omega = new Complex(photon, damping);
    DoubleFunction<Complex> integrand =
        energy -> {
          double occupation =
              1 / (1 + Math.exp((-energy - level) / thermal))
                  - 1 / (1 + Math.exp((energy - level) / thermal));
          Complex poles =
              new Complex(photon - 2 * energy, damping)
                  .times(new Complex(photon + 2 * energy, damping));
          return omega.dividedBy(poles).times(occupation);
        };
    Complex sum = Complex.ZERO;
    for (double energy = 0; energy < 1e17; ) {
      double width =
          Math.min(Math.abs(energy - level) + thermal, Math.abs(energy - photon / 2) + damping) / 3;
      sum = sum.plus(integral(integrand, energy, width));
      energy += width;
    }
    double weight = 2 * thermal * Math.log(2 * Math.cosh(level / (2 * thermal)));
    return sum.plus(new Complex(weight, 0).dividedBy(omega))
        .times(new Complex(0, 4 * FINE_STRUCTURE));
  }

  @Test
  void itEqualsTheDefiningIntegral() {
    Random random = new Random(11);
    for (int trial = 0; trial < 200; trial++) {
      double level = trial % 10 == 0 ? 0 : 0.6 * random.nextDouble();
      double damping = Math.pow(10, -3 + 2 * random.nextDouble());
      double kelvin = Math.pow(10, 1 + 2.5 * random.nextDouble());
      double photon = Math.pow(10, -3 + 3.5 * random.nextDouble());
      Complex expected = byQuadrature(level, damping, kelvin, photon);

      assertThat(kubo(-level, damping, kelvin, photon).minus(expected).abs())
          .isLessThan(1e-13 * expected.abs());
    }
  }

  @Test
  void withoutDampingTheLossIsTheUniversalOneTimesTheOccupation() {
    // Falkovsky, J. Phys. Conf. Ser. 129, 012004 (2008): πα sinh(ħω/2kT)/(cosh(E_F/kT) +
    // cosh(ħω/2kT)).
    double thermal = BOLTZMANN_ELECTRONVOLTS_PER_KELVIN * 300;
    for (double level : new double[] {0, 0.03, 0.4, 1}) {
      for (double photon = 1e-6; photon < 4; photon *= 1.1) {
        double half = photon / (2 * thermal);
        double occupation = Math.sinh(half) / (Math.cosh(level / thermal) + Math.cosh(half));
        Complex conductivity = kubo(level, 0, 300, photon);
        assertThat(conductivity.real())
            .isNotNegative()
            .isCloseTo(Math.PI * FINE_STRUCTURE * occupation, within(1e-13 * conductivity.abs()));
      }
    }
  }

  @Test
  void atZeroKelvinItIsAStepAndALogarithm() {
    // Falkovsky, as above: α[4iE_F/ħω + πθ(ħω - 2E_F) + i ln|(ħω - 2E_F)/(ħω + 2E_F)|].
    for (double photon : new double[] {0.01, 0.79, 0.81, 3}) {
      double logarithm = Math.log(Math.abs(photon - 0.8) / (photon + 0.8));
      Complex expected =
          new Complex(photon > 0.8 ? Math.PI : 0, 1.6 / photon + logarithm).times(FINE_STRUCTURE);
      for (double kelvin : new double[] {0, 1e-9}) {
        assertThat(kubo(0.4, 0, kelvin, photon).minus(expected).abs())
            .isLessThan(1e-13 * expected.abs());
      }
    }
  }

  @Test
  void theBareThresholdStaysFinite() {
    Energy level = new Energy(PLANCK_ELECTRONVOLTS_PER_TERAHERTZ * 50);
    assertThat(Conductivity.kubo(level, new Energy(0), 0).at(100).abs()).isBetween(0.1, 1.0);
  }
}
