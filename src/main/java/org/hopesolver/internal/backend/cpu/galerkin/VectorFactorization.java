package org.hopesolver.internal.backend.cpu.galerkin;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinTables;

/** L D Lᵀ across lanes, row by row. */
final class VectorFactorization implements GalerkinKernels.Factorization {
  private final LaneMemory memory;

  VectorFactorization(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void factor(GalerkinTables tables, int matrix, int scales) {
    for (int row = 0; row < tables.size(); row++) {
      substitute(memory.data, matrix, row, entry(matrix, row, 0));
      double gram = Math.abs(tables.matrices()[EdgeBasis.packed(row, row)]);
      finishRow(memory.data, matrix, row, gram, scales + row * LANES);
    }
  }

  @Override
  public void forward(int matrix, int size, int vector, int y) {
    double[] data = memory.data;
    for (int row = 0; row < size; row++) {
      fromArray(SPECIES, data, vector + row * LANES).intoArray(data, y + row * ROW);
      broadcast(SPECIES, 0.0).intoArray(data, y + row * ROW + LANES);
    }
    substitute(data, matrix, size, y);
  }

  @Override
  public void project(
      int matrix, int size, int scales, int y, int incident, int firstTail, int result) {
    double[] data = memory.data;
    DoubleVector sumRe = broadcast(SPECIES, 0.0);
    DoubleVector sumIm = broadcast(SPECIES, 0.0);
    DoubleVector tail = broadcast(SPECIES, 0.0);
    for (int row = 0; row < size; row++) {
      int diagonal = entry(matrix, row, row);
      DoubleVector yRe = fromArray(SPECIES, data, y + row * ROW);
      DoubleVector yIm = fromArray(SPECIES, data, y + row * ROW + LANES);
      DoubleVector inverseRe = fromArray(SPECIES, data, diagonal);
      DoubleVector inverseIm = fromArray(SPECIES, data, diagonal + LANES);
      DoubleVector incidentRe = fromArray(SPECIES, data, incident + row * ROW);
      DoubleVector incidentIm = fromArray(SPECIES, data, incident + row * ROW + LANES);
      DoubleVector scaledRe = yRe.mul(inverseRe).sub(yIm.mul(inverseIm));
      DoubleVector scaledIm = yRe.fma(inverseIm, yIm.mul(inverseRe));
      scaledRe.intoArray(data, y + row * ROW);
      scaledIm.intoArray(data, y + row * ROW + LANES);
      DoubleVector termRe = scaledRe.mul(incidentRe).sub(scaledIm.mul(incidentIm));
      DoubleVector termIm = scaledRe.fma(incidentIm, scaledIm.mul(incidentRe));
      sumRe = sumRe.add(termRe);
      sumIm = sumIm.add(termIm);
      tail = termRe.abs().add(termIm.abs()).mul(row >= firstTail ? 1.0 : 0.0).add(tail);
    }
    sumRe.intoArray(data, result);
    sumIm.intoArray(data, result + LANES);
    tail.intoArray(data, result + ROW);
    backSubstitute(data, matrix, size, scales, y, result + ROW + LANES);
  }

  /** Solves with the leading rows of L, in place. */
  private static void substitute(double[] data, int matrix, int rows, int vector) {
    for (int row = 1; row < rows; row++) {
      int start = entry(matrix, row, 0);
      DoubleVector reRe = broadcast(SPECIES, 0.0);
      DoubleVector imIm = broadcast(SPECIES, 0.0);
      DoubleVector reIm = broadcast(SPECIES, 0.0);
      DoubleVector imRe = broadcast(SPECIES, 0.0);
      for (int at = 0; at < row * ROW; at += ROW) {
        DoubleVector lowerRe = fromArray(SPECIES, data, start + at);
        DoubleVector lowerIm = fromArray(SPECIES, data, start + at + LANES);
        DoubleVector knownRe = fromArray(SPECIES, data, vector + at);
        DoubleVector knownIm = fromArray(SPECIES, data, vector + at + LANES);
        reRe = lowerRe.fma(knownRe, reRe);
        imIm = lowerIm.fma(knownIm, imIm);
        reIm = lowerRe.fma(knownIm, reIm);
        imRe = lowerIm.fma(knownRe, imRe);
      }
      int to = vector + row * ROW;
      fromArray(SPECIES, data, to).add(imIm).sub(reRe).intoArray(data, to);
      fromArray(SPECIES, data, to + LANES).sub(reIm).sub(imRe).intoArray(data, to + LANES);
    }
  }

  /** Turns a row of L D into one of L, and finds its pivot and its scale. */
  private static void finishRow(double[] data, int matrix, int row, double gram, int scale) {
    int start = entry(matrix, row, 0);
    int diagonal = start + row * ROW;
    DoubleVector pivotRe = fromArray(SPECIES, data, diagonal);
    DoubleVector pivotIm = fromArray(SPECIES, data, diagonal + LANES);
    DoubleVector size = broadcast(SPECIES, gram);
    int earlier = matrix;
    for (int column = 0; column < row; column++) {
      int at = start + column * ROW;
      DoubleVector scaledRe = fromArray(SPECIES, data, at);
      DoubleVector scaledIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector inverseRe = fromArray(SPECIES, data, earlier);
      DoubleVector inverseIm = fromArray(SPECIES, data, earlier + LANES);
      DoubleVector lowerRe = scaledRe.mul(inverseRe).sub(scaledIm.mul(inverseIm));
      DoubleVector lowerIm = scaledRe.fma(inverseIm, scaledIm.mul(inverseRe));
      lowerRe.intoArray(data, at);
      lowerIm.intoArray(data, at + LANES);
      DoubleVector termRe = lowerRe.mul(scaledRe).sub(lowerIm.mul(scaledIm));
      DoubleVector termIm = lowerRe.fma(scaledIm, lowerIm.mul(scaledRe));
      pivotRe = pivotRe.sub(termRe);
      pivotIm = pivotIm.sub(termIm);
      size = size.add(termRe.abs().add(termIm.abs()));
      earlier += (column + 2) * ROW;
    }
    size.add(pivotRe.abs()).add(pivotIm.abs()).intoArray(data, scale);
    DoubleVector factor = broadcast(SPECIES, 1.0).div(pivotRe.fma(pivotRe, pivotIm.mul(pivotIm)));
    pivotRe.mul(factor).intoArray(data, diagonal);
    pivotIm.mul(factor).neg().intoArray(data, diagonal + LANES);
  }

  private static void backSubstitute(
      double[] data, int matrix, int size, int scales, int y, int norm) {
    broadcast(SPECIES, 0.0).intoArray(data, norm);
    for (int row = size - 1; row >= 0; row--) {
      int start = entry(matrix, row, 0);
      DoubleVector knownRe = fromArray(SPECIES, data, y + row * ROW);
      DoubleVector knownIm = fromArray(SPECIES, data, y + row * ROW + LANES);
      knownRe
          .fma(knownRe, knownIm.mul(knownIm))
          .fma(fromArray(SPECIES, data, scales + row * LANES), fromArray(SPECIES, data, norm))
          .intoArray(data, norm);
      for (int at = 0; at < row * ROW; at += ROW) {
        DoubleVector lowerRe = fromArray(SPECIES, data, start + at);
        DoubleVector lowerIm = fromArray(SPECIES, data, start + at + LANES);
        DoubleVector oldRe = fromArray(SPECIES, data, y + at);
        DoubleVector oldIm = fromArray(SPECIES, data, y + at + LANES);
        DoubleVector stepRe = lowerRe.mul(knownRe).sub(lowerIm.mul(knownIm));
        DoubleVector stepIm = lowerRe.fma(knownIm, lowerIm.mul(knownRe));
        oldRe.sub(stepRe).intoArray(data, y + at);
        oldIm.sub(stepIm).intoArray(data, y + at + LANES);
      }
    }
  }

  private static int entry(int matrix, int row, int column) {
    return matrix + EdgeBasis.packed(row, column) * ROW;
  }
}
