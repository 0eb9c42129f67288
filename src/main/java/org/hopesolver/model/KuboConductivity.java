package org.hopesolver.model;

/**
 * Graphene's intraband and interband conductivity at any temperature.
 *
 * <p>The intraband part is Drude's, with 2kT ln(2 cosh(E_F/2kT)) for |E_F|. The interband part
 * integrates 1 - f(E - |E_F|) - f(E + |E_F|), with f the Fermi function about zero. With the last
 * sign reversed, that is even in E and gives α{π + i[ψ(w₋/t) - ψ(w₊/t)]}, with ψ the digamma
 * function, t = 4πkT and w∓ = t/2 + Γ - i(ħω ∓ 2|E_F|). Working with w rather than w/t makes 0 K an
 * ordinary case. {@link MinorityCarriers} adds the remaining -2f(E + |E_F|).
 */
final class KuboConductivity implements BulkDispersion, Conductivity {
  /** B₂ₙ/2n, from n = 8 down to 1, of ψ(z) ~ ln z - 1/2z - Σ B₂ₙ/(2n z²ⁿ): DLMF 5.11.2. */
  private static final double[] SERIES = {
    -3617.0 / 8160, 1.0 / 12, -691.0 / 32760, 1.0 / 132, -1.0 / 240, 1.0 / 252, -1.0 / 120, 1.0 / 12
  };

  /** From this |z| on, the series is right to 2e-15. */
  private static final double SERIES_RADIUS = 7;

  private final DrudeConductivity intraband;
  private final MinorityCarriers minority;
  private final double threshold;
  private final double thermalStep;
  private final double broadening;

  KuboConductivity(Energy fermiLevel, Energy damping, double kelvin) {
    double thermal =
        Constants.BOLTZMANN_ELECTRONVOLTS_PER_KELVIN
            * Checks.notNegative("the temperature", kelvin);
    double level = Math.abs(fermiLevel.inElectronvolts());
    double excited = thermal > 0 ? 2 * thermal * Math.log1p(Math.exp(-level / thermal)) : 0;
    intraband = new DrudeConductivity(new Energy(level + excited), damping);
    minority = new MinorityCarriers(level, damping.inElectronvolts(), thermal);
    threshold = 2 * level;
    thermalStep = 4 * Math.PI * thermal;
    broadening = thermalStep / 2 + damping.inElectronvolts();
  }

  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    intraband.fill(terahertz, from, to, real, imaginary);
    for (int i = from; i < to; i++) {
      double photon = Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ * terahertz[i];
      addDigammas(photon, i, real, imaginary);
      minority.add(photon, i, real, imaginary);
      // Rounding must not turn a vanishing loss into gain.
      real[i] = Math.max(0, real[i]);
    }
  }

  /** Adds the closed form, with w₋ = width - i·below and w₊ = width - i·above. */
  private void addDigammas(double photon, int index, double[] real, double[] imaginary) {
    double below = photon - threshold;
    double above = photon + threshold;
    // With no broadening at all the threshold is a logarithmic pole: stay one rounding away.
    double width = below == 0 ? Math.max(broadening, Math.ulp(photon)) : broadening;
    double differenceReal = 0;
    double differenceImaginary = 0;
    double radius = SERIES_RADIUS * thermalStep;
    while (width * width + below * below < radius * radius) {
      // ψ(z) = ψ(z + 1) - 1/z.
      double near = thermalStep / (width * width + below * below);
      double far = thermalStep / (width * width + above * above);
      differenceReal += (far - near) * width;
      differenceImaginary += far * above - near * below;
      width += thermalStep;
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      // The series in u = 1/z, by Horner's rule in u².
      double offset = photon + sign * threshold;
      double scale = thermalStep / (width * width + offset * offset);
      double inverseReal = scale * width;
      double inverseImaginary = scale * offset;
      double squareReal = inverseReal * inverseReal - inverseImaginary * inverseImaginary;
      double squareImaginary = 2 * inverseReal * inverseImaginary;
      double sumReal = 0;
      double sumImaginary = 0;
      for (double coefficient : SERIES) {
        double shifted = sumReal + coefficient;
        sumReal = shifted * squareReal - sumImaginary * squareImaginary;
        sumImaginary = shifted * squareImaginary + sumImaginary * squareReal;
      }
      differenceReal += sign * (inverseReal / 2 + sumReal);
      differenceImaginary += sign * (inverseImaginary / 2 + sumImaginary);
    }
    double logModulus =
        Math.log((width * width + below * below) / (width * width + above * above)) / 2;
    // π - arg(w₋/w₊), taken directly since it is small below the threshold.
    double supplement = Math.atan2(2 * width * threshold, -(width * width + below * above));
    real[index] += Constants.FINE_STRUCTURE * (supplement - differenceImaginary);
    imaginary[index] += Constants.FINE_STRUCTURE * (logModulus + differenceReal);
  }
}
