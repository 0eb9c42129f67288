package org.hopesolver.internal.casefile.table;

import java.util.Arrays;
import org.hopesolver.internal.casefile.text.Spectral;

/** A real or an imaginary part of a material, over µm of wavelength or THz of frequency. */
final class Curve {
  private final Spectral spectral;
  private final Samples rows;
  private final double[] knots;

  /** Takes at least one row, whose x is as {@link #abscissaOf} returns it. */
  Curve(Spectral spectral, Samples rows) {
    this.spectral = spectral;
    this.rows = rows.sorted();
    this.knots = this.rows.xs();
  }

  /** Returns µm for a wavelength, and THz for the other measures, which are linear in it. */
  static double abscissaOf(Spectral spectral, double value, Row row) {
    boolean byWavelength = spectral == Spectral.WAVELENGTH;
    double abscissa = byWavelength ? value : spectral.toTerahertz(value);
    if (abscissa < 0 || (byWavelength && abscissa == 0) || Double.isInfinite(abscissa)) {
      throw row.error("the " + spectral.key() + " must be positive and finite; remove the row");
    }
    return abscissa;
  }

  /** Returns the measure in which the table gives its points. */
  Spectral spectral() {
    return spectral;
  }

  boolean byWavelength() {
    return spectral == Spectral.WAVELENGTH;
  }

  /** Returns the abscissas, ascending, with repeats. The array is shared. */
  double[] knots() {
    return knots;
  }

  /** Turns an abscissa into THz, or THz into an abscissa: the map is its own inverse. */
  double convert(double value) {
    return byWavelength() ? spectral.toTerahertz(value) : value;
  }

  Band band() {
    return Band.between(convert(knots[0]), convert(knots[knots.length - 1]));
  }

  /** Returns the value at an abscissa within the range. */
  double at(double abscissa) {
    int right = firstFrom(abscissa);
    if (knots[right] == abscissa) {
      return rows.y(right);
    }
    double weight = (abscissa - knots[right - 1]) / (knots[right] - knots[right - 1]);
    return rows.y(right - 1) + weight * (rows.y(right) - rows.y(right - 1));
  }

  int lineNearest(double terahertz) {
    double abscissa = convert(terahertz);
    int right = firstFrom(abscissa);
    boolean left = right > 0 && abscissa - knots[right - 1] < knots[right] - abscissa;
    return rows.line(left ? right - 1 : right);
  }

  /**
   * Refuses two values for one point, where they would enter a band. Published tables with rounded
   * wavelengths have such rows, and stay usable away from them.
   */
  void requireSingleValued(Band used) {
    for (int index = 1; index < knots.length; index++) {
      if (rows.jumpsAt(index)) {
        double before = knots[Math.max(0, firstFrom(knots[index]) - 1)];
        double after = knots[firstFrom(Math.nextUp(knots[index]))];
        if (used.meets(Band.between(convert(before), convert(after)))) {
          throw new LineException(
              rows.line(index),
              "line %d has the same %s but another value; remove one of the two rows"
                  .formatted(rows.line(index - 1), spectral.key()));
        }
      }
    }
  }

  /** Returns the first row at or past an abscissa, or else the last row. */
  private int firstFrom(double abscissa) {
    int found = Arrays.binarySearch(knots, abscissa);
    int index = found >= 0 ? found : Math.min(-found - 1, knots.length - 1);
    while (index > 0 && knots[index - 1] >= abscissa) {
      index--;
    }
    return index;
  }
}
