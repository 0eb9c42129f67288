package org.hopesolver.internal.casefile.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.model.Dispersion;
import org.jspecify.annotations.Nullable;

/** A measured index, permittivity or conductivity, over the band where both its parts are known. */
public final class Material {
  private static final Pattern YAML_DATA = Pattern.compile("(?im)^DATA *: *\\n\\s*-");

  private final TableQuantity quantity;
  private final Curve real;
  private final Curve imaginary;
  private final Band band;
  private final double[] knots;
  private final Dispersion response;

  /** Joins two parts, which may have different rows; a missing imaginary part is zero. */
  Material(TableQuantity quantity, Curve real, @Nullable Curve imaginary) {
    this(quantity, real, imaginary, null);
  }

  /** Where there is a formula, it gives the real part, and {@code real} only its range. */
  Material(
      TableQuantity quantity,
      Curve real,
      @Nullable Curve imaginary,
      @Nullable IndexFormula formula) {
    this.quantity = quantity;
    this.real = real;
    this.imaginary = imaginary == null ? real : imaginary;
    if (real.byWavelength() != this.imaginary.byWavelength()) {
      throw new IllegalArgumentException(
          "one part is given by wavelength and the other is not; give both in the same way");
    }
    band = real.band().overlap(this.imaginary.band());
    knots = sharedKnots(real.knots(), this.imaginary.knots());
    double[] reals = Arrays.stream(knots).map(real::at).toArray();
    double[] imaginaries =
        imaginary == null
            ? new double[knots.length]
            : Arrays.stream(knots).map(imaginary::at).toArray();
    Dispersion table =
        real.byWavelength()
            ? Dispersion.linearInWavelength(knots, reals, imaginaries)
            : Dispersion.linearInFrequency(knots, reals, imaginaries);
    response = formula == null ? table : formula.withExtinctionOf(table);
  }

  /**
   * Reads a refractiveindex.info file or a table.
   *
   * @param expected what the case asks for; an index and a permittivity stand in for each other
   */
  public static Material read(String fileName, String text, TableQuantity expected) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (!name.endsWith(".yml") && !name.endsWith(".yaml") && !YAML_DATA.matcher(text).find()) {
      return SpectralTable.read(text, expected);
    }
    if (expected.measure() == TableQuantity.CONDUCTIVITY) {
      throw new IllegalArgumentException(
          "a sheet's conductivity is not read from YAML; give a table headed " + expected.header());
    }
    return MaterialYaml.read(text);
  }

  /** Returns what {@link #response} gives. */
  public TableQuantity quantity() {
    return quantity;
  }

  /** Returns n + ik, ε or σ̂. */
  public Dispersion response() {
    return response;
  }

  /**
   * Throws, with the range, unless it is known throughout a band that a case gives in a measure.
   */
  public void requireKnown(Band used, Spectral measure) {
    if (!band.covers(used)) {
      String converted = measure == real.spectral() ? "" : " (" + band.in(measure) + ")";
      throw new IllegalArgumentException(
          "it covers "
              + band.in(real.spectral())
              + converted
              + ", but the case asks for "
              + used.in(measure)
              + "; a table is never extrapolated, so narrow the sweep or use wider data");
    }
    for (Curve part : List.of(real, imaginary)) {
      part.requireSingleValued(used);
    }
  }

  /** Returns the rows within a band and then its ends, in THz: the extremes lie among them. */
  public double[] corners(Band used) {
    DoubleStream inside =
        Arrays.stream(knots)
            .map(real::convert)
            .filter(f -> f > used.lowest() && f < used.highest());
    return DoubleStream.concat(inside, DoubleStream.of(used.lowest(), used.highest())).toArray();
  }

  /** Returns the line whose loss, or whose real part for a conductivity, is nearest a frequency. */
  public int lineNearest(double terahertz) {
    return (quantity == TableQuantity.CONDUCTIVITY ? real : imaginary).lineNearest(terahertz);
  }

  /** Returns the knots of both parts where both are known. Straight lines between them stay so. */
  private static double[] sharedKnots(double[] one, double[] other) {
    double first = Math.max(one[0], other[0]);
    double last = Math.min(one[one.length - 1], other[other.length - 1]);
    double[] all = Arrays.copyOf(one, one.length + other.length);
    System.arraycopy(other, 0, all, one.length, other.length);
    Arrays.sort(all);
    int count = 0;
    for (double knot : all) {
      if (knot >= first && knot <= last && (count == 0 || knot > all[count - 1])) {
        all[count++] = knot;
      }
    }
    return Arrays.copyOf(all, count);
  }
}
