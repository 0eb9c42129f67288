package org.hopesolver.internal.backend.cpu.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;

/** Pointwise work across lanes. */
final class VectorRowAlgebra implements GridKernels.RowAlgebra {
  private final LaneMemory memory;

  VectorRowAlgebra(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void fill(int target, double[] values) {
    double[] data = memory.data;
    for (int row = 0; row < values.length; row++) {
      broadcast(SPECIES, values[row]).intoArray(data, target + row * ROW);
      broadcast(SPECIES, 0.0).intoArray(data, target + row * ROW + LANES);
    }
  }

  @Override
  public void transpose(int source, int target) {
    double[] data = memory.data;
    for (int row = 0; row < LANES; row++) {
      for (int lane = 0; lane < LANES; lane++) {
        data[target + row * ROW + lane] = data[source + lane * ROW + row];
        data[target + row * ROW + LANES + lane] = data[source + lane * ROW + LANES + row];
      }
    }
  }

  @Override
  public void fraction(int target, int symbol, int rows, double a, double b, double c) {
    double[] data = memory.data;
    for (int at = 0; at < rows * ROW; at += ROW) {
      DoubleVector symbolRe = fromArray(SPECIES, data, symbol + at);
      DoubleVector symbolIm = fromArray(SPECIES, data, symbol + at + LANES);
      DoubleVector bottomRe = symbolRe.mul(c).add(1.0);
      DoubleVector bottomIm = symbolIm.mul(c);
      DoubleVector scale =
          broadcast(SPECIES, 1.0).div(bottomRe.fma(bottomRe, bottomIm.mul(bottomIm)));
      DoubleVector topRe = symbolRe.mul(b).add(a).mul(scale);
      DoubleVector topIm = symbolIm.mul(b).mul(scale);
      topRe.fma(bottomRe, topIm.mul(bottomIm)).intoArray(data, target + at);
      topIm.mul(bottomRe).sub(topRe.mul(bottomIm)).intoArray(data, target + at + LANES);
    }
  }

  @Override
  public void addWeighted(int target, double[] weights, int source) {
    double[] data = memory.data;
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        DoubleVector weight = broadcast(SPECIES, weights[row]);
        int from = source + row * ROW;
        int to = target + row * ROW;
        fromArray(SPECIES, data, from)
            .fma(weight, fromArray(SPECIES, data, to))
            .intoArray(data, to);
        fromArray(SPECIES, data, from + LANES)
            .fma(weight, fromArray(SPECIES, data, to + LANES))
            .intoArray(data, to + LANES);
      }
    }
  }

  @Override
  public void blend(int target, double[] weights, int source, int factor) {
    double[] data = memory.data;
    DoubleVector factorRe = fromArray(SPECIES, data, factor);
    DoubleVector factorIm = fromArray(SPECIES, data, factor + LANES);
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        DoubleVector weight = broadcast(SPECIES, weights[row]);
        int from = source + row * ROW;
        int to = target + row * ROW;
        DoubleVector oldRe = fromArray(SPECIES, data, to);
        DoubleVector oldIm = fromArray(SPECIES, data, to + LANES);
        DoubleVector keptRe = oldRe.mul(factorRe).sub(oldIm.mul(factorIm));
        DoubleVector keptIm = oldRe.fma(factorIm, oldIm.mul(factorRe));
        fromArray(SPECIES, data, from).fma(weight, keptRe).intoArray(data, to);
        fromArray(SPECIES, data, from + LANES).fma(weight, keptIm).intoArray(data, to + LANES);
      }
    }
  }

  @Override
  public void addScaled(int target, double[] weights, int source, int factor, int norm) {
    double[] data = memory.data;
    DoubleVector factorRe = fromArray(SPECIES, data, factor);
    DoubleVector factorIm = fromArray(SPECIES, data, factor + LANES);
    DoubleVector sum = broadcast(SPECIES, 0.0);
    for (int row = 0; row < weights.length; row++) {
      int to = target + row * ROW;
      DoubleVector inside = broadcast(SPECIES, weights[row] == 0 ? 0.0 : 1.0);
      DoubleVector sourceRe = fromArray(SPECIES, data, source + row * ROW);
      DoubleVector sourceIm = fromArray(SPECIES, data, source + row * ROW + LANES);
      DoubleVector stepRe = sourceRe.mul(factorRe).sub(sourceIm.mul(factorIm));
      DoubleVector stepIm = sourceRe.fma(factorIm, sourceIm.mul(factorRe));
      DoubleVector nextRe = stepRe.fma(inside, fromArray(SPECIES, data, to));
      DoubleVector nextIm = stepIm.fma(inside, fromArray(SPECIES, data, to + LANES));
      nextRe.intoArray(data, to);
      nextIm.intoArray(data, to + LANES);
      sum = nextRe.fma(nextRe, nextIm.mul(nextIm)).fma(broadcast(SPECIES, weights[row]), sum);
    }
    sum.intoArray(data, norm);
  }

  @Override
  public void dot(double[] weights, int left, int right, int period, int result) {
    double[] data = memory.data;
    DoubleVector sumRe = broadcast(SPECIES, 0.0);
    DoubleVector sumIm = broadcast(SPECIES, 0.0);
    for (int row = 0; row < weights.length; row++) {
      int partner = right + GridKernels.RowAlgebra.mirrored(row, period) * ROW;
      DoubleVector leftRe = fromArray(SPECIES, data, left + row * ROW);
      DoubleVector leftIm = fromArray(SPECIES, data, left + row * ROW + LANES);
      DoubleVector rightRe = fromArray(SPECIES, data, partner);
      DoubleVector rightIm = fromArray(SPECIES, data, partner + LANES);
      DoubleVector termRe = leftRe.mul(rightRe).sub(leftIm.mul(rightIm));
      DoubleVector termIm = leftRe.fma(rightIm, leftIm.mul(rightRe));
      DoubleVector weight = broadcast(SPECIES, weights[row]);
      sumRe = termRe.fma(weight, sumRe);
      sumIm = termIm.fma(weight, sumIm);
    }
    sumRe.intoArray(data, result);
    sumIm.intoArray(data, result + LANES);
  }

  /**
   * Each real product has a sum of its own, so that none waits. The square's mixed two are equal.
   */
  @Override
  public void dotAndSquare(double[] weights, int left, int right, int period, int result) {
    double[] data = memory.data;
    DoubleVector zero = broadcast(SPECIES, 0.0);
    DoubleVector dotReRe = zero;
    DoubleVector dotImIm = zero;
    DoubleVector dotReIm = zero;
    DoubleVector dotImRe = zero;
    DoubleVector squareReRe = zero;
    DoubleVector squareImIm = zero;
    DoubleVector squareReIm = zero;
    for (int row = 0; row < weights.length; row++) {
      int partner = GridKernels.RowAlgebra.mirrored(row, period) * ROW;
      DoubleVector weight = broadcast(SPECIES, weights[row]);
      DoubleVector leftRe = fromArray(SPECIES, data, left + row * ROW).mul(weight);
      DoubleVector leftIm = fromArray(SPECIES, data, left + row * ROW + LANES).mul(weight);
      DoubleVector rightRe = fromArray(SPECIES, data, right + partner);
      DoubleVector rightIm = fromArray(SPECIES, data, right + partner + LANES);
      DoubleVector twinRe = fromArray(SPECIES, data, left + partner);
      DoubleVector twinIm = fromArray(SPECIES, data, left + partner + LANES);
      dotReRe = leftRe.fma(rightRe, dotReRe);
      dotImIm = leftIm.fma(rightIm, dotImIm);
      dotReIm = leftRe.fma(rightIm, dotReIm);
      dotImRe = leftIm.fma(rightRe, dotImRe);
      squareReRe = leftRe.fma(twinRe, squareReRe);
      squareImIm = leftIm.fma(twinIm, squareImIm);
      squareReIm = leftRe.fma(twinIm, squareReIm);
    }
    dotReRe.sub(dotImIm).intoArray(data, result);
    dotReIm.add(dotImRe).intoArray(data, result + LANES);
    squareReRe.sub(squareImIm).intoArray(data, result + ROW);
    squareReIm.add(squareReIm).intoArray(data, result + ROW + LANES);
  }
}
