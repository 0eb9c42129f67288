package org.hopesolver.internal.backend.cpu.stack;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PlaneWave;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.optics.Wavenumbers;

/**
 * {@link PlaneWave} across lanes. Each step is a pass over the selected wavenumbers, and a wave is
 * a row of E followed by a row of H for each of them.
 */
final class VectorLayers {
  private final LaneMemory memory;
  private int columns;
  private int topNormalSquared;
  private int normal;
  private int factor;
  private int count;

  VectorLayers(LaneMemory memory) {
    this.memory = memory;
  }

  void reserve(StackLayout layout, int wavenumbers) {
    columns = memory.reserve(PointTable.columnCount(layout) / 2 + 1);
    topNormalSquared = memory.reserve(wavenumbers);
    normal = memory.reserve(wavenumbers);
    factor = memory.reserve(wavenumbers);
  }

  /** Copies the points' numbers into one real row for each column. */
  void gather(Batch batch, int firstSlot) {
    double[] data = memory.data;
    int columnCount = PointTable.columnCount(batch.layout());
    int first = batch.point(firstSlot);
    boolean consecutive = true;
    for (int lane = 1; lane < LANES; lane++) {
      consecutive &= batch.point(firstSlot + lane) == first + lane;
    }
    for (int column = 0; column < columnCount; column++) {
      double[] values = batch.points().column(column);
      if (consecutive) {
        fromArray(SPECIES, values, first).intoArray(data, columns + column * LANES);
      } else {
        for (int lane = 0; lane < LANES; lane++) {
          data[columns + column * LANES + lane] = values[batch.point(firstSlot + lane)];
        }
      }
    }
  }

  /** Chooses the wavenumbers of the next passes, rounded as {@link Wavenumbers} rounds them. */
  void select(Wavenumbers wavenumbers, int first, int selected) {
    double[] data = memory.data;
    count = selected;
    for (int index = 0; index < selected; index++) {
      boolean order = first + index < wavenumbers.orderCount();
      DoubleVector step =
          fromArray(SPECIES, data, columns + PointTable.ORDER_STEP * LANES)
              .mul(wavenumbers.offsets()[first + index]);
      DoubleVector doubled =
          fromArray(SPECIES, data, columns + PointTable.TANGENTIAL * LANES).mul(order ? 2.0 : 0.0);
      int origin = order ? columns + PointTable.NORMAL_SQUARED * LANES : column(0, PointTable.REAL);
      fromArray(SPECIES, data, origin)
          .sub(step.mul(doubled.add(step)))
          .intoArray(data, topNormalSquared + index * LANES);
    }
  }

  /** Follows the wave that leaves through the layer {@code outer} back to the solved sheet. */
  void follow(StackLayout layout, int outer, int wave) {
    boolean transverseMagnetic = layout.transverseMagnetic();
    if (layout.kind(outer) == StackLayout.Kind.MIRROR) {
      startAtMirror(memory.data, wave);
    } else {
      // (E, H) is (γ, ε) in TM and (1, γ) in TE.
      normalWavenumbers(outer, transverseMagnetic ? wave : wave + ROW, 2 * ROW);
      startOtherField(memory.data, outer, transverseMagnetic, wave);
    }
    int inward = outer == 0 ? 1 : -1;
    for (int layer = outer + inward; layer != layout.sheet(); layer += inward) {
      if (layout.kind(layer) == StackLayout.Kind.SHEET) {
        crossSheet(memory.data, conductivity(layer), wave);
      } else {
        normalWavenumbers(layer, normal, ROW);
        VectorFilm.roundTrip(
            memory.data, normal, column(layer, PointTable.THICKNESS), factor, count);
        VectorFilm.cross(
            memory.data,
            normal,
            factor,
            column(layer, PointTable.REAL),
            transverseMagnetic,
            wave,
            count);
      }
    }
  }

  /** Returns rows of a sheet's s = σ̂(1 + Qα²), which last until the next pass. */
  int conductivity(int layer) {
    double[] data = memory.data;
    int local = column(layer, PointTable.REAL);
    int nonlocal = column(layer, PointTable.NONLOCAL_REAL);
    int top = column(0, PointTable.REAL);
    DoubleVector localRe = fromArray(SPECIES, data, local);
    DoubleVector localIm = fromArray(SPECIES, data, local + LANES);
    DoubleVector nonlocalRe = fromArray(SPECIES, data, nonlocal);
    DoubleVector nonlocalIm = fromArray(SPECIES, data, nonlocal + LANES);
    for (int index = 0; index < count; index++) {
      DoubleVector tangentialSquared =
          fromArray(SPECIES, data, top)
              .sub(fromArray(SPECIES, data, topNormalSquared + index * LANES));
      DoubleVector growthRe = nonlocalRe.mul(tangentialSquared).add(1.0);
      DoubleVector growthIm = nonlocalIm.mul(tangentialSquared);
      localRe.mul(growthRe).sub(localIm.mul(growthIm)).intoArray(data, factor + index * ROW);
      localRe.fma(growthIm, localIm.mul(growthRe)).intoArray(data, factor + index * ROW + LANES);
    }
    return factor;
  }

  private void normalWavenumbers(int layer, int target, int stride) {
    int permittivity = column(layer, PointTable.REAL);
    boolean lossless = true;
    for (int lane = 0; lane < LANES; lane++) {
      lossless &= memory.imaginary(permittivity, lane) == 0;
    }
    normalSquares(memory.data, permittivity, target, stride);
    // Both give the same bits for a lossless lane, so its neighbours do not matter.
    if (lossless) {
      losslessRoots(memory.data, target, stride);
    } else {
      lossyRoots(memory.data, layer, target, stride);
    }
  }

  /** Writes Re γ², rounded as {@link PlaneWave} rounds it, and never zero. */
  private void normalSquares(double[] data, int permittivity, int target, int stride) {
    DoubleVector top = fromArray(SPECIES, data, column(0, PointTable.REAL));
    DoubleVector own = fromArray(SPECIES, data, permittivity);
    DoubleVector moved = broadcast(SPECIES, 0.0).blend(top, own.abs().mul(2.0).lt(top));
    DoubleVector contrast = own.sub(top.sub(moved));
    for (int index = 0; index < count; index++) {
      DoubleVector squared =
          fromArray(SPECIES, data, topNormalSquared + index * LANES).sub(moved).add(contrast);
      squared
          .blend(broadcast(SPECIES, PlaneWave.NEARLY_ZERO), squared.eq(0.0))
          .intoArray(data, target + index * stride);
    }
  }

  private void losslessRoots(double[] data, int target, int stride) {
    for (int index = 0; index < count; index++) {
      DoubleVector squared = fromArray(SPECIES, data, target + index * stride);
      DoubleVector root = squared.abs().sqrt();
      DoubleVector imaginary = broadcast(SPECIES, 0.0).blend(root, squared.lt(0.0));
      root.sub(imaginary).intoArray(data, target + index * stride);
      imaginary.intoArray(data, target + index * stride + LANES);
    }
  }

  private void lossyRoots(double[] data, int layer, int target, int stride) {
    DoubleVector loss = fromArray(SPECIES, data, column(layer, PointTable.IMAGINARY));
    DoubleVector sign = broadcast(SPECIES, 1.0).blend(broadcast(SPECIES, -1.0), loss.lt(0.0));
    // Gain negates one part of a propagating wave's γ: Im γ in a half-space, and Re γ in a film.
    VectorMask<Double> halfSpace =
        fromArray(SPECIES, data, column(layer, PointTable.THICKNESS)).eq(0.0);
    DoubleVector imaginarySign = broadcast(SPECIES, 1.0).blend(sign, halfSpace);
    DoubleVector realSign = sign.mul(imaginarySign);
    for (int index = 0; index < count; index++) {
      DoubleVector squared = fromArray(SPECIES, data, target + index * stride);
      DoubleVector larger =
          squared.fma(squared, loss.mul(loss)).sqrt().add(squared.abs()).mul(0.5).sqrt();
      DoubleVector smaller = loss.abs().div(larger.add(larger));
      VectorMask<Double> evanescent = squared.lt(0.0);
      larger
          .mul(realSign)
          .blend(smaller.mul(sign), evanescent)
          .intoArray(data, target + index * stride);
      smaller
          .mul(imaginarySign)
          .blend(larger, evanescent)
          .intoArray(data, target + index * stride + LANES);
    }
  }

  private void startOtherField(double[] data, int layer, boolean transverseMagnetic, int wave) {
    int permittivity = column(layer, PointTable.REAL);
    DoubleVector fieldRe =
        fromArray(SPECIES, data, permittivity)
            .mul(transverseMagnetic ? 1.0 : 0.0)
            .add(transverseMagnetic ? 0.0 : 1.0);
    DoubleVector fieldIm =
        fromArray(SPECIES, data, permittivity + LANES).mul(transverseMagnetic ? 1.0 : 0.0);
    int first = transverseMagnetic ? wave + ROW : wave;
    for (int at = first; at < first + 2 * count * ROW; at += 2 * ROW) {
      fieldRe.intoArray(data, at);
      fieldIm.intoArray(data, at + LANES);
    }
  }

  private void startAtMirror(double[] data, int wave) {
    for (int part = 0; part < 4 * count; part++) {
      broadcast(SPECIES, part % 4 == 2 ? 1.0 : 0.0).intoArray(data, wave + part * LANES);
    }
  }

  /** H gains s E. */
  private void crossSheet(double[] data, int conductivity, int wave) {
    for (int index = 0; index < count; index++) {
      int at = wave + 2 * index * ROW;
      DoubleVector sheetRe = fromArray(SPECIES, data, conductivity + index * ROW);
      DoubleVector sheetIm = fromArray(SPECIES, data, conductivity + index * ROW + LANES);
      DoubleVector electricRe = fromArray(SPECIES, data, at);
      DoubleVector electricIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector magneticRe = fromArray(SPECIES, data, at + ROW);
      DoubleVector magneticIm = fromArray(SPECIES, data, at + ROW + LANES);
      DoubleVector currentRe = sheetRe.mul(electricRe).sub(sheetIm.mul(electricIm));
      DoubleVector currentIm = sheetRe.fma(electricIm, sheetIm.mul(electricRe));
      magneticRe.add(currentRe).intoArray(data, at + ROW);
      magneticIm.add(currentIm).intoArray(data, at + ROW + LANES);
    }
  }

  private int column(int layer, int part) {
    return columns + PointTable.columnOf(layer, part) * LANES;
  }
}
