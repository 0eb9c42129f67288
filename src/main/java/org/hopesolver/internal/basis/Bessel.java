package org.hopesolver.internal.basis;

import org.hopesolver.internal.optics.MutableComplex;

/**
 * The Bessel functions J_(n+λ)(t)/t^λ for all n up to a count at once, for λ = 1/2, 1 or 2. They
 * are the transforms of the basis functions.
 *
 * <p>See "The edge basis" in docs/mathematics.md.
 */
public final class Bessel {
  /** From here on Hankel's expansion reaches double precision for orders up to 3. */
  static final double LARGE_ARGUMENT = 25;

  private Bessel() {}

  /** Returns J_(n+λ)(t)/t^λ for n from 0 up to {@code count}, at t ≥ 0. */
  public static double[] scaledRun(double lambda, double t, int count) {
    if (t < Math.max(LARGE_ARGUMENT, count)) {
      return downward(lambda, t, count);
    }
    double[][] amplitude = hankelAmplitudes(lambda, t, count);
    double cosine = Math.cos(t);
    double sine = Math.sin(t);
    double[] values = amplitude[0];
    for (int n = 0; n < count; n++) {
      values[n] = values[n] * cosine - amplitude[1][n] * sine;
    }
    return values;
  }

  /**
   * Returns Re and Im of H⁽¹⁾_(n+λ)(t) exp(-it)/t^λ, which do not oscillate. The upward recurrence
   * is stable for the t above {@link #LARGE_ARGUMENT} and {@code count} that this takes.
   */
  public static double[][] hankelAmplitudes(double lambda, double t, int count) {
    double[][] parts = new double[2][Math.max(2, count)];
    double scale = Math.sqrt(2 / (Math.PI * t)) / Math.pow(t, lambda);
    MutableComplex term = new MutableComplex();
    for (int n = 0; n < 2; n++) {
      double order = n + lambda;
      double phase = -(order / 2 + 0.25) * Math.PI;
      term.set(scale * Math.cos(phase), scale * Math.sin(phase));
      for (int k = 1; term.size() > 1e-18 * scale; k++) {
        parts[0][n] += term.real;
        parts[1][n] += term.imaginary;
        term.multiply(0, (4 * order * order - (2.0 * k - 1) * (2 * k - 1)) / (8 * k * t));
      }
    }
    for (double[] part : parts) {
      for (int n = 2; n < count; n++) {
        part[n] = 2 * (n - 1 + lambda) / t * part[n - 1] - part[n - 2];
      }
    }
    return parts;
  }

  /**
   * Runs the recurrence downward from an arbitrary value well past n = t, which is Miller's method.
   * That gives J up to a common factor, which Σ_k (λ + 2k) Γ(λ + k)/k! · J_(λ+2k)(t) = (t/2)^λ
   * fixes.
   */
  private static double[] downward(double lambda, double argument, int count) {
    double t = Math.max(argument, 1e-30);
    double turning = Math.max(count, t);
    int start = (int) (turning + 16 + 12 * Math.cbrt(turning));
    double[] values = new double[start + 2];
    values[start] = 1e-200;
    for (int n = start; n > 0; n--) {
      values[n - 1] = 2 * (n + lambda) / t * values[n] - values[n + 1];
      if (Math.abs(values[n - 1]) > 1e100) {
        for (int above = n - 1; above <= start; above++) {
          values[above] *= 1e-200;
        }
      }
    }
    double sum = 0;
    double coefficient = lambda == 0.5 ? Math.sqrt(Math.PI) : 1;
    for (int k = 0; 2 * k <= start; k++) {
      sum += (lambda + 2 * k) * coefficient * values[2 * k];
      coefficient *= (lambda + k) / (k + 1);
    }
    double scale = Math.pow(2, -lambda) / sum;
    double[] run = new double[count];
    for (int n = 0; n < count; n++) {
      run[n] = values[n] * scale;
    }
    return run;
  }
}
