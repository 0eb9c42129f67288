package org.hopesolver.internal.optics.general;

import java.util.Arrays;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.model.Complex;
import org.hopesolver.model.PolarizationState;

/**
 * What one point does to light of every polarization, as a run of numbers that can be copied whole.
 * For one thread.
 *
 * <p>For the incident amplitudes (u, v) in TM and TE, each power is a Hermitian form, a|u|² + b|v|²
 * + 2 Re(c u* v). The error is at most a|u|² + b|v|² + c|uv|, with its own real a, b and c. After
 * those forms come the waves that leave, if they are kept.
 */
public final class Scattering {
  /** The efficiency of a wave of unit amplitude that does not propagate. */
  public static final double CLOSED = -1;

  private static final int REFLECTANCE = 0;
  private static final int TRANSMITTANCE = 4;
  private static final int ERROR = 8;
  private static final int WAVES = 11;

  // Within a wave: its order's x and y and its side, two efficiencies, and its Jones matrix.
  private static final int EFFICIENCIES = 3;
  private static final int JONES = 5;
  private static final int WAVE_LENGTH = JONES + Matrix2.LENGTH;

  private double[] numbers = new double[WAVES];
  private int length = WAVES;

  /** Starts again with no waves. */
  public void clear() {
    length = WAVES;
    Arrays.fill(numbers, 0, WAVES, 0);
  }

  /** Returns its count of numbers. */
  public int length() {
    return length;
  }

  /** Writes its numbers into an array. */
  public void store(double[] target, int start) {
    System.arraycopy(numbers, 0, target, start, length);
  }

  /** Reads what {@link #store} wrote. */
  public void load(double[] source, int start, int count) {
    resize(count);
    System.arraycopy(source, start, numbers, 0, count);
  }

  /** Copies another. */
  public void set(Scattering other) {
    load(other.numbers, 0, other.length);
  }

  /**
   * Adds the power of one polarization of a wave that leaves.
   *
   * @param efficiency its share of the incident power, at a unit amplitude
   * @param fromTm its amplitude for incident TM
   * @param fromTe its amplitude for incident TE
   */
  public void addPower(
      boolean transmitted, double efficiency, MutableComplex fromTm, MutableComplex fromTe) {
    int at = transmitted ? TRANSMITTANCE : REFLECTANCE;
    numbers[at] += efficiency * fromTm.absSquared();
    numbers[at + 1] += efficiency * fromTe.absSquared();
    numbers[at + 2] +=
        efficiency * (fromTm.real * fromTe.real + fromTm.imaginary * fromTe.imaginary);
    numbers[at + 3] +=
        efficiency * (fromTm.real * fromTe.imaginary - fromTm.imaginary * fromTe.real);
  }

  /** Adds to the error's a, b and c. */
  public void addError(double forTm, double forTe, double forBoth) {
    numbers[ERROR] += forTm;
    numbers[ERROR + 1] += forTe;
    numbers[ERROR + 2] += forBoth;
  }

  /**
   * Keeps a wave. Its matrix has a row for each outgoing polarization, and a column for each
   * incident.
   */
  public void addWave(
      Order order, boolean transmitted, double efficiencyTm, double efficiencyTe, Matrix2 jones) {
    int at = length;
    resize(length + WAVE_LENGTH);
    numbers[at] = order.x();
    numbers[at + 1] = order.y();
    numbers[at + 2] = transmitted ? 1 : 0;
    numbers[at + EFFICIENCIES] = efficiencyTm;
    numbers[at + EFFICIENCIES + 1] = efficiencyTe;
    jones.store(numbers, at + JONES, Matrix2.LENGTH / 2);
  }

  /** Returns R. */
  public double reflectance(PolarizationState light) {
    return power(REFLECTANCE, light);
  }

  /** Returns T. */
  public double transmittance(PolarizationState light) {
    return power(TRANSMITTANCE, light);
  }

  /** Returns the estimated error of R, T and A, which is infinite if it is unknown. */
  public double error(PolarizationState light) {
    double tm = light.isPolarized() ? light.tm().absSquared() : 0.5;
    double te = light.isPolarized() ? light.te().absSquared() : 0.5;
    double both = light.isPolarized() ? Math.sqrt(tm * te) : 0;
    return known(tm * numbers[ERROR] + te * numbers[ERROR + 1] + both * numbers[ERROR + 2]);
  }

  /** Returns the largest error for any polarization: the larger eigenvalue of that form. */
  public double largestError() {
    double difference = numbers[ERROR] - numbers[ERROR + 1];
    double spread = Math.sqrt(difference * difference + numbers[ERROR + 2] * numbers[ERROR + 2]);
    return known((numbers[ERROR] + numbers[ERROR + 1] + spread) / 2);
  }

  /** Returns whether its powers are finite. */
  public boolean isFinite() {
    return Double.isFinite(
        reflectance(PolarizationState.UNPOLARIZED) + transmittance(PolarizationState.UNPOLARIZED));
  }

  /** Returns the count of waves that were kept. */
  public int waveCount() {
    return (length - WAVES) / WAVE_LENGTH;
  }

  /** Returns a wave's order along an axis. */
  public int order(int wave, int axis) {
    return (int) numbers[WAVES + wave * WAVE_LENGTH + axis];
  }

  /** Returns whether a wave leaves through the last medium. */
  public boolean transmitted(int wave) {
    return numbers[WAVES + wave * WAVE_LENGTH + 2] != 0;
  }

  /**
   * Returns the efficiency of a wave's TM or TE part, and sets that part's amplitude.
   *
   * @param polarization 0 for TM, and 1 for TE
   */
  public double part(
      int wave, int polarization, PolarizationState light, MutableComplex amplitude) {
    double efficiency = numbers[WAVES + wave * WAVE_LENGTH + EFFICIENCIES + polarization];
    int at = WAVES + wave * WAVE_LENGTH + JONES + polarization * Matrix2.LENGTH / 2;
    double fromTe = amplitude.set(numbers[at + 2], numbers[at + 3]).absSquared();
    amplitude.multiply(light.te().real(), light.te().imaginary());
    double real = amplitude.real;
    double imaginary = amplitude.imaginary;
    double fromTm = amplitude.set(numbers[at], numbers[at + 1]).absSquared();
    amplitude.multiply(light.tm().real(), light.tm().imaginary()).add(real, imaginary);
    if (efficiency == CLOSED) {
      amplitude.multiply(0);
      return 0;
    }
    return efficiency * (light.isPolarized() ? amplitude.absSquared() : (fromTm + fromTe) / 2);
  }

  private double power(int at, PolarizationState light) {
    if (!light.isPolarized()) {
      return (numbers[at] + numbers[at + 1]) / 2;
    }
    Complex u = light.tm();
    Complex v = light.te();
    double crossReal = u.real() * v.real() + u.imaginary() * v.imaginary();
    double crossImaginary = u.real() * v.imaginary() - u.imaginary() * v.real();
    double cross = numbers[at + 2] * crossReal - numbers[at + 3] * crossImaginary;
    // Where the terms cancel, rounding must not leave a negative power.
    return Math.max(0, numbers[at] * u.absSquared() + numbers[at + 1] * v.absSquared() + 2 * cross);
  }

  private void resize(int count) {
    numbers = count > numbers.length ? Arrays.copyOf(numbers, count) : numbers;
    length = count;
  }

  private static double known(double error) {
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }
}
