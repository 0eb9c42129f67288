package org.hopesolver.internal.basis.disc;

import java.util.Arrays;
import org.hopesolver.internal.basis.Bessel;
import org.hopesolver.internal.basis.TailQuadrature;

/**
 * The radial factors of the transforms on the unit disc: J_(n + ν)(t)/t^(ν + 1) for n from 1 on. A
 * current that goes as the power ν of the distance from the edge has those of that ν.
 *
 * @param edgeExponent ν: 0 or 1/2
 * @param degrees the highest n
 */
record Radial(double edgeExponent, int degrees) implements TailQuadrature.Transforms {
  /** Γ(n/2), as far as a double holds it. */
  private static final double[] HALF_GAMMAS = halfGammas();

  @Override
  public double[] transforms(double argument) {
    double t = Math.max(argument, 1e-20);
    return fromRun(Bessel.scaledRun(lambda(), t, degrees + 1), t);
  }

  @Override
  public double[][] transformAmplitudes(double t) {
    double[][] parts = Bessel.hankelAmplitudes(lambda(), t, degrees + 1);
    return new double[][] {fromRun(parts[0], t), fromRun(parts[1], t)};
  }

  /**
   * Returns ∫ t dt of the product of two factors, by the formula of Weber and Schafheitlin (DLMF
   * 10.22.57).
   */
  static double overlap(double exponent, int degree, double otherExponent, int otherDegree) {
    double power = exponent + otherExponent + 1;
    double sum = degree + exponent + otherDegree + otherExponent;
    double gap = degree + exponent - otherDegree - otherExponent;
    return gamma(power)
        * gamma((sum - power + 1) / 2)
        / gamma((sum + power + 1) / 2)
        / (Math.pow(2, power) * gamma((power + 1 + gap) / 2) * gamma((power + 1 - gap) / 2));
  }

  private double lambda() {
    return edgeExponent == 0 ? 1 : 0.5;
  }

  /** Returns the factors by n - 1, from a run of J_(n + λ)/t^λ. */
  private double[] fromRun(double[] run, double t) {
    double[] values = new double[degrees];
    Arrays.setAll(values, index -> edgeExponent == 0 ? run[index] : run[index + 1] / t);
    return values;
  }

  /** Returns Γ(x) for a multiple of 1/2. It is infinite at its poles. */
  private static double gamma(double x) {
    double value = 1;
    double shifted = x;
    for (; shifted <= 0; shifted++) {
      value /= shifted;
    }
    return value * HALF_GAMMAS[(int) (2 * shifted)];
  }

  private static double[] halfGammas() {
    double[] values = new double[340];
    values[1] = Math.sqrt(Math.PI);
    values[2] = 1;
    for (int twice = 3; twice < values.length; twice++) {
      values[twice] = (twice / 2.0 - 1) * values[twice - 2];
    }
    return values;
  }
}
