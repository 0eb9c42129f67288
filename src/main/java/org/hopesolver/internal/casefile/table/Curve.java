package org.hopesolver.internal.casefile.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.casefile.text.Spectral;

/** A real or an imaginary part of a material, over µm of wavelength or THz of frequency. */
final class Curve {
  /** How far, relatively, a change of units may move a point off a row. */
  private static final double ROUNDING = 1e-12;

  /**
   * A row whose value is not the file's.
   *
   * @param firstLine the first of the rows that were averaged into it, and {@code line} the last
   * @param change how far apart those rows were, or how far below 0 it was
   * @param reach the frequencies whose values depend on it
   */
  record Mend(int firstLine, int line, double change, Band reach) {}

  private final Spectral spectral;
  private final Samples rows;
  private final double[] knots;
  private final List<Mend> averaged = new ArrayList<>();
  private final List<Mend> zeroed = new ArrayList<>();

  /**
   * Takes at least one row, whose x is as {@link #abscissaOf} returns it. Rows with the same x are
   * averaged, since published tables round their wavelengths.
   */
  Curve(Spectral spectral, Samples given) {
    this.spectral = spectral;
    Samples sorted = given.sorted();
    knots =
        IntStream.range(0, sorted.size())
            .filter(row -> row == 0 || sorted.x(row) > sorted.x(row - 1))
            .mapToDouble(sorted::x)
            .toArray();
    rows = new Samples();
    double[] values = sorted.ys();
    for (int first = 0, end = 1; first < values.length; first = end++) {
      while (end < values.length && sorted.x(end) == sorted.x(first)) {
        end++;
      }
      DoubleSummaryStatistics group = Arrays.stream(values, first, end).summaryStatistics();
      double spread = group.getMax() - group.getMin();
      if (spread > 0) {
        averaged.add(
            new Mend(sorted.line(first), sorted.line(end - 1), spread, reachOf(rows.size())));
      }
      rows.add(
          sorted.x(first), spread > 0 ? group.getAverage() : values[first], sorted.line(first));
    }
  }

  /** Returns this loss with its negative rows as 0, if they are few enough to be noise. */
  Curve withoutNoise() {
    long balance = Arrays.stream(rows.ys()).mapToLong(value -> (long) Math.signum(value)).sum();
    if (balance <= 0 || Arrays.stream(rows.ys()).allMatch(value -> value >= 0)) {
      return this;
    }
    Samples passive = new Samples();
    IntStream.range(0, knots.length)
        .forEach(row -> passive.add(knots[row], Math.max(0, rows.y(row)), rows.line(row)));
    Curve curve = with(passive);
    for (int row = 0; row < knots.length; row++) {
      if (rows.y(row) < 0) {
        curve.zeroed.add(new Mend(rows.line(row), rows.line(row), -rows.y(row), reachOf(row)));
      }
    }
    return curve;
  }

  /** Returns this curve with the value 0 wherever only another one has rows. */
  Curve paddedTo(Curve other) {
    int last = knots.length - 1;
    Samples padded = new Samples();
    double before = knots[0] * (1 - ROUNDING);
    if (other.knots[0] < before) {
      padded.add(other.knots[0], 0, rows.line(0));
      padded.add(before, 0, rows.line(0));
    }
    IntStream.rangeClosed(0, last)
        .forEach(row -> padded.add(knots[row], rows.y(row), rows.line(row)));
    double after = knots[last] * (1 + ROUNDING);
    if (other.knots[other.knots.length - 1] > after) {
      padded.add(after, 0, rows.line(last));
      padded.add(other.knots[other.knots.length - 1], 0, rows.line(last));
    }
    return with(padded);
  }

  /** Returns the rows that stand for several with different values. */
  List<Mend> averaged() {
    return averaged;
  }

  /** Returns the rows that were negative. */
  List<Mend> zeroed() {
    return zeroed;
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

  /** Returns the abscissas, ascending. The array is shared. */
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

  private Curve with(Samples others) {
    Curve curve = new Curve(spectral, others);
    curve.averaged.addAll(averaged);
    curve.zeroed.addAll(zeroed);
    return curve;
  }

  /** Returns the frequencies strictly between a row's neighbours. */
  private Band reachOf(int row) {
    double before = row > 0 ? knots[row - 1] * (1 + ROUNDING) : knots[row] * (1 - ROUNDING);
    double after =
        row + 1 < knots.length ? knots[row + 1] * (1 - ROUNDING) : knots[row] * (1 + ROUNDING);
    return Band.between(convert(before), convert(after));
  }

  /** Returns the first row at or past an abscissa, or else the last row. */
  private int firstFrom(double abscissa) {
    int found = Arrays.binarySearch(knots, abscissa);
    return found >= 0 ? found : Math.min(-found - 1, knots.length - 1);
  }
}
