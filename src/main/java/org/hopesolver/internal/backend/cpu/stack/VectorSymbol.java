package org.hopesolver.internal.backend.cpu.stack;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PlaneWave;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.optics.Wavenumbers;

/**
 * {@link StackResponse}'s symbol across lanes, for a few wavenumbers at a time to stay in cache.
 */
final class VectorSymbol implements SymbolKernel {
  private static final int CHUNK = 16;

  private final LaneMemory memory;
  private final VectorLayers layers;
  private int upward;
  private int downward;

  VectorSymbol(LaneMemory memory) {
    this.memory = memory;
    layers = new VectorLayers(memory);
  }

  @Override
  public void reserve(StackLayout layout) {
    layers.reserve(layout, CHUNK);
    upward = memory.reserve(2 * CHUNK);
    downward = memory.reserve(2 * CHUNK);
  }

  @Override
  public void evaluate(Batch batch, int firstSlot, Wavenumbers wavenumbers, int symbol) {
    StackLayout layout = batch.layout();
    layers.gather(batch, firstSlot);
    for (int first = 0; first < wavenumbers.count(); first += CHUNK) {
      int count = Math.min(CHUNK, wavenumbers.count() - first);
      layers.select(wavenumbers, first, count);
      layers.follow(layout, 0, upward);
      layers.follow(layout, layout.last(), downward);
      join(memory.data, layers.conductivity(layout.sheet()), symbol + first * ROW, count);
    }
  }

  /** g = s E↑E↓/(H↑E↓ + H↓E↑). */
  private void join(double[] data, int conductivity, int symbol, int count) {
    for (int index = 0; index < count; index++) {
      int up = upward + 2 * index * ROW;
      int down = downward + 2 * index * ROW;
      DoubleVector upElectricRe = fromArray(SPECIES, data, up);
      DoubleVector upElectricIm = fromArray(SPECIES, data, up + LANES);
      DoubleVector upMagneticRe = fromArray(SPECIES, data, up + ROW);
      DoubleVector upMagneticIm = fromArray(SPECIES, data, up + ROW + LANES);
      DoubleVector downElectricRe = fromArray(SPECIES, data, down);
      DoubleVector downElectricIm = fromArray(SPECIES, data, down + LANES);
      DoubleVector downMagneticRe = fromArray(SPECIES, data, down + ROW);
      DoubleVector downMagneticIm = fromArray(SPECIES, data, down + ROW + LANES);
      DoubleVector aboveRe = upMagneticRe.mul(downElectricRe).sub(upMagneticIm.mul(downElectricIm));
      DoubleVector aboveIm = upMagneticRe.fma(downElectricIm, upMagneticIm.mul(downElectricRe));
      DoubleVector belowRe = downMagneticRe.mul(upElectricRe).sub(downMagneticIm.mul(upElectricIm));
      DoubleVector belowIm = downMagneticRe.fma(upElectricIm, downMagneticIm.mul(upElectricRe));
      DoubleVector totalRe = aboveRe.add(belowRe);
      DoubleVector totalIm = aboveIm.add(belowIm);
      DoubleVector detuning = aboveRe.abs().add(aboveIm.abs()).mul(PlaneWave.GUIDED_MODE_DETUNING);
      totalIm = totalIm.blend(detuning, totalRe.abs().add(totalIm.abs()).eq(0.0));
      DoubleVector scale = broadcast(SPECIES, 1.0).div(totalRe.fma(totalRe, totalIm.mul(totalIm)));
      DoubleVector bothRe = upElectricRe.mul(downElectricRe).sub(upElectricIm.mul(downElectricIm));
      DoubleVector bothIm = upElectricRe.fma(downElectricIm, upElectricIm.mul(downElectricRe));
      DoubleVector impedanceRe = bothRe.fma(totalRe, bothIm.mul(totalIm));
      DoubleVector impedanceIm = bothIm.mul(totalRe).sub(bothRe.mul(totalIm));
      DoubleVector sheetRe = fromArray(SPECIES, data, conductivity + index * ROW).mul(scale);
      DoubleVector sheetIm =
          fromArray(SPECIES, data, conductivity + index * ROW + LANES).mul(scale);
      sheetRe.mul(impedanceRe).sub(sheetIm.mul(impedanceIm)).intoArray(data, symbol + index * ROW);
      sheetRe
          .fma(impedanceIm, sheetIm.mul(impedanceRe))
          .intoArray(data, symbol + index * ROW + LANES);
    }
  }
}
