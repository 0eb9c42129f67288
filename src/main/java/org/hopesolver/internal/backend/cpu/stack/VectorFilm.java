package org.hopesolver.internal.backend.cpu.stack;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.optics.PlaneWave;

/** Carries waves through a film, across lanes. */
final class VectorFilm {
  private static final double ROUNDER = PlaneWave.ROUNDER;

  private static final int HALVINGS = PlaneWave.HALVINGS;
  private static final int SERIES_TERMS = PlaneWave.SERIES_TERMS;

  /** Those of exp(w) - 1. */
  private static final double[] COEFFICIENTS = new double[SERIES_TERMS + 1];

  static {
    double factorial = 1;
    for (int term = 1; term <= SERIES_TERMS; term++) {
      factorial *= term;
      COEFFICIENTS[term] = 1 / factorial;
    }
  }

  private VectorFilm() {}

  /**
   * Writes m = exp(2iγh) - 1 as {@link PlaneWave} finds it. The API's own exp and sin would give
   * other bits before they are compiled than after.
   */
  static void roundTrip(double[] data, int normal, int thickness, int target, int count) {
    double scale = 1.0 / (1 << HALVINGS);
    for (int at = 0; at < count * ROW; at += ROW) {
      DoubleVector height = fromArray(SPECIES, data, thickness);
      DoubleVector turns = fromArray(SPECIES, data, normal + at).mul(height).mul(1 / Math.PI);
      fromArray(SPECIES, data, normal + at + LANES)
          .mul(height)
          .mul(-2.0)
          .max(PlaneWave.OPAQUE)
          .mul(scale)
          .intoArray(data, target + at);
      turns
          .sub(turns.add(ROUNDER).sub(ROUNDER))
          .mul(2 * Math.PI * scale)
          .intoArray(data, target + at + LANES);
    }
    exponentiate(data, target, count);
  }

  /**
   * Applies the film's matrix, as {@link PlaneWave#crossFilm} states it (times 2), and rescales the
   * wave.
   */
  static void cross(
      double[] data,
      int normal,
      int roundTrip,
      int permittivity,
      boolean transverseMagnetic,
      int wave,
      int count) {
    // With u = γ/ε in TM and γ in TE, the admittance is 1/u or u, so E and H trade places.
    int first = transverseMagnetic ? ROW : 0;
    int second = ROW - first;
    DoubleVector mediumRe =
        fromArray(SPECIES, data, permittivity)
            .mul(transverseMagnetic ? 1.0 : 0.0)
            .add(transverseMagnetic ? 0.0 : 1.0);
    DoubleVector mediumIm =
        fromArray(SPECIES, data, permittivity + LANES).mul(transverseMagnetic ? 1.0 : 0.0);
    mediumRe = mediumRe.blend(broadcast(SPECIES, PlaneWave.NEARLY_ZERO), mediumRe.eq(0.0));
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

  /**
   * Replaces a halved w by exp(w) - 1. The series' coefficients are real, so it is reduced modulo
   * w² - 2w Re w + |w|², which is zero, to slope · w + offset.
   */
  private static void exponentiate(double[] data, int target, int count) {
    for (int at = target; at < target + count * ROW; at += ROW) {
      DoubleVector exponentRe = fromArray(SPECIES, data, at);
      DoubleVector exponentIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector doubled = exponentRe.add(exponentRe);
      DoubleVector negatedSquare = exponentRe.fma(exponentRe, exponentIm.mul(exponentIm)).neg();
      DoubleVector slope = broadcast(SPECIES, COEFFICIENTS[SERIES_TERMS]);
      DoubleVector offset = broadcast(SPECIES, COEFFICIENTS[SERIES_TERMS - 1]);
      for (int term = SERIES_TERMS - 2; term >= 0; term--) {
        DoubleVector next = slope.fma(doubled, offset);
        offset = slope.fma(negatedSquare, broadcast(SPECIES, COEFFICIENTS[term]));
        slope = next;
      }
      DoubleVector valueRe = slope.fma(exponentRe, offset);
      DoubleVector valueIm = slope.mul(exponentIm);
      for (int halving = 0; halving < HALVINGS; halving++) {
        DoubleVector shifted = valueRe.add(2.0);
        DoubleVector square = valueIm.mul(valueIm);
        valueIm = shifted.add(valueRe).mul(valueIm);
        valueRe = shifted.mul(valueRe).sub(square);
      }
      valueRe.intoArray(data, at);
      valueIm.intoArray(data, at + LANES);
    }
  }
}
