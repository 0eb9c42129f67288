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

/** {@link ScalarFolds} across lanes. */
final class VectorFolds implements GridKernels.Folds {
  private final LaneMemory memory;

  VectorFolds(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void split(
      FourierGrid grid, double @Nullable [] weights, int period, int input, int even, int odd) {
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int stride = grid.twiddleStride(period);
    int quarter = period / 4;
    int step = quarter * ROW;
    for (int j = 0; j <= quarter / 2; j++) {
      int up = j * ROW;
      int down = step - up;
      DoubleVector aRe = fromArray(SPECIES, data, input + up);
      DoubleVector aIm = fromArray(SPECIES, data, input + up + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, input + step + down);
      DoubleVector bIm = fromArray(SPECIES, data, input + step + down + LANES);
      DoubleVector cRe = fromArray(SPECIES, data, input + down);
      DoubleVector cIm = fromArray(SPECIES, data, input + down + LANES);
      DoubleVector dRe = fromArray(SPECIES, data, input + step + up);
      DoubleVector dIm = fromArray(SPECIES, data, input + step + up + LANES);
      if (weights != null) {
        aRe = aRe.mul(weights[j]);
        aIm = aIm.mul(weights[j]);
        bRe = bRe.mul(weights[2 * quarter - j]);
        bIm = bIm.mul(weights[2 * quarter - j]);
        cRe = cRe.mul(weights[quarter - j]);
        cIm = cIm.mul(weights[quarter - j]);
        dRe = dRe.mul(weights[quarter + j]);
        dIm = dIm.mul(weights[quarter + j]);
      }
      DoubleVector cosine = broadcast(SPECIES, twiddles[j * stride]);
      DoubleVector sine = broadcast(SPECIES, twiddles[j * stride + 1]);
      DoubleVector outerRe = aRe.sub(bRe);
      DoubleVector outerIm = aIm.sub(bIm);
      DoubleVector innerRe = cRe.sub(dRe);
      DoubleVector innerIm = cIm.sub(dIm);
      DoubleVector alongRe = outerRe.mul(cosine).sub(innerRe.mul(sine));
      DoubleVector alongIm = outerIm.mul(cosine).sub(innerIm.mul(sine));
      DoubleVector acrossRe = innerRe.fma(cosine, outerRe.mul(sine));
      DoubleVector acrossIm = innerIm.fma(cosine, outerIm.mul(sine));
      aRe.add(bRe).intoArray(data, even + up);
      aIm.add(bIm).intoArray(data, even + up + LANES);
      cRe.add(dRe).intoArray(data, even + down);
      cIm.add(dIm).intoArray(data, even + down + LANES);
      int mirrored = odd + (down & (step - 1));
      alongRe.sub(acrossIm).intoArray(data, odd + up);
      alongIm.add(acrossRe).intoArray(data, odd + up + LANES);
      alongRe.add(acrossIm).intoArray(data, mirrored);
      alongIm.sub(acrossRe).intoArray(data, mirrored + LANES);
    }
  }

  @Override
  public void merge(FourierGrid grid, int period, int even, int odd, int output) {
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int stride = grid.twiddleStride(period);
    int step = period / 4 * ROW;
    for (int j = 0; j <= period / 8; j++) {
      int up = j * ROW;
      int down = step - up;
      int mirrored = odd + (down & (step - 1));
      DoubleVector ownRe = fromArray(SPECIES, data, odd + up);
      DoubleVector ownIm = fromArray(SPECIES, data, odd + up + LANES);
      DoubleVector twinRe = fromArray(SPECIES, data, mirrored);
      DoubleVector twinIm = fromArray(SPECIES, data, mirrored + LANES);
      DoubleVector cosine = broadcast(SPECIES, twiddles[j * stride]);
      DoubleVector sine = broadcast(SPECIES, twiddles[j * stride + 1]);
      DoubleVector alongRe = ownRe.add(twinRe);
      DoubleVector alongIm = ownIm.add(twinIm);
      DoubleVector acrossRe = ownIm.sub(twinIm);
      DoubleVector acrossIm = twinRe.sub(ownRe);
      DoubleVector outerRe = alongRe.fma(cosine, acrossRe.mul(sine));
      DoubleVector outerIm = alongIm.fma(cosine, acrossIm.mul(sine));
      DoubleVector innerRe = acrossRe.mul(cosine).sub(alongRe.mul(sine));
      DoubleVector innerIm = acrossIm.mul(cosine).sub(alongIm.mul(sine));
      DoubleVector lowRe = fromArray(SPECIES, data, even + up);
      DoubleVector lowIm = fromArray(SPECIES, data, even + up + LANES);
      DoubleVector highRe = fromArray(SPECIES, data, even + down);
      DoubleVector highIm = fromArray(SPECIES, data, even + down + LANES);
      lowRe.add(outerRe).intoArray(data, output + up);
      lowIm.add(outerIm).intoArray(data, output + up + LANES);
      lowRe.sub(outerRe).intoArray(data, output + step + down);
      lowIm.sub(outerIm).intoArray(data, output + step + down + LANES);
      highRe.add(innerRe).intoArray(data, output + down);
      highIm.add(innerIm).intoArray(data, output + down + LANES);
      highRe.sub(innerRe).intoArray(data, output + step + up);
      highIm.sub(innerIm).intoArray(data, output + step + up + LANES);
    }
  }
}
