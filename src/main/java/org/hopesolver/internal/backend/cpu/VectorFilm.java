package org.hopesolver.internal.backend.cpu;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.VectorKernels.LANES;
import static org.hopesolver.internal.backend.cpu.VectorKernels.ROW;
import static org.hopesolver.internal.backend.cpu.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.optics.OutgoingWave;

/** Carries waves through a film, across lanes. */
final class VectorFilm {
  /** Adding and then subtracting this rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  /** What the double nearest 2π leaves out. */
  private static final double TWO_PI_REMAINDER = 2.4492935982947064e-16;

  /** exp(-40) is nothing beside 1. */
  private static final double OPAQUE = -40;

  private static final int HALVINGS = 7;
  private static final int SERIES_TERMS = 12;
  private static final double[] INVERSE_FACTORIALS = new double[SERIES_TERMS + 1];

  static {
    double factorial = 1;
    for (int term = 1; term <= SERIES_TERMS; term++) {
      factorial *= term;
      INVERSE_FACTORIALS[term] = 1 / factorial;
    }
  }

  private VectorFilm() {}

  /**
   * Writes m = φ² - 1 = exp(2iγh) - 1, by a series for a halved exponent and then m ← m(2 + m).
   * That does not cancel in a thin film. The API's own exp and sin would give other bits before
   * they are compiled than after.
   */
  static void roundTrip(double[] data, int normal, int thickness, int target, int count) {
    double scale = 1.0 / (1 << HALVINGS);
    for (int at = 0; at < count * ROW; at += ROW) {
      DoubleVector doubled = fromArray(SPECIES, data, thickness).mul(2.0);
      DoubleVector angle = fromArray(SPECIES, data, normal + at).mul(doubled);
      DoubleVector turns = angle.mul(-0.5 / Math.PI).add(ROUNDER).sub(ROUNDER);
      DoubleVector reduced =
          turns.fma(
              broadcast(SPECIES, TWO_PI_REMAINDER),
              turns.fma(broadcast(SPECIES, 2 * Math.PI), angle));
      fromArray(SPECIES, data, normal + at + LANES)
          .mul(doubled)
          .neg()
          .max(OPAQUE)
          .mul(scale)
          .intoArray(data, target + at);
      reduced.mul(scale).intoArray(data, target + at + LANES);
    }
    sumSeries(data, target, count);
    for (int halving = 0; halving < HALVINGS; halving++) {
      for (int at = target; at < target + count * ROW; at += ROW) {
        DoubleVector valueRe = fromArray(SPECIES, data, at);
        DoubleVector valueIm = fromArray(SPECIES, data, at + LANES);
        valueRe.add(2.0).mul(valueRe).sub(valueIm.mul(valueIm)).intoArray(data, at);
        valueRe.add(1.0).mul(valueIm.add(valueIm)).intoArray(data, at + LANES);
      }
    }
  }

  /** Applies the film's matrix, as {@link OutgoingWave} states it, and rescales the wave. */
  static void cross(
      double[] data,
      int normal,
      int roundTrip,
      int permittivity,
      boolean magnetic,
      int wave,
      int count) {
    // With u = γ/ε in TM and γ in TE, the admittance is 1/u or u, so E and H trade places.
    int first = magnetic ? ROW : 0;
    int second = ROW - first;
    DoubleVector mediumRe =
        fromArray(SPECIES, data, permittivity).mul(magnetic ? 1.0 : 0.0).add(magnetic ? 0.0 : 1.0);
    DoubleVector mediumIm =
        fromArray(SPECIES, data, permittivity + LANES).mul(magnetic ? 1.0 : 0.0);
    mediumRe =
        mediumRe.blend(broadcast(SPECIES, OutgoingWave.SMALLEST_PERMITTIVITY), mediumRe.eq(0.0));
    DoubleVector mediumSquared = mediumRe.fma(mediumRe, mediumIm.mul(mediumIm));
    DoubleVector scaledRe = mediumRe.div(mediumSquared);
    DoubleVector scaledIm = mediumIm.div(mediumSquared);
    for (int index = 0; index < count; index++) {
      int at = wave + 2 * index * ROW;
      DoubleVector normalRe = fromArray(SPECIES, data, normal + index * ROW);
      DoubleVector normalIm = fromArray(SPECIES, data, normal + index * ROW + LANES);
      DoubleVector tripRe = fromArray(SPECIES, data, roundTrip + index * ROW);
      DoubleVector tripIm = fromArray(SPECIES, data, roundTrip + index * ROW + LANES);
      DoubleVector ratioRe = normalRe.fma(scaledRe, normalIm.mul(scaledIm));
      DoubleVector ratioIm = normalIm.mul(scaledRe).sub(normalRe.mul(scaledIm));
      DoubleVector inverseSquared =
          broadcast(SPECIES, 1.0).div(ratioRe.fma(ratioRe, ratioIm.mul(ratioIm)));
      DoubleVector overRe = tripRe.fma(ratioRe, tripIm.mul(ratioIm));
      DoubleVector overIm = tripIm.mul(ratioRe).sub(tripRe.mul(ratioIm));
      DoubleVector timesRe = tripRe.mul(ratioRe).sub(tripIm.mul(ratioIm));
      DoubleVector timesIm = tripRe.fma(ratioIm, tripIm.mul(ratioRe));
      DoubleVector firstRe = fromArray(SPECIES, data, at + first);
      DoubleVector firstIm = fromArray(SPECIES, data, at + first + LANES);
      DoubleVector secondRe = fromArray(SPECIES, data, at + second);
      DoubleVector secondIm = fromArray(SPECIES, data, at + second + LANES);
      DoubleVector diagonalRe = tripRe.add(2.0);
      DoubleVector diagonalIm = tripIm;
      DoubleVector firstKeptRe = diagonalRe.mul(firstRe).sub(diagonalIm.mul(firstIm));
      DoubleVector firstKeptIm = diagonalRe.fma(firstIm, diagonalIm.mul(firstRe));
      DoubleVector secondKeptRe = diagonalRe.mul(secondRe).sub(diagonalIm.mul(secondIm));
      DoubleVector secondKeptIm = diagonalRe.fma(secondIm, diagonalIm.mul(secondRe));
      DoubleVector firstTakenRe = overRe.mul(secondRe).sub(overIm.mul(secondIm));
      DoubleVector firstTakenIm = overRe.fma(secondIm, overIm.mul(secondRe));
      DoubleVector secondTakenRe = timesRe.mul(firstRe).sub(timesIm.mul(firstIm));
      DoubleVector secondTakenIm = timesRe.fma(firstIm, timesIm.mul(firstRe));
      DoubleVector newFirstRe = firstKeptRe.sub(firstTakenRe.mul(inverseSquared));
      DoubleVector newFirstIm = firstKeptIm.sub(firstTakenIm.mul(inverseSquared));
      DoubleVector newSecondRe = secondKeptRe.sub(secondTakenRe);
      DoubleVector newSecondIm = secondKeptIm.sub(secondTakenIm);
      DoubleVector scale =
          broadcast(SPECIES, 1.0)
              .div(
                  newFirstRe
                      .abs()
                      .add(newFirstIm.abs())
                      .add(newSecondRe.abs())
                      .add(newSecondIm.abs()));
      newFirstRe.mul(scale).intoArray(data, at + first);
      newFirstIm.mul(scale).intoArray(data, at + first + LANES);
      newSecondRe.mul(scale).intoArray(data, at + second);
      newSecondIm.mul(scale).intoArray(data, at + second + LANES);
    }
  }

  /** Replaces w by exp(w) - 1, by Horner's rule. */
  private static void sumSeries(double[] data, int target, int count) {
    for (int at = target; at < target + count * ROW; at += ROW) {
      DoubleVector exponentRe = fromArray(SPECIES, data, at);
      DoubleVector exponentIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector sumRe = broadcast(SPECIES, 0.0);
      DoubleVector sumIm = broadcast(SPECIES, 0.0);
      for (int term = SERIES_TERMS; term > 0; term--) {
        DoubleVector shiftedRe = sumRe.add(INVERSE_FACTORIALS[term]);
        sumRe = shiftedRe.mul(exponentRe).sub(sumIm.mul(exponentIm));
        sumIm = shiftedRe.fma(exponentIm, sumIm.mul(exponentRe));
      }
      sumRe.intoArray(data, at);
      sumIm.intoArray(data, at + LANES);
    }
  }
}
