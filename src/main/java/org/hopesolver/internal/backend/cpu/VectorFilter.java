package org.hopesolver.internal.backend.cpu;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.VectorKernels.LANES;
import static org.hopesolver.internal.backend.cpu.VectorKernels.ROW;
import static org.hopesolver.internal.backend.cpu.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.method.FourierGrid;
import org.jspecify.annotations.Nullable;

/**
 * The filter across lanes: radix-4 passes by decimation in frequency, {@link VectorFilterCore} in
 * the middle, and the same passes backward. The envelope's product rides on the first pass.
 */
final class VectorFilter implements Kernels.Filter {
  private final LaneMemory memory;

  VectorFilter(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void apply(
      FourierGrid grid,
      double[] weights,
      int input,
      int multiplier,
      int output,
      int spectrum,
      boolean[] tapped) {
    double[] data = memory.data;
    int size = grid.size();
    int span = size;
    if (size == TAP_ROWS) {
      weigh(data, weights, input, output);
    }
    for (; span > 8; span /= 4) {
      forwardPass(
          data,
          span == size ? weights : null,
          span == size ? input : output,
          output,
          size,
          span,
          grid.twiddles());
    }
    if (span == 8) {
      VectorFilterCore.ofEight(data, output, size, multiplier, spectrum, tapped);
    } else {
      VectorFilterCore.ofFour(data, output, size, multiplier, spectrum, tapped);
    }
    for (span *= 4; span <= size; span *= 4) {
      inversePass(data, output, size, span, grid.twiddles());
    }
  }

  private static void weigh(double[] data, double[] weights, int input, int output) {
    for (int part = 0; part < 2 * weights.length; part++) {
      fromArray(SPECIES, data, input + part * LANES)
          .mul(weights[part / 2])
          .intoArray(data, output + part * LANES);
    }
  }

  private static void forwardPass(
      double[] data,
      double @Nullable [] weights,
      int input,
      int output,
      int size,
      int span,
      double[] twiddles) {
    int quarter = span / 4;
    int step = quarter * ROW;
    int stride = 2 * size / span;
    for (int butterfly = 0; butterfly < size / 4; butterfly++) {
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

  private static void inversePass(double[] data, int start, int size, int span, double[] twiddles) {
    int quarter = span / 4;
    int step = quarter * ROW;
    int stride = 2 * size / span;
    for (int butterfly = 0; butterfly < size / 4; butterfly++) {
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
}
