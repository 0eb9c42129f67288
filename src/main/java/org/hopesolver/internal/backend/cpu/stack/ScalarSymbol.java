package org.hopesolver.internal.backend.cpu.stack;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.optics.Wavenumbers;

/** The symbol of one point, straight from {@link StackResponse}. */
final class ScalarSymbol implements SymbolKernel {
  private final LaneMemory memory;
  private final StackResponse response = new StackResponse();

  ScalarSymbol(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void evaluate(Batch batch, int firstSlot, Wavenumbers wavenumbers, int symbol) {
    int point = batch.point(firstSlot);
    for (int index = 0; index < wavenumbers.count(); index++) {
      double topNormalSquared = wavenumbers.topNormalSquared(index, batch.points(), point);
      response.evaluate(batch.layout(), batch.points(), point, topNormalSquared);
      memory.set(symbol + 2 * index, 0, response.symbol.real, response.symbol.imaginary);
    }
  }
}
