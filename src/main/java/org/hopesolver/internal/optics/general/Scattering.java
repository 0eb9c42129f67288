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
 * those forms come the waves that leave, and then a form for each layer's loss, as far as they are
 * kept.
 *
 * <p>A form's four numbers are a, b, Re c and Im c. Its value is their product with the light's
 * <i>state</i>, (|u|², |v|², 2 Re u*v, -2 Im u*v). Unlike amplitudes, states add where waves are
 * incoherent.
 */
public final class Scattering {
  /** The efficiency of a wave of unit amplitude that does not propagate. */
  public static final double CLOSED = -1;

  /** The count of numbers in a form, and in a state. */
  public static final int FORM = 4;

  private static final int REFLECTANCE = 0;
  private static final int TRANSMITTANCE = 4;
  private static final int ERROR = 8;
  private static final int WAVE_COUNT = 11;
  private static final int INCOHERENT = 12;
  private static final int WAVES = 13;

  // Within a wave: its order's x and y and its side. Then come two efficiencies and its Jones
  // matrix, or behind an incoherent layer the four forms that give its state.
  private static final int EFFICIENCIES = 3;
  private static final int JONES = 5;
  private static final int STATE = 3;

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

  /** Adds a form to R or to T. */
  public void addPower(boolean transmitted, double[] form) {
    addForm(transmitted ? TRANSMITTANCE : REFLECTANCE, form);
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
    int at = newWave(order, transmitted);
    numbers[at + EFFICIENCIES] = efficiencyTm;
    numbers[at + EFFICIENCIES + 1] = efficiencyTe;
    jones.store(numbers, at + JONES, Matrix2.LENGTH / 2);
  }

  /**
   * Keeps a sum of waves that have no common phase, by the four forms that give its state. Its
   * amplitudes are then NaN.
   */
  public void addIncoherentWave(Order order, boolean transmitted, double[] forms) {
    numbers[INCOHERENT] = 1;
    int at = newWave(order, transmitted);
    System.arraycopy(forms, 0, numbers, at + STATE, FORM * FORM);
  }

  /**
   * Makes room for so many layers' losses, which start at zero. No wave may be added after that.
   */
  public void startLosses(int layers) {
    int start = startOf(waveCount());
    resize(start + FORM * layers);
    Arrays.fill(numbers, start, length, 0);
  }

  /**
   * Adds the Hermitian part of a matrix to a layer's loss. An outer medium loses what enters it and
   * counts as neither R nor T.
   */
  public void addLoss(int layer, Matrix2 form) {
    int at = startOf(waveCount()) + FORM * layer;
    numbers[at] += form.xxRe;
    numbers[at + 1] += form.yyRe;
    numbers[at + 2] += (form.xyRe + form.yxRe) / 2;
    numbers[at + 3] += (form.xyIm - form.yxIm) / 2;
  }

  /** Adds a form to a layer's loss. */
  public void addLoss(int layer, double[] form) {
    addForm(startOf(waveCount()) + FORM * layer, form);
  }

  /** Reads the form of a layer's loss. */
  public double[] lossForm(int layer, double[] form) {
    System.arraycopy(numbers, startOf(waveCount()) + FORM * layer, form, 0, FORM);
    return form;
  }

  /** Returns the share of some light's power that a layer absorbs. */
  public double loss(int layer, PolarizationState light) {
    return value(startOf(waveCount()) + FORM * layer, light);
  }

  /** Returns by how much R, T and the losses miss 1, which is infinite if any is unknown. */
  public double imbalance(PolarizationState light) {
    double sum = reflectance(light) + transmittance(light);
    for (int at = startOf(waveCount()); at < length; at += FORM) {
      sum += value(at, light);
    }
    return known(Math.abs(sum - 1));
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
    return (int) numbers[WAVE_COUNT];
  }

  /** Returns a wave's order along an axis. */
  public int order(int wave, int axis) {
    return (int) numbers[startOf(wave) + axis];
  }

  /** Returns whether a wave leaves through the last medium. */
  public boolean transmitted(int wave) {
    return numbers[startOf(wave) + 2] != 0;
  }

  /**
   * Returns the efficiency of a wave's TM or TE part, and sets that part's amplitude.
   *
   * @param polarization 0 for TM, and 1 for TE
   */
  public double part(
      int wave, int polarization, PolarizationState light, MutableComplex amplitude) {
    if (isIncoherent()) {
      amplitude.set(Double.NaN, Double.NaN);
      return power(startOf(wave) + STATE + FORM * polarization, light);
    }
    double efficiency = numbers[startOf(wave) + EFFICIENCIES + polarization];
    int at = startOf(wave) + JONES + polarization * Matrix2.LENGTH / 2;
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

  /** Returns whether its waves are sums without a common phase. */
  public boolean isIncoherent() {
    return numbers[INCOHERENT] != 0;
  }

  /** Sets the mean of u*v in an incoherent wave, where |u|² and |v|² are its efficiencies. */
  public void coherence(int wave, PolarizationState light, MutableComplex into) {
    int at = startOf(wave) + STATE;
    into.set(value(at + 2 * FORM, light) / 2, -value(at + 3 * FORM, light) / 2);
  }

  /**
   * Reads a coherent wave's Jones matrix, scaled so that the square of each amplitude is its power.
   */
  public Matrix2 scaledJones(int wave, Matrix2 into) {
    int at = startOf(wave);
    double tm = Math.sqrt(Math.max(0, numbers[at + EFFICIENCIES]));
    double te = Math.sqrt(Math.max(0, numbers[at + EFFICIENCIES + 1]));
    return into.load(numbers, at + JONES, Matrix2.LENGTH / 2).mixRows(tm, 0, 0, te);
  }

  private int startOf(int wave) {
    return WAVES + wave * (isIncoherent() ? STATE + FORM * FORM : JONES + Matrix2.LENGTH);
  }

  private int newWave(Order order, boolean transmitted) {
    int at = length;
    numbers[WAVE_COUNT]++;
    resize(startOf(waveCount()));
    numbers[at] = order.x();
    numbers[at + 1] = order.y();
    numbers[at + 2] = transmitted ? 1 : 0;
    return at;
  }

  private void addForm(int at, double[] form) {
    for (int part = 0; part < FORM; part++) {
      numbers[at + part] += form[part];
    }
  }

  /** Where the terms cancel, rounding must not leave a negative power. */
  private double power(int at, PolarizationState light) {
    return Math.max(0, value(at, light));
  }

  private double value(int at, PolarizationState light) {
    if (!light.isPolarized()) {
      return (numbers[at] + numbers[at + 1]) / 2;
    }
    Complex u = light.tm();
    Complex v = light.te();
    double crossReal = u.real() * v.real() + u.imaginary() * v.imaginary();
    double crossImaginary = u.real() * v.imaginary() - u.imaginary() * v.real();
    double cross = numbers[at + 2] * crossReal - numbers[at + 3] * crossImaginary;
    return numbers[at] * u.absSquared() + numbers[at + 1] * v.absSquared() + 2 * cross;
  }

  private void resize(int count) {
    numbers = count > numbers.length ? Arrays.copyOf(numbers, count + count / 4) : numbers;
    length = count;
  }

  private static double known(double error) {
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }
}
