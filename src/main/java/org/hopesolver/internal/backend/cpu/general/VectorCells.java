package org.hopesolver.internal.backend.cpu.general;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.general.SystemTables;

/**
 * The general path's arithmetic across lanes. The two that take most time keep eight sums in
 * registers.
 */
final class VectorCells implements CellKernels {
  private final LaneMemory memory;

  VectorCells(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void combine(
      double[] tables,
      int values,
      int terms,
      int weights,
      int[] places,
      int firstPlace,
      int target,
      int step) {
    double[] data = memory.data;
    DoubleVector aRe = broadcast(SPECIES, 0.0);
    DoubleVector aIm = broadcast(SPECIES, 0.0);
    DoubleVector bRe = broadcast(SPECIES, 0.0);
    DoubleVector bIm = broadcast(SPECIES, 0.0);
    DoubleVector cRe = broadcast(SPECIES, 0.0);
    DoubleVector cIm = broadcast(SPECIES, 0.0);
    DoubleVector dRe = broadcast(SPECIES, 0.0);
    DoubleVector dIm = broadcast(SPECIES, 0.0);
    for (int term = 0; term < terms; term++) {
      DoubleVector weightRe = fromArray(SPECIES, data, weights + term * ROW);
      DoubleVector weightIm = fromArray(SPECIES, data, weights + term * ROW + LANES);
      int at = values + term * SystemTables.GROUP;
      DoubleVector a = broadcast(SPECIES, tables[at]);
      aRe = a.fma(weightRe, aRe);
      aIm = a.fma(weightIm, aIm);
      DoubleVector b = broadcast(SPECIES, tables[at + 1]);
      bRe = b.fma(weightRe, bRe);
      bIm = b.fma(weightIm, bIm);
      DoubleVector c = broadcast(SPECIES, tables[at + 2]);
      cRe = c.fma(weightRe, cRe);
      cIm = c.fma(weightIm, cIm);
      DoubleVector d = broadcast(SPECIES, tables[at + 3]);
      dRe = d.fma(weightRe, dRe);
      dIm = d.fma(weightIm, dIm);
    }
    int aTo = target + places[firstPlace] * step;
    aRe.intoArray(data, aTo);
    aIm.intoArray(data, aTo + LANES);
    int bTo = target + places[firstPlace + 1] * step;
    bRe.intoArray(data, bTo);
    bIm.intoArray(data, bTo + LANES);
    int cTo = target + places[firstPlace + 2] * step;
    cRe.intoArray(data, cTo);
    cIm.intoArray(data, cTo + LANES);
    int dTo = target + places[firstPlace + 3] * step;
    dRe.intoArray(data, dTo);
    dIm.intoArray(data, dTo + LANES);
  }

  @Override
  public void products(
      int target,
      int step,
      int left,
      int[] leftCells,
      int right,
      int[] rightCells,
      int firstCell,
      int count,
      int parts) {
    double[] data = memory.data;
    for (int index = 0; index < count; index++) {
      int a = left + leftCells[firstCell + index] * ROW;
      int b = right + rightCells[firstCell + index] * ROW;
      DoubleVector aRe = fromArray(SPECIES, data, a);
      DoubleVector aIm = fromArray(SPECIES, data, a + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, b);
      DoubleVector bIm = fromArray(SPECIES, data, b + LANES);
      aRe.mul(bRe).sub(aIm.mul(bIm)).intoArray(data, target + index * step);
      aRe.fma(bIm, aIm.mul(bRe)).intoArray(data, target + index * step + LANES);
    }
    for (int index = 0; index < count * (parts - 1); index++) {
      int a = left + (leftCells[firstCell + index] + 1) * ROW;
      int b = right + (rightCells[firstCell + index] + 1) * ROW;
      int to = target + index * step;
      DoubleVector aRe = fromArray(SPECIES, data, a);
      DoubleVector aIm = fromArray(SPECIES, data, a + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, b);
      DoubleVector bIm = fromArray(SPECIES, data, b + LANES);
      aRe.fma(bRe, fromArray(SPECIES, data, to)).sub(aIm.mul(bIm)).intoArray(data, to);
      aRe.fma(bIm, aIm.fma(bRe, fromArray(SPECIES, data, to + LANES))).intoArray(data, to + LANES);
    }
  }

  /** The block is [a b; c d]. */
  @Override
  public void subtractProduct(
      int block, int blockStep, int left, int leftStep, int right, int rightStep, int count) {
    double[] data = memory.data;
    DoubleVector aRe = broadcast(SPECIES, 0.0);
    DoubleVector aIm = broadcast(SPECIES, 0.0);
    DoubleVector bRe = broadcast(SPECIES, 0.0);
    DoubleVector bIm = broadcast(SPECIES, 0.0);
    DoubleVector cRe = broadcast(SPECIES, 0.0);
    DoubleVector cIm = broadcast(SPECIES, 0.0);
    DoubleVector dRe = broadcast(SPECIES, 0.0);
    DoubleVector dIm = broadcast(SPECIES, 0.0);
    int from = right;
    for (int at = left; at < left + count * ROW; at += ROW) {
      DoubleVector topRe = fromArray(SPECIES, data, at);
      DoubleVector topIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector bottomRe = fromArray(SPECIES, data, at + leftStep);
      DoubleVector bottomIm = fromArray(SPECIES, data, at + leftStep + LANES);
      DoubleVector firstRe = fromArray(SPECIES, data, from);
      DoubleVector firstIm = fromArray(SPECIES, data, from + LANES);
      DoubleVector firstNegated = firstIm.neg();
      aRe = topRe.fma(firstRe, topIm.fma(firstNegated, aRe));
      aIm = topRe.fma(firstIm, topIm.fma(firstRe, aIm));
      cRe = bottomRe.fma(firstRe, bottomIm.fma(firstNegated, cRe));
      cIm = bottomRe.fma(firstIm, bottomIm.fma(firstRe, cIm));
      DoubleVector secondRe = fromArray(SPECIES, data, from + ROW);
      DoubleVector secondIm = fromArray(SPECIES, data, from + ROW + LANES);
      DoubleVector secondNegated = secondIm.neg();
      bRe = topRe.fma(secondRe, topIm.fma(secondNegated, bRe));
      bIm = topRe.fma(secondIm, topIm.fma(secondRe, bIm));
      dRe = bottomRe.fma(secondRe, bottomIm.fma(secondNegated, dRe));
      dIm = bottomRe.fma(secondIm, bottomIm.fma(secondRe, dIm));
      from += rightStep;
    }
    int lower = block + blockStep;
    fromArray(SPECIES, data, block).sub(aRe).intoArray(data, block);
    fromArray(SPECIES, data, block + LANES).sub(aIm).intoArray(data, block + LANES);
    fromArray(SPECIES, data, block + ROW).sub(bRe).intoArray(data, block + ROW);
    fromArray(SPECIES, data, block + ROW + LANES).sub(bIm).intoArray(data, block + ROW + LANES);
    fromArray(SPECIES, data, lower).sub(cRe).intoArray(data, lower);
    fromArray(SPECIES, data, lower + LANES).sub(cIm).intoArray(data, lower + LANES);
    fromArray(SPECIES, data, lower + ROW).sub(dRe).intoArray(data, lower + ROW);
    fromArray(SPECIES, data, lower + ROW + LANES).sub(dIm).intoArray(data, lower + ROW + LANES);
  }

  @Override
  public void subtractMultiple(int target, int source, int step, int factor, int count) {
    double[] data = memory.data;
    DoubleVector factorRe = fromArray(SPECIES, data, factor);
    DoubleVector factorIm = fromArray(SPECIES, data, factor + LANES);
    for (int index = 0; index < count; index++) {
      int to = target + index * step;
      DoubleVector cellRe = fromArray(SPECIES, data, source + index * step);
      DoubleVector cellIm = fromArray(SPECIES, data, source + index * step + LANES);
      cellIm
          .fma(factorIm, fromArray(SPECIES, data, to))
          .sub(cellRe.mul(factorRe))
          .intoArray(data, to);
      fromArray(SPECIES, data, to + LANES)
          .sub(cellRe.fma(factorIm, cellIm.mul(factorRe)))
          .intoArray(data, to + LANES);
    }
  }

  @Override
  public void scale(int target, int step, int source, int sourceStep, int factor, int count) {
    double[] data = memory.data;
    DoubleVector factorRe = fromArray(SPECIES, data, factor);
    DoubleVector factorIm = fromArray(SPECIES, data, factor + LANES);
    for (int index = 0; index < count; index++) {
      int to = target + index * step;
      DoubleVector cellRe = fromArray(SPECIES, data, source + index * sourceStep);
      DoubleVector cellIm = fromArray(SPECIES, data, source + index * sourceStep + LANES);
      cellRe.mul(factorRe).sub(cellIm.mul(factorIm)).intoArray(data, to);
      cellRe.fma(factorIm, cellIm.mul(factorRe)).intoArray(data, to + LANES);
    }
  }

  @Override
  public void invert(int cell) {
    double[] data = memory.data;
    DoubleVector cellRe = fromArray(SPECIES, data, cell);
    DoubleVector cellIm = fromArray(SPECIES, data, cell + LANES);
    DoubleVector factor = broadcast(SPECIES, 1.0).div(cellRe.fma(cellRe, cellIm.mul(cellIm)));
    cellRe.mul(factor).intoArray(data, cell);
    cellIm.mul(factor).neg().intoArray(data, cell + LANES);
  }

  @Override
  public void addSizes(int sum, int left, int right, int rightStep, int count) {
    double[] data = memory.data;
    DoubleVector total = fromArray(SPECIES, data, sum);
    for (int index = 0; index < count; index++) {
      DoubleVector aRe = fromArray(SPECIES, data, left + index * ROW);
      DoubleVector aIm = fromArray(SPECIES, data, left + index * ROW + LANES);
      DoubleVector bRe = fromArray(SPECIES, data, right + index * rightStep);
      DoubleVector bIm = fromArray(SPECIES, data, right + index * rightStep + LANES);
      DoubleVector real = aRe.mul(bRe).sub(aIm.mul(bIm));
      total = real.abs().add(aRe.fma(bIm, aIm.mul(bRe)).abs()).add(total);
    }
    total.intoArray(data, sum);
  }

  @Override
  public void norm(int sum, int sizes, int sizeStep, int cells, int step, int count) {
    double[] data = memory.data;
    DoubleVector total = broadcast(SPECIES, 0.0);
    for (int index = 0; index < count; index++) {
      DoubleVector cellRe = fromArray(SPECIES, data, cells + index * step);
      DoubleVector cellIm = fromArray(SPECIES, data, cells + index * step + LANES);
      total =
          cellRe
              .fma(cellRe, cellIm.mul(cellIm))
              .fma(fromArray(SPECIES, data, sizes + index * sizeStep), total);
    }
    total.intoArray(data, sum);
  }
}
