package org.hopesolver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Status;

/**
 * Results in primitive arrays, one entry for each frequency. The arrays are its own storage, not
 * copies, so a caller can reuse them from one solve to the next.
 */
public final class Spectrum {
  /** The longest array that every JVM allows. */
  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private static final List<Status> STATUSES = List.of(Status.values());

  /** No status: the point has not been solved. */
  private static final byte UNSOLVED = -1;

  private final double[] reflectance;
  private final double[] transmittance;
  private final double[] absorbance;
  private final double[] error;
  private final byte[] statuses;
  private final Set<Detail> details;

  // Those of a detail that was not asked for are empty.
  private final double[] flux;
  private final double[] extinction;

  /** One for each sheet and film of the last problem, from the top. */
  private final List<double[]> layers = new ArrayList<>();

  private Spectrum(
      double[] reflectance,
      double[] transmittance,
      double[] absorbance,
      double[] error,
      Set<Detail> details) {
    this.reflectance = reflectance;
    this.transmittance = transmittance;
    this.absorbance = absorbance;
    this.error = error;
    this.details = details;
    statuses = new byte[reflectance.length];
    flux = new double[details.contains(Detail.FLUX) ? statuses.length : 0];
    extinction = new double[details.contains(Detail.EXTINCTION) ? statuses.length : 0];
    clear();
  }

  /** Returns room for this many points. */
  public static Spectrum ofSize(long points) {
    return ofSize(points, new Detail[0]);
  }

  /** Returns room for this many points and some details, which each fill will then work out. */
  public static Spectrum ofSize(long points, Detail... details) {
    if (points < 0 || points > MAX_SIZE) {
      throw new IllegalArgumentException(
          "arrays cannot hold " + points + " points; use Plan.stream");
    }
    int size = (int) points;
    return new Spectrum(
        new double[size],
        new double[size],
        new double[size],
        new double[size],
        Detail.setOf(details));
  }

  /** Returns a spectrum that fills the caller's four distinct arrays, all of one length. */
  public static Spectrum over(
      double[] reflectance, double[] transmittance, double[] absorbance, double[] error) {
    List<double[]> arrays = List.of(reflectance, transmittance, absorbance, error);
    if (arrays.stream().distinct().filter(array -> array.length == error.length).count() < 4) {
      throw new IllegalArgumentException("a spectrum needs four distinct arrays of one length");
    }
    return new Spectrum(reflectance, transmittance, absorbance, error, Set.of());
  }

  /** Returns the count of points. */
  public int size() {
    return statuses.length;
  }

  /** Returns R: the share of the incident power that all orders reflect. */
  public double[] reflectance() {
    return reflectance;
  }

  /** Returns T: the share of the incident power that all orders carry into the last medium. */
  public double[] transmittance() {
    return transmittance;
  }

  /** Returns A = 1 - R - T. */
  public double[] absorbance() {
    return absorbance;
  }

  /**
   * Returns all the power that enters the last medium, as {@link Point#flux} defines it.
   *
   * @throws IllegalStateException unless {@link Detail#FLUX} was asked for
   */
  public double[] flux() {
    Detail.FLUX.requireAmong(details);
    return flux;
  }

  /**
   * Returns what a sheet or a film absorbs, as {@link Point#absorbanceOf} defines it.
   *
   * @param layer its index in the layers of the last problem, from 0
   * @throws IllegalStateException unless {@link Detail#LAYERS} was asked for
   * @throws IllegalArgumentException for the first or the last layer, or beyond them
   */
  public double[] absorbanceOf(int layer) {
    Detail.LAYERS.requireAmong(details);
    Detail.requireInner(layer, layers.size() + 2);
    return layers.get(layer - 1);
  }

  /**
   * Returns 1 - T/T₀, as {@link Point#extinction} defines it.
   *
   * @throws IllegalStateException unless {@link Detail#EXTINCTION} was asked for
   */
  public double[] extinction() {
    Detail.EXTINCTION.requireAmong(details);
    return extinction;
  }

  /** Returns the estimated errors, as {@link Point#error} defines them. */
  public double[] error() {
    return error;
  }

  /**
   * Returns how far a point can be trusted.
   *
   * @throws IllegalStateException if the last solve failed or was cancelled before that point
   */
  public Status status(int index) {
    if (statuses[index] == UNSOLVED) {
      throw new IllegalStateException("point " + index + " has not been solved");
    }
    return STATUSES.get(statuses[index]);
  }

  /** Returns the count of points with a status. */
  public int count(Status status) {
    int wanted = STATUSES.indexOf(status);
    int count = 0;
    for (byte each : statuses) {
      count += each == wanted ? 1 : 0;
    }
    return count;
  }

  Set<Detail> details() {
    return details;
  }

  /** Makes room for a problem's layers, and clears it all. The arrays so far stay in use. */
  void clearFor(Problem problem) {
    int count = details.contains(Detail.LAYERS) ? problem.structure().layers().size() - 2 : 0;
    while (layers.size() < count) {
      layers.add(new double[size()]);
    }
    layers.subList(count, layers.size()).clear();
    clear();
  }

  /** Marks every point as unsolved, so that a failed solve cannot pass off older results. */
  private void clear() {
    Arrays.fill(statuses, UNSOLVED);
    for (List<double[]> some : List.of(arrays(), List.of(flux, extinction), layers)) {
      some.forEach(values -> Arrays.fill(values, Double.NaN));
    }
  }

  /** Takes those of a block's rows that are its own: the sweep's points from {@code start} on. */
  @SuppressWarnings("EnumOrdinal")
  void store(Rows rows, long start) {
    boolean hasDetails = !details.isEmpty();
    long first = rows.firstPoint() - start;
    long end = Math.min(rows.count(), size() - first);
    for (int row = (int) Math.max(0, -first); row < end; row++) {
      int index = (int) (first + row);
      reflectance[index] = rows.reflectance(row);
      transmittance[index] = rows.transmittance(row);
      absorbance[index] = rows.absorbance(row);
      error[index] = rows.error(row);
      statuses[index] = (byte) rows.status(row).ordinal();
      if (hasDetails) {
        storeDetails(rows, row, index);
      }
    }
  }

  private void storeDetails(Rows rows, int row, int index) {
    if (flux.length > 0) {
      flux[index] = rows.flux(row);
    }
    if (extinction.length > 0) {
      extinction[index] = ExtraValues.extinctionOf(rows, row);
    }
    for (int inner = 0; inner < layers.size(); inner++) {
      layers.get(inner)[index] = rows.absorbed(row, inner + 1);
    }
  }

  /** Returns the four arrays that may be a caller's. */
  List<double[]> arrays() {
    return List.of(reflectance, transmittance, absorbance, error);
  }
}
