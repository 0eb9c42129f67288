package org.hopesolver.model;

import java.util.Arrays;

/** Samples joined by straight lines, in frequency or in wavelength, and never extrapolated. */
final class TabulatedResponse implements BulkDispersion, Permittivity, Conductivity {
  /** How far, relatively, a change of units may have moved a point past an end. */
  private static final double ROUNDING = 1e-12;

  private final boolean byWavelength;
  private final double[] knots;
  private final double[] reals;
  private final double[] imaginaries;

  /** Takes knots in µm where {@code byWavelength}, and otherwise in THz. */
  TabulatedResponse(boolean byWavelength, double[] knots, double[] real, double[] imaginary) {
    Checks.require(knots.length > 0, "the count of samples must be positive", 0);
    Checks.require(
        real.length == knots.length && imaginary.length == knots.length,
        "the count of real and of imaginary parts must be " + knots.length,
        real.length + " and " + imaginary.length);
    this.byWavelength = byWavelength;
    this.knots = knots.clone();
    this.reals = real.clone();
    this.imaginaries = imaginary.clone();
    for (int i = 0; i < knots.length; i++) {
      Checks.notNegative("a sample's frequency or wavelength", knots[i]);
      Checks.require(
          i == 0 || knots[i] > knots[i - 1], "each sample must lie above the last", knots[i]);
      Checks.finite("a real part", real[i]);
      Checks.finite("an imaginary part", imaginary[i]);
    }
  }

  @Override
  public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
    for (int i = from; i < to; i++) {
      double place = placeOf(terahertz[i]);
      int found = Arrays.binarySearch(knots, place);
      if (found >= 0) {
        real[i] = reals[found];
        imaginary[i] = imaginaries[found];
      } else {
        int right = -found - 1;
        int left = right - 1;
        double weight = (place - knots[left]) / (knots[right] - knots[left]);
        real[i] = reals[left] + weight * (reals[right] - reals[left]);
        imaginary[i] = imaginaries[left] + weight * (imaginaries[right] - imaginaries[left]);
      }
    }
  }

  private double placeOf(double terahertz) {
    double place =
        byWavelength ? Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / terahertz : terahertz;
    double first = knots[0];
    double last = knots[knots.length - 1];
    if (place >= first * (1 - ROUNDING) && place <= last * (1 + ROUNDING)) {
      return Math.min(Math.max(place, first), last);
    }
    String unit = byWavelength ? " um" : " THz";
    throw new IllegalArgumentException(
        "the table covers " + first + " to " + last + unit + ", but is asked for " + place + unit);
  }
}
