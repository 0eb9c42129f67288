package org.hopesolver.internal.method.general;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.PowerTuning;

/**
 * Turns a slot's answers into the waves that leave, their powers and their error. See "The error on
 * the general path" in docs/mathematics.md. For one thread.
 */
public final class SystemRadiation {
  /** What each layer may add to the rounding of 1 - R - T. */
  private static final double ROUNDING = 4e-15;

  private final double rounding;
  private final boolean keepsWaves;
  private final double leastAmplitude;
  private final double[] amplitudes = new double[Matrix2.LENGTH];
  private final Matrix2 jones = new Matrix2();
  private final MutableComplex[] scattered = {new MutableComplex(), new MutableComplex()};
  private final double[] uncertainties = new double[SystemScheme.SOURCES];
  private final double[] slopes = new double[SystemScheme.SOURCES];
  private double truncation;
  private double noise;
  private double coarseness;
  private double[] gridErrors = new double[0];

  /**
   * Makes the radiation from a stack. Where each layer's loss is wanted, the error covers those
   * too.
   */
  public SystemRadiation(PatternedStack stack, Wanted wanted) {
    keepsWaves = wanted.waves();
    leastAmplitude = wanted.losses() ? PowerTuning.LEAST_JUDGED_AMPLITUDE : 0;
    rounding = roundingOf(stack);
  }

  /** Returns what rounding may add to a stack's 1 - R - T. */
  public static double roundingOf(PatternedStack stack) {
    return ROUNDING * stack.kinds().size();
  }

  /**
   * Returns how many numbers the host notes for a point: on each side the Jones matrix without the
   * patterned sheets, and then the efficiencies of each open order.
   */
  public static int hostNumbers(SystemScheme scheme) {
    return 2 * Matrix2.LENGTH + 4 * scheme.openIndices.length;
  }

  /** Returns where an open order's efficiencies are noted: TM and TE, on each side. */
  static int efficienciesOf(SystemBatch batch, int slot, int open) {
    return batch.firstHostNumberOf(slot) + 2 * Matrix2.LENGTH + 4 * open;
  }

  /**
   * Returns room for the error that a grid leaves in each answer of a scheme, by probe and then
   * source. The next results count it. It starts at 0.
   */
  public double[] gridErrors(SystemScheme scheme) {
    int count = scheme.probes() * SystemScheme.SOURCES;
    gridErrors = gridErrors.length == count ? gridErrors : new double[count];
    return gridErrors;
  }

  /**
   * Sets a point's result.
   *
   * @param relativeError that of the matrix
   * @param unresolved the share of the sheets' whole effect that the basis may be too coarse to
   *     show
   */
  public void radiate(
      SystemScheme scheme,
      SystemBatch batch,
      int slot,
      double relativeError,
      double unresolved,
      Scattering result) {
    double[] numbers = batch.amplitudes();
    double missed = unresolved == 0 ? 0 : unresolved * largestAnswer(batch, slot);
    truncation = 0;
    noise = 0;
    coarseness = 0;
    gridErrors(scheme);
    result.clear();
    result.addError(rounding, rounding, 0);
    for (int probe = 0; probe < scheme.probes(); probe++) {
      int open = probe / scheme.orderProbes;
      int place = probe - open * scheme.orderProbes;
      int efficiencies = efficienciesOf(batch, slot, open);
      boolean lit = scheme.openIndices[open] == scheme.litIndex;
      for (int source = 0; source < SystemScheme.SOURCES; source++) {
        int at = batch.answerOf(slot, probe, source) + SystemScheme.VALUE;
        int bare = batch.firstHostNumberOf(slot) + 4 * place + 2 * source;
        MutableComplex amplitude = scattered[source].set(numbers[at], numbers[at + 1]);
        if (lit) {
          amplitude.add(numbers[bare], numbers[bare + 1]);
        }
        amplitudes[4 * (place % 2) + 2 * source] = amplitude.real;
        amplitudes[4 * (place % 2) + 2 * source + 1] = amplitude.imaginary;
      }
      double efficiency = numbers[efficiencies + place];
      if (efficiency != Scattering.CLOSED) {
        result.addPower(place >= 2, efficiency, scattered[0], scattered[1]);
        addError(
            numbers,
            batch.answerOf(slot, probe, 0),
            probe,
            efficiency,
            relativeError,
            missed,
            result);
      }
      if (keepsWaves && place % 2 == 1) {
        double efficiencyTm = numbers[efficiencies + place - 1];
        if (efficiency != Scattering.CLOSED || efficiencyTm != Scattering.CLOSED) {
          result.addWave(
              scheme.openOrders.get(open),
              place >= 2,
              efficiencyTm,
              efficiency,
              jones.load(amplitudes, 0, 4));
        }
      }
    }
  }

  /** Returns the share of the last result's error that is noise. */
  public double noiseShare() {
    return truncation + coarseness == 0 ? 1 : noise / (truncation + coarseness + noise);
  }

  /** Returns the share that is the grid's. The rest is truncation. */
  public double gridShare() {
    return coarseness == 0 ? 0 : coarseness / (truncation + coarseness + noise);
  }

  /** An amplitude a that is uncertain by δ has a power that is uncertain by δ(2|a| + δ). */
  private void addError(
      double[] numbers,
      int answers,
      int probe,
      double efficiency,
      double relativeError,
      double missed,
      Scattering result) {
    for (int source = 0; source < SystemScheme.SOURCES; source++) {
      int at = answers + source * SystemScheme.ANSWER;
      double cut =
          missed
              + remainder(
                  numbers[at + SystemScheme.LAST_THIRD], numbers[at + SystemScheme.EARLIER_THIRD]);
      double blur = relativeError * Math.sqrt(numbers[at + SystemScheme.SENSITIVITY]);
      double grid = gridErrors[probe * SystemScheme.SOURCES + source];
      uncertainties[source] = cut + blur + grid;
      slopes[source] =
          Math.max(
              efficiency * (2 * scattered[source].abs() + cut + blur + grid),
              leastAmplitude == 0 ? 0 : 2 * leastAmplitude * Math.sqrt(efficiency));
      coarseness += grid * slopes[source];
      truncation += cut * slopes[source];
      noise += blur * slopes[source];
    }
    result.addError(
        uncertainties[0] * slopes[0],
        uncertainties[1] * slopes[1],
        uncertainties[0] * slopes[1] + uncertainties[1] * slopes[0]);
  }

  /**
   * Returns what a larger basis could still add. That is less than the last third's terms where
   * they fall fast. Where they fall slowly, the thirds to come are summed as a geometric series.
   */
  private static double remainder(double last, double earlier) {
    double ratio =
        last < GeneralTuning.SLOWEST_RATIO * earlier ? last / earlier : GeneralTuning.SLOWEST_RATIO;
    return last * Math.max(1, GeneralTuning.REMAINDER_MARGIN * ratio / (1 - ratio));
  }

  private static double largestAnswer(SystemBatch batch, int slot) {
    double[] numbers = batch.amplitudes();
    double largest = 0;
    for (int at = batch.firstRecordOf(slot);
        at < batch.firstRecordOf(slot + 1);
        at += SystemScheme.ANSWER) {
      largest = Math.max(largest, Math.abs(numbers[at]) + Math.abs(numbers[at + 1]));
    }
    return largest;
  }
}
