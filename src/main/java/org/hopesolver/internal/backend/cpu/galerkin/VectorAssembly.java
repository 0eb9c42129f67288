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

/** Builds Galerkin's matrix across lanes, four entries at a time so that sums stay in registers. */
final class VectorAssembly implements GalerkinKernels.Assembly {
  private final LaneMemory memory;

  VectorAssembly(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void combineTables(GalerkinTables tables, int tailSymbol, int matrix) {
    for (int entry = 0; entry < tables.entries(); entry += 4) {
      combineFour(memory.data, tables, entry, tailSymbol, matrix + entry * ROW);
    }
  }

  @Override
  public void transforms(GalerkinTables tables, int orderIndex, int polynomials, int target) {
    double[] data = memory.data;
    double[] coefficients = tables.transforms();
    int size = tables.size();
    int terms = tables.angleTerms();
    for (int function = 0; function < size; function += 2) {
      int at = orderIndex * terms * size + function;
      DoubleVector first = broadcast(SPECIES, coefficients[at]);
      DoubleVector second = broadcast(SPECIES, coefficients[at + 1]);
      for (int term = 1; term < terms; term++) {
        DoubleVector polynomial = fromArray(SPECIES, data, polynomials + term * LANES);
        first = polynomial.fma(broadcast(SPECIES, coefficients[at + term * size]), first);
        second = polynomial.fma(broadcast(SPECIES, coefficients[at + term * size + 1]), second);
      }
      first.intoArray(data, target + function * LANES);
      second.intoArray(data, target + function * LANES + LANES);
    }
  }

  @Override
  public void addOuterProducts(int matrix, int size, int symbol, int vectors, int count) {
    for (int row = 0; row < size; row += 2) {
      for (int column = 0; column <= row; column += 2) {
        addBlock(matrix, size, symbol, vectors, count, row, column);
      }
    }
  }

  private static void combineFour(
      double[] data, GalerkinTables tables, int entry, int tailSymbol, int to) {
    double[] values = tables.matrices();
    DoubleVector aRe = broadcast(SPECIES, values[entry]);
    DoubleVector bRe = broadcast(SPECIES, values[entry + 1]);
    DoubleVector cRe = broadcast(SPECIES, values[entry + 2]);
    DoubleVector dRe = broadcast(SPECIES, values[entry + 3]);
    DoubleVector aIm = broadcast(SPECIES, 0.0);
    DoubleVector bIm = broadcast(SPECIES, 0.0);
    DoubleVector cIm = broadcast(SPECIES, 0.0);
    DoubleVector dIm = broadcast(SPECIES, 0.0);
    int at = entry;
    for (int node = 0; node < tables.tailCount(); node++) {
      at += tables.entries();
      DoubleVector symbolRe = fromArray(SPECIES, data, tailSymbol + node * ROW);
      DoubleVector symbolIm = fromArray(SPECIES, data, tailSymbol + node * ROW + LANES);
      DoubleVector a = broadcast(SPECIES, values[at]);
      DoubleVector b = broadcast(SPECIES, values[at + 1]);
      DoubleVector c = broadcast(SPECIES, values[at + 2]);
      DoubleVector d = broadcast(SPECIES, values[at + 3]);
      aRe = a.fma(symbolRe, aRe);
      aIm = a.fma(symbolIm, aIm);
      bRe = b.fma(symbolRe, bRe);
      bIm = b.fma(symbolIm, bIm);
      cRe = c.fma(symbolRe, cRe);
      cIm = c.fma(symbolIm, cIm);
      dRe = d.fma(symbolRe, dRe);
      dIm = d.fma(symbolIm, dIm);
    }
    aRe.intoArray(data, to);
    aIm.intoArray(data, to + LANES);
    bRe.intoArray(data, to + ROW);
    bIm.intoArray(data, to + ROW + LANES);
    cRe.intoArray(data, to + 2 * ROW);
    cIm.intoArray(data, to + 2 * ROW + LANES);
    dRe.intoArray(data, to + 3 * ROW);
    dIm.intoArray(data, to + 3 * ROW + LANES);
  }

  /** The block is [a b; c d]. On the diagonal, b's place is the next row's first entry. */
  private void addBlock(
      int matrix, int size, int symbol, int vectors, int count, int row, int column) {
    double[] data = memory.data;
    int upper = matrix + EdgeBasis.packed(row, column) * ROW;
    int lower = upper + (row + 1) * ROW;
    DoubleVector aRe = fromArray(SPECIES, data, upper);
    DoubleVector aIm = fromArray(SPECIES, data, upper + LANES);
    DoubleVector bRe = fromArray(SPECIES, data, upper + ROW);
    DoubleVector bIm = fromArray(SPECIES, data, upper + ROW + LANES);
    DoubleVector cRe = fromArray(SPECIES, data, lower);
    DoubleVector cIm = fromArray(SPECIES, data, lower + LANES);
    DoubleVector dRe = fromArray(SPECIES, data, lower + ROW);
    DoubleVector dIm = fromArray(SPECIES, data, lower + ROW + LANES);
    for (int index = 0; index < count; index++) {
      int vector = vectors + index * size * LANES;
      DoubleVector symbolRe = fromArray(SPECIES, data, symbol + index * ROW);
      DoubleVector symbolIm = fromArray(SPECIES, data, symbol + index * ROW + LANES);
      DoubleVector top = fromArray(SPECIES, data, vector + row * LANES);
      DoubleVector bottom = fromArray(SPECIES, data, vector + row * LANES + LANES);
      DoubleVector left = fromArray(SPECIES, data, vector + column * LANES);
      DoubleVector right = fromArray(SPECIES, data, vector + column * LANES + LANES);
      DoubleVector topLeft = top.mul(left);
      DoubleVector topRight = top.mul(right);
      DoubleVector bottomLeft = bottom.mul(left);
      DoubleVector bottomRight = bottom.mul(right);
      aRe = topLeft.fma(symbolRe, aRe);
      aIm = topLeft.fma(symbolIm, aIm);
      bRe = topRight.fma(symbolRe, bRe);
      bIm = topRight.fma(symbolIm, bIm);
      cRe = bottomLeft.fma(symbolRe, cRe);
      cIm = bottomLeft.fma(symbolIm, cIm);
      dRe = bottomRight.fma(symbolRe, dRe);
      dIm = bottomRight.fma(symbolIm, dIm);
    }
    if (column < row) {
      bRe.intoArray(data, upper + ROW);
      bIm.intoArray(data, upper + ROW + LANES);
    }
    aRe.intoArray(data, upper);
    aIm.intoArray(data, upper + LANES);
    cRe.intoArray(data, lower);
    cIm.intoArray(data, lower + LANES);
    dRe.intoArray(data, lower + ROW);
    dIm.intoArray(data, lower + ROW + LANES);
  }
}
