package org.hopesolver.internal.backend.cpu.galerkin;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinTables;

/** Builds Galerkin's matrix for one point. */
final class ScalarAssembly implements GalerkinKernels.Assembly {
  private final LaneMemory memory;

  ScalarAssembly(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void combineTables(GalerkinTables tables, int tailSymbol, int matrix) {
    double[] data = memory.data;
    double[] values = tables.matrices();
    int entries = tables.entries();
    for (int entry = 0; entry < entries; entry++) {
      memory.set(matrix + 2 * entry, 0, values[entry], 0);
    }
    for (int node = 0; node < tables.tailCount(); node++) {
      double real = data[tailSymbol + 2 * node];
      double imaginary = data[tailSymbol + 2 * node + 1];
      int table = (node + 1) * entries;
      for (int entry = 0; entry < entries; entry++) {
        data[matrix + 2 * entry] += real * values[table + entry];
        data[matrix + 2 * entry + 1] += imaginary * values[table + entry];
      }
    }
  }

  @Override
  public void transforms(GalerkinTables tables, int orderIndex, int polynomials, int target) {
    double[] data = memory.data;
    int size = tables.size();
    int terms = tables.angleTerms();
    for (int function = 0; function < size; function++) {
      double sum = 0;
      for (int term = 0; term < terms; term++) {
        sum +=
            data[polynomials + term]
                * tables.transforms()[(orderIndex * terms + term) * size + function];
      }
      data[target + function] = sum;
    }
  }

  @Override
  public void addOuterProducts(int matrix, int size, int symbol, int vectors, int count) {
    double[] data = memory.data;
    for (int row = 0; row < size; row++) {
      int start = matrix + 2 * EdgeBasis.packed(row, 0);
      for (int index = 0; index < count; index++) {
        int vector = vectors + index * size;
        double real = data[symbol + 2 * index] * data[vector + row];
        double imaginary = data[symbol + 2 * index + 1] * data[vector + row];
        for (int column = 0; column <= row; column++) {
          double value = data[vector + column];
          data[start + 2 * column] += real * value;
          data[start + 2 * column + 1] += imaginary * value;
        }
      }
    }
  }
}
