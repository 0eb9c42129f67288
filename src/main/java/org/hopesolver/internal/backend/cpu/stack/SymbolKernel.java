package org.hopesolver.internal.backend.cpu.stack;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.optics.Wavenumbers;

/** Evaluates the stack for the points that fill the lanes once. */
public interface SymbolKernel {
  /** Returns the kernel that takes one point at a time. */
  static SymbolKernel scalar(LaneMemory memory) {
    return new ScalarSymbol(memory);
  }

  /** Returns the kernel that takes a point in each SIMD lane. */
  static SymbolKernel vector(LaneMemory memory) {
    return new VectorSymbol(memory);
  }

  /** Reserves what {@link #evaluate} needs, after the memory has been cleared. */
  default void reserve(StackLayout layout) {}

  /** Writes a row of g for each wavenumber, for the points from a slot of the batch onward. */
  void evaluate(Batch batch, int firstSlot, Wavenumbers wavenumbers, int symbol);
}
