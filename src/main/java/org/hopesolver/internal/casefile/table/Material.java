package org.hopesolver.internal.casefile.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.model.Dispersion;
import org.jspecify.annotations.Nullable;

/** A measured index, permittivity or conductivity, over the band where both its parts are known. */
public final class Material {
  private static final Pattern YAML_DATA = Pattern.compile("(?im)^DATA *: *\\n\\s*-");

  private static final String OFFER_ZERO =
      ". If it is transparent where its loss is not given, add missing_k = 0 beside file, within the braces";

  /** Rows for one point may differ by this share of the modulus of the value there. */
  private static final double WIDEST_SPREAD = 0.1;

  /**
   * What a file holds. The two parts may have different rows, and a missing imaginary part is zero.
   *
   * @param formula gives the real part, if there is one, and {@code real} then only its range
   * @param notes what the user should know of how the file was read
   */
  record Parts(
      TableQuantity quantity,
      Curve real,
      @Nullable Curve imaginary,
      @Nullable IndexFormula formula,
      List<String> notes) {}

  /**
   * What a case says of a file's loss.
   *
   * @param gainAllowed whether a negative loss is meant, and so is no noise
   * @param zeroWhereMissing whether a medium's loss is 0 where only the real part is given
   */
  public record Loss(boolean gainAllowed, boolean zeroWhereMissing) {}

  private final TableQuantity quantity;
  private final Curve real;
  private final Curve imaginary;
  private final Band band;
  private final double[] knots;
  private final Dispersion response;
  private final List<String> notes;

  private Material(Parts parts, TableQuantity expected, Loss loss) {
    quantity = parts.quantity();
    notes = parts.notes();
    // Off a tensor's diagonal, either sign is passive.
    boolean passive =
        !loss.gainAllowed() && expected != TableQuantity.XY && expected != TableQuantity.YX;
    boolean sheet = quantity == TableQuantity.CONDUCTIVITY;
    real = passive && sheet ? parts.real().withoutNoise() : parts.real();
    Curve imaginary = parts.imaginary();
    if (imaginary != null && !sheet) {
      imaginary = passive ? imaginary.withoutNoise() : imaginary;
      imaginary = loss.zeroWhereMissing() ? imaginary.paddedTo(real) : imaginary;
    }
    this.imaginary = imaginary == null ? real : imaginary;
    IndexFormula formula = parts.formula();
    if (real.byWavelength() != this.imaginary.byWavelength()) {
      throw new IllegalArgumentException(
          "one part is given by wavelength and the other is not; give both in the same way");
    }
    if (!real.band().meets(this.imaginary.band())) {
      throw new IllegalArgumentException(
          "its %s and its %s have no point in common; give both over one range%s"
              .formatted(quantity.part(false), quantity.part(true), sheet ? "" : OFFER_ZERO));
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
  public static Material read(String fileName, String text, TableQuantity expected, Loss loss) {
    return new Material(partsOf(fileName, text, expected), expected, loss);
  }

  private static Parts partsOf(String fileName, String text, TableQuantity expected) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (!name.endsWith(".yml") && !name.endsWith(".yaml") && !YAML_DATA.matcher(text).find()) {
      return SpectralTable.read(text, expected);
    }
    if (expected.measure() == TableQuantity.CONDUCTIVITY) {
      throw new IllegalArgumentException(
          "such a file holds no conductivity; "
              + SpectralTable.AS_THIN_FILM
              + ", or give a table headed "
              + expected.header());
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
    if (band.covers(used)) {
      return;
    }
    String asked =
        ", but the case asks for "
            + used.in(measure)
            + "; a table is never extrapolated, so narrow the sweep or use wider data";
    if (real.band().equals(imaginary.band())) {
      throw new IllegalArgumentException("it covers " + describe(band, measure) + asked);
    }
    boolean mendable = real.band().covers(used) && quantity != TableQuantity.CONDUCTIVITY;
    throw new IllegalArgumentException(
        "its %s covers %s and its %s %s %s%s%s"
            .formatted(
                quantity.part(false),
                describe(real.band(), measure),
                quantity.part(true),
                mendable ? "only" : "covers",
                describe(imaginary.band(), measure),
                asked,
                mendable ? OFFER_ZERO : ""));
  }

  private String describe(Band range, Spectral measure) {
    return range.in(real.spectral())
        + (measure == real.spectral() ? "" : " (" + range.in(measure) + ")");
  }

  /**
   * Returns what was mended where a spectrum uses it. A table stays usable away from its faults.
   *
   * @param hasPointIn tells whether any point of the spectrum lies in a band
   * @throws LineException where two rows for one point differ too much to be averaged
   */
  public List<String> warnings(Band used, Predicate<Band> hasPointIn) {
    List<String> warnings = new ArrayList<>(notes);
    Comparator<Curve.Mend> bySize = Comparator.comparingDouble(Curve.Mend::change);
    List<Curve.Mend> averaged =
        Stream.of(real, imaginary)
            .flatMap(part -> part.averaged().stream())
            .filter(row -> used.meets(row.reach()))
            .toList();
    averaged.forEach(row -> requireClose(row, used));
    averaged.stream()
        .max(bySize)
        .ifPresent(
            row ->
                warnings.add(
                    "rows with the same %s are averaged; lines %d and %d differ most, by %s. Remove one of each such pair to choose"
                        .formatted(
                            real.spectral().key(),
                            row.firstLine(),
                            row.line(),
                            Numerals.rounded(row.change()))));
    boolean sheet = quantity == TableQuantity.CONDUCTIVITY;
    (sheet ? real : imaginary)
        .zeroed().stream()
            .filter(row -> hasPointIn.test(row.reach()))
            .max(bySize)
            .ifPresent(
                row ->
                    warnings.add(
                        "a few rows have a negative %s, down to -%s on line %d, which is taken for noise and read as 0; put allow_gain = true at the top of the case if gain is meant"
                            .formatted(
                                quantity.part(!sheet),
                                Numerals.rounded(row.change()),
                                row.line())));
    return warnings;
  }

  private void requireClose(Curve.Mend row, Band used) {
    Band shared = used.overlap(row.reach());
    if (row.change()
        > WIDEST_SPREAD * response.at((shared.lowest() + shared.highest()) / 2).abs()) {
      throw new LineException(
          row.line(),
          "line %d has the same %s but another value, too different to average; remove one of the two rows"
              .formatted(row.firstLine(), real.spectral().key()));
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
