package org.hopesolver.internal.backend.cpu.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.jspecify.annotations.Nullable;

/** The transforms' passes across lanes. */
final class VectorButterflies implements GridKernels.Butterflies {
  private final LaneMemory memory;

  VectorButterflies(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void forwardTwo(
      FourierGrid grid, double @Nullable [] weights, int input, int output, int rows) {
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int half = rows / 2;
    int step = half * ROW;
    int stride = grid.twiddleStride(rows);
    for (int row = 0; row < half; row++) {
      int from = input + row * ROW;
      DoubleVector aRe = fromArray(SPECIES, data, from);
      DoubleVector aIm = fromArray(SPECIES, data, from + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, from + step);
      DoubleVector bIm = fromArray(SPECIES, data, from + step + LANES);
      if (weights != null) {
        aRe = aRe.mul(weights[row]);
        aIm = aIm.mul(weights[row]);
        bRe = bRe.mul(weights[row + half]);
        bIm = bIm.mul(weights[row + half]);
      }
      DoubleVector gapRe = aRe.sub(bRe);
      DoubleVector gapIm = aIm.sub(bIm);
      DoubleVector turnRe = broadcast(SPECIES, twiddles[row * stride]);
      DoubleVector turnIm = broadcast(SPECIES, twiddles[row * stride + 1]);
      int to = output + row * ROW;
      aRe.add(bRe).intoArray(data, to);
      aIm.add(bIm).intoArray(data, to + LANES);
      gapRe.mul(turnRe).sub(gapIm.mul(turnIm)).intoArray(data, to + step);
      gapRe.fma(turnIm, gapIm.mul(turnRe)).intoArray(data, to + step + LANES);
    }
  }

  @Override
  public void forwardFour(
      FourierGrid grid, double @Nullable [] weights, int input, int output, int rows, int span) {
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int quarter = span / 4;
    int step = quarter * ROW;
    int stride = grid.twiddleStride(span);
    for (int butterfly = 0; butterfly < rows / 4; butterfly++) {
      int k = butterfly & (quarter - 1);
      int row = 4 * butterfly - 3 * k;
      int from = input + row * ROW;
      DoubleVector aRe = fromArray(SPECIES, data, from);
      DoubleVector aIm = fromArray(SPECIES, data, from + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, from + step);
      DoubleVector bIm = fromArray(SPECIES, data, from + step + LANES);
      DoubleVector cRe = fromArray(SPECIES, data, from + 2 * step);
      DoubleVector cIm = fromArray(SPECIES, data, from + 2 * step + LANES);
      DoubleVector dRe = fromArray(SPECIES, data, from + 3 * step);
      DoubleVector dIm = fromArray(SPECIES, data, from + 3 * step + LANES);
      if (weights != null) {
        aRe = aRe.mul(weights[row]);
        aIm = aIm.mul(weights[row]);
        bRe = bRe.mul(weights[row + quarter]);
        bIm = bIm.mul(weights[row + quarter]);
        cRe = cRe.mul(weights[row + 2 * quarter]);
        cIm = cIm.mul(weights[row + 2 * quarter]);
        dRe = dRe.mul(weights[row + 3 * quarter]);
        dIm = dIm.mul(weights[row + 3 * quarter]);
      }
      DoubleVector evenSumRe = aRe.add(cRe);
      DoubleVector evenSumIm = aIm.add(cIm);
      DoubleVector evenGapRe = aRe.sub(cRe);
      DoubleVector evenGapIm = aIm.sub(cIm);
      DoubleVector oddSumRe = bRe.add(dRe);
      DoubleVector oddSumIm = bIm.add(dIm);
      DoubleVector oddGapRe = bRe.sub(dRe);
      DoubleVector oddGapIm = bIm.sub(dIm);
      DoubleVector firstRe = evenGapRe.add(oddGapIm);
      DoubleVector firstIm = evenGapIm.sub(oddGapRe);
      DoubleVector secondRe = evenSumRe.sub(oddSumRe);
      DoubleVector secondIm = evenSumIm.sub(oddSumIm);
      DoubleVector thirdRe = evenGapRe.sub(oddGapIm);
      DoubleVector thirdIm = evenGapIm.add(oddGapRe);
      int turn = k * stride;
      DoubleVector onceRe = broadcast(SPECIES, twiddles[turn]);
      DoubleVector onceIm = broadcast(SPECIES, twiddles[turn + 1]);
      DoubleVector twiceRe = broadcast(SPECIES, twiddles[2 * turn]);
      DoubleVector twiceIm = broadcast(SPECIES, twiddles[2 * turn + 1]);
      DoubleVector thriceRe = broadcast(SPECIES, twiddles[3 * turn]);
      DoubleVector thriceIm = broadcast(SPECIES, twiddles[3 * turn + 1]);
      int to = output + row * ROW;
      evenSumRe.add(oddSumRe).intoArray(data, to);
      evenSumIm.add(oddSumIm).intoArray(data, to + LANES);
      secondRe.mul(twiceRe).sub(secondIm.mul(twiceIm)).intoArray(data, to + step);
      secondRe.fma(twiceIm, secondIm.mul(twiceRe)).intoArray(data, to + step + LANES);
      firstRe.mul(onceRe).sub(firstIm.mul(onceIm)).intoArray(data, to + 2 * step);
      firstRe.fma(onceIm, firstIm.mul(onceRe)).intoArray(data, to + 2 * step + LANES);
      thirdRe.mul(thriceRe).sub(thirdIm.mul(thriceIm)).intoArray(data, to + 3 * step);
      thirdRe.fma(thriceIm, thirdIm.mul(thriceRe)).intoArray(data, to + 3 * step + LANES);
    }
  }

  @Override
  public void core(int input, int output, int rows, int multiplier) {
    VectorFilterCore.apply(memory.data, input, output, rows, multiplier);
  }

  @Override
  public void tap(int input, int row, int multiplier, int spectrum) {
    VectorFilterCore.tap(memory.data, input, row, multiplier, spectrum);
  }

  @Override
  public void inverseFour(FourierGrid grid, int start, int rows, int span) {
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int quarter = span / 4;
    int step = quarter * ROW;
    int stride = grid.twiddleStride(span);
    for (int butterfly = 0; butterfly < rows / 4; butterfly++) {
      int k = butterfly & (quarter - 1);
      int at = start + (4 * butterfly - 3 * k) * ROW;
      int turn = k * stride;
      DoubleVector onceRe = broadcast(SPECIES, twiddles[turn]);
      DoubleVector onceIm = broadcast(SPECIES, twiddles[turn + 1]);
      DoubleVector twiceRe = broadcast(SPECIES, twiddles[2 * turn]);
      DoubleVector twiceIm = broadcast(SPECIES, twiddles[2 * turn + 1]);
      DoubleVector thriceRe = broadcast(SPECIES, twiddles[3 * turn]);
      DoubleVector thriceIm = broadcast(SPECIES, twiddles[3 * turn + 1]);
      DoubleVector aRe = fromArray(SPECIES, data, at);
      DoubleVector aIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, at + step);
      DoubleVector bIm = fromArray(SPECIES, data, at + step + LANES);
      DoubleVector cRe = fromArray(SPECIES, data, at + 2 * step);
      DoubleVector cIm = fromArray(SPECIES, data, at + 2 * step + LANES);
      DoubleVector dRe = fromArray(SPECIES, data, at + 3 * step);
      DoubleVector dIm = fromArray(SPECIES, data, at + 3 * step + LANES);
      DoubleVector secondRe = bRe.fma(twiceRe, bIm.mul(twiceIm));
      DoubleVector secondIm = bIm.mul(twiceRe).sub(bRe.mul(twiceIm));
      DoubleVector firstRe = cRe.fma(onceRe, cIm.mul(onceIm));
      DoubleVector firstIm = cIm.mul(onceRe).sub(cRe.mul(onceIm));
      DoubleVector thirdRe = dRe.fma(thriceRe, dIm.mul(thriceIm));
      DoubleVector thirdIm = dIm.mul(thriceRe).sub(dRe.mul(thriceIm));
      DoubleVector lowSumRe = aRe.add(secondRe);
      DoubleVector lowSumIm = aIm.add(secondIm);
      DoubleVector lowGapRe = aRe.sub(secondRe);
      DoubleVector lowGapIm = aIm.sub(secondIm);
      DoubleVector highSumRe = firstRe.add(thirdRe);
      DoubleVector highSumIm = firstIm.add(thirdIm);
      DoubleVector highGapRe = firstRe.sub(thirdRe);
      DoubleVector highGapIm = firstIm.sub(thirdIm);
      lowSumRe.add(highSumRe).intoArray(data, at);
      lowSumIm.add(highSumIm).intoArray(data, at + LANES);
      lowGapRe.sub(highGapIm).intoArray(data, at + step);
      lowGapIm.add(highGapRe).intoArray(data, at + step + LANES);
      lowSumRe.sub(highSumRe).intoArray(data, at + 2 * step);
      lowSumIm.sub(highSumIm).intoArray(data, at + 2 * step + LANES);
      lowGapRe.add(highGapIm).intoArray(data, at + 3 * step);
      lowGapIm.sub(highGapRe).intoArray(data, at + 3 * step + LANES);
    }
  }

  @Override
  public void inverseTwo(FourierGrid grid, int start, int rows) {
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int step = rows / 2 * ROW;
    int stride = grid.twiddleStride(rows);
    for (int row = 0; row < rows / 2; row++) {
      int at = start + row * ROW;
      DoubleVector turnRe = broadcast(SPECIES, twiddles[row * stride]);
      DoubleVector turnIm = broadcast(SPECIES, twiddles[row * stride + 1]);
      DoubleVector aRe = fromArray(SPECIES, data, at);
      DoubleVector aIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, at + step);
      DoubleVector bIm = fromArray(SPECIES, data, at + step + LANES);
      DoubleVector turnedRe = bRe.fma(turnRe, bIm.mul(turnIm));
      DoubleVector turnedIm = bIm.mul(turnRe).sub(bRe.mul(turnIm));
      aRe.add(turnedRe).intoArray(data, at);
      aIm.add(turnedIm).intoArray(data, at + LANES);
      aRe.sub(turnedRe).intoArray(data, at + step);
      aIm.sub(turnedIm).intoArray(data, at + step + LANES);
    }
  }
}
