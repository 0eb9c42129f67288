package org.hopesolver.internal.casefile.table;

import java.util.Arrays;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Dispersion;

/** The nine formulas for n(λ), with λ in µm, of refractiveindex.info's "Dispersion formulas". */
final class IndexFormula {
  /** The most coefficients that each formula has. */
  private static final int[] COUNTS = {17, 17, 17, 17, 11, 11, 6, 4, 6};

  private static final double HERZBERGER_POLE = 0.028;

  private final int number;

  /** C₁, C₂, …, with zeros for those left out. */
  private final double[] c;

  IndexFormula(int number, double[] coefficients, int line) {
    int count = COUNTS[number - 1];
    // The first six are sums, which take any number of further pairs.
    if (coefficients.length == 0 || (number > 6 && coefficients.length > count)) {
      throw new LineException(
          line, "formula %d takes from 1 to %d coefficients; check them".formatted(number, count));
    }
    this.number = number;
    this.c = Arrays.copyOf(coefficients, Math.max(count, coefficients.length | 1));
  }

  /** Returns n. Where the formula makes n² negative, as in a phonon band, it returns -√(-n²). */
  private double at(double wavelength) {
    double square = wavelength * wavelength;
    return switch (number) {
      case 1, 2 -> signedRoot(1 + c[0] + poles(square));
      case 3 -> signedRoot(c[0] + powers(wavelength, 1));
      case 4 ->
          signedRoot(
              c[0] + powerPole(wavelength, 1) + powerPole(wavelength, 5) + powers(wavelength, 9));
      case 5 -> c[0] + powers(wavelength, 1);
      case 6 -> 1 + c[0] + poles(square);
      case 7 -> {
        double pole = 1 / (square - HERZBERGER_POLE);
        yield c[0]
            + pole * (c[1] + pole * c[2])
            + square * (c[3] + square * (c[4] + square * c[5]));
      }
      case 8 -> {
        // (n² - 1)/(n² + 2).
        double ratio = c[0] + quotient(c[1] * square, square - c[2]) + c[3] * square;
        yield signedRoot((1 + 2 * ratio) / (1 - ratio));
      }
      default -> {
        double shift = wavelength - c[4];
        yield signedRoot(
            c[0] + quotient(c[1], square - c[2]) + quotient(c[3] * shift, shift * shift + c[5]));
      }
    };
  }

  /**
   * Returns n + ik, with n from this formula, and k and the range from a table. A negative n² adds
   * its root to k.
   */
  Dispersion withExtinctionOf(Dispersion table) {
    return new Dispersion() {
      @Override
      public Complex at(double terahertz) {
        double[] real = new double[1];
        double[] imaginary = new double[1];
        fill(new double[] {terahertz}, 0, 1, real, imaginary);
        return new Complex(real[0], imaginary[0]);
      }

      @Override
      public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
        table.fill(terahertz, from, to, real, imaginary);
        for (int i = from; i < to; i++) {
          double index = atFrequency(terahertz[i]);
          boolean evanescent = index < 0 && givesSquare();
          real[i] = evanescent ? 0 : index;
          imaginary[i] -= evanescent ? index : 0;
        }
      }
    };
  }

  /** Returns whether the formula is one for n², and not for n. */
  private boolean givesSquare() {
    return number < 5 || number > 7;
  }

  private static double signedRoot(double square) {
    return Math.copySign(Math.sqrt(Math.abs(square)), square);
  }

  private double atFrequency(double terahertz) {
    return at(Spectral.WAVELENGTH.fromTerahertz(terahertz));
  }

  /** Sums Sellmeier's Cλ²/(λ² - D²) or Cλ²/(λ² - D), or the gases' C/(D - 1/λ²). */
  private double poles(double square) {
    double sum = 0;
    for (int i = 1; i < c.length; i += 2) {
      double pole = c[i + 1];
      sum +=
          number == 6
              ? quotient(c[i], pole - 1 / square)
              : quotient(c[i] * square, square - (number == 1 ? pole * pole : pole));
    }
    return sum;
  }

  /** Sums Cλ^D over the pairs from an index on. */
  private double powers(double wavelength, int first) {
    double sum = 0;
    for (int i = first; i < c.length; i += 2) {
      sum += c[i] == 0 ? 0 : c[i] * Math.pow(wavelength, c[i + 1]);
    }
    return sum;
  }

  /** Returns Cλ^D/(λ² - E^F) for the four coefficients from an index on. */
  private double powerPole(double wavelength, int first) {
    return quotient(
        c[first] * Math.pow(wavelength, c[first + 1]),
        wavelength * wavelength - Math.pow(c[first + 2], c[first + 3]));
  }

  /** A term that is left out adds nothing, even on what would be its pole. */
  private static double quotient(double numerator, double denominator) {
    return numerator == 0 ? 0 : numerator / denominator;
  }
}
