package org.hopesolver;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.sweep.Rows;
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

  private Spectrum(
      double[] reflectance, double[] transmittance, double[] absorbance, double[] error) {
    this.reflectance = reflectance;
    this.transmittance = transmittance;
    this.absorbance = absorbance;
    this.error = error;
    statuses = new byte[reflectance.length];
    clear();
  }

  /** Returns room for this many points. */
  public static Spectrum ofSize(long points) {
    if (points < 0 || points > MAX_SIZE) {
      throw new IllegalArgumentException(
          "arrays cannot hold " + points + " points; use Plan.stream");
    }
    int size = (int) points;
    return new Spectrum(new double[size], new double[size], new double[size], new double[size]);
  }

  /** Returns a spectrum that fills the caller's four distinct arrays, all of one length. */
  public static Spectrum over(
      double[] reflectance, double[] transmittance, double[] absorbance, double[] error) {
    List<double[]> arrays = List.of(reflectance, transmittance, absorbance, error);
    if (arrays.stream().distinct().filter(array -> array.length == error.length).count() < 4) {
      throw new IllegalArgumentException("a spectrum needs four distinct arrays of one length");
    }
    return new Spectrum(reflectance, transmittance, absorbance, error);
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

  /** Marks every point as unsolved, so that a failed solve cannot pass off older results. */
  void clear() {
    Arrays.fill(statuses, UNSOLVED);
    for (double[] values : arrays()) {
      Arrays.fill(values, Double.NaN);
    }
  }

  /** Takes those of a block's rows that are its own: the sweep's points from {@code start} on. */
  @SuppressWarnings("EnumOrdinal")
  void store(Rows rows, long start) {
    long first = rows.firstPoint() - start;
    long end = Math.min(rows.count(), size() - first);
    for (int row = (int) Math.max(0, -first); row < end; row++) {
      int index = (int) (first + row);
      reflectance[index] = rows.reflectance(row);
      transmittance[index] = rows.transmittance(row);
      absorbance[index] = rows.absorbance(row);
      error[index] = rows.error(row);
      statuses[index] = (byte) rows.status(row).ordinal();
    }
  }

  /** Returns its four arrays. */
  List<double[]> arrays() {
    return List.of(reflectance, transmittance, absorbance, error);
  }
}
