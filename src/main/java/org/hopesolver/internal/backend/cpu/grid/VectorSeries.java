package org.hopesolver.internal.backend.cpu.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.Pade;

/**
 * {@link Pade}'s steps across lanes. Each lane pivots for itself, by swaps under a mask. A lane
 * whose system is singular is summed again alone, at a lower degree.
 */
final class VectorSeries implements GridKernels.Series {
  private final LaneMemory memory;
  private final ScalarSeries alone;
  private int system;
  private int smallestPivot;

  VectorSeries(LaneMemory memory) {
    this.memory = memory;
    alone = new ScalarSeries(memory);
  }

  @Override
  public void reserve(int degree) {
    system = memory.reserve(degree * (degree + 1));
    smallestPivot = memory.reserve(1);
  }

  @Override
  public void sum(int terms, int order, int degree, int result) {
    double[] data = memory.data;
    int width = (degree + 1) * ROW;
    fillSystem(data, terms + (order - degree) * ROW, degree);
    for (int pivot = 0; pivot < degree; pivot++) {
      int corner = system + pivot * (width + ROW);
      int length = width - pivot * ROW;
      for (int below = 1; below < degree - pivot; below++) {
        raiseIfLarger(data, corner + below * width, corner, length);
      }
      normalise(data, corner, length);
      for (int below = 1; below < degree - pivot; below++) {
        subtractRow(data, corner + below * width, corner, ROW, length);
      }
    }
    for (int pivot = degree - 1; pivot > 0; pivot--) {
      int corner = system + pivot * (width + ROW);
      int length = width - pivot * ROW;
      for (int above = 1; above <= pivot; above++) {
        subtractRow(data, corner - above * width, corner, length - ROW, length);
      }
    }
    evaluate(data, terms, order - degree, degree, result);
    for (int lane = 0; lane < LANES; lane++) {
      if (!(data[smallestPivot + lane] >= Pade.SINGULAR_PIVOT_SQUARED)) {
        alone.sumLane(lane, terms, order, degree, result);
      }
    }
  }

  private void fillSystem(double[] data, int lastNumeratorTerm, int degree) {
    broadcast(SPECIES, 1.0).intoArray(data, smallestPivot);
    for (int row = 0; row < degree; row++) {
      int to = system + row * (degree + 1) * ROW;
      for (int column = 0; column <= degree; column++) {
        int from = lastNumeratorTerm + (row + (column < degree ? -column : 1)) * ROW;
        double sign = column < degree ? 1 : -1;
        fromArray(SPECIES, data, from).mul(sign).intoArray(data, to + column * ROW);
        fromArray(SPECIES, data, from + LANES).mul(sign).intoArray(data, to + column * ROW + LANES);
      }
    }
  }

  private static void raiseIfLarger(double[] data, int row, int pivot, int length) {
    DoubleVector pivotRe = fromArray(SPECIES, data, pivot);
    DoubleVector pivotIm = fromArray(SPECIES, data, pivot + LANES);
    DoubleVector rivalRe = fromArray(SPECIES, data, row);
    DoubleVector rivalIm = fromArray(SPECIES, data, row + LANES);
    VectorMask<Double> larger =
        pivotRe.fma(pivotRe, pivotIm.mul(pivotIm)).lt(rivalRe.fma(rivalRe, rivalIm.mul(rivalIm)));
    // Neighbouring frequencies mostly agree on whether to swap.
    int swapped = larger.anyTrue() ? length : 0;
    for (int at = 0; at < swapped; at += LANES) {
      DoubleVector upper = fromArray(SPECIES, data, pivot + at);
      DoubleVector lower = fromArray(SPECIES, data, row + at);
      upper.blend(lower, larger).intoArray(data, pivot + at);
      lower.blend(upper, larger).intoArray(data, row + at);
    }
  }

  private void normalise(double[] data, int pivot, int length) {
    DoubleVector pivotRe = fromArray(SPECIES, data, pivot);
    DoubleVector pivotIm = fromArray(SPECIES, data, pivot + LANES);
    DoubleVector squared = pivotRe.fma(pivotRe, pivotIm.mul(pivotIm));
    fromArray(SPECIES, data, smallestPivot).min(squared).intoArray(data, smallestPivot);
    DoubleVector scaledRe = pivotRe.div(squared);
    DoubleVector scaledIm = pivotIm.div(squared);
    for (int at = pivot + ROW; at < pivot + length; at += ROW) {
      DoubleVector entryRe = fromArray(SPECIES, data, at);
      DoubleVector entryIm = fromArray(SPECIES, data, at + LANES);
      entryRe.fma(scaledRe, entryIm.mul(scaledIm)).intoArray(data, at);
      entryIm.mul(scaledRe).sub(entryRe.mul(scaledIm)).intoArray(data, at + LANES);
    }
  }

  private static void subtractRow(double[] data, int row, int pivot, int from, int length) {
    DoubleVector factorRe = fromArray(SPECIES, data, row);
    DoubleVector factorIm = fromArray(SPECIES, data, row + LANES);
    for (int at = from; at < length; at += ROW) {
      DoubleVector upperRe = fromArray(SPECIES, data, pivot + at);
      DoubleVector upperIm = fromArray(SPECIES, data, pivot + at + LANES);
      DoubleVector entryRe = fromArray(SPECIES, data, row + at);
      DoubleVector entryIm = fromArray(SPECIES, data, row + at + LANES);
      DoubleVector stepRe = upperRe.mul(factorRe).sub(upperIm.mul(factorIm));
      DoubleVector stepIm = upperRe.fma(factorIm, upperIm.mul(factorRe));
      entryRe.sub(stepRe).intoArray(data, row + at);
      entryIm.sub(stepIm).intoArray(data, row + at + LANES);
    }
  }

  private void evaluate(double[] data, int terms, int numeratorDegree, int degree, int result) {
    DoubleVector partialRe = broadcast(SPECIES, 0.0);
    DoubleVector partialIm = broadcast(SPECIES, 0.0);
    DoubleVector topRe = broadcast(SPECIES, 0.0);
    DoubleVector topIm = broadcast(SPECIES, 0.0);
    DoubleVector bottomRe = broadcast(SPECIES, 1.0);
    DoubleVector bottomIm = broadcast(SPECIES, 0.0);
    for (int term = 0; term < numeratorDegree - degree; term++) {
      partialRe = partialRe.add(fromArray(SPECIES, data, terms + term * ROW));
      partialIm = partialIm.add(fromArray(SPECIES, data, terms + term * ROW + LANES));
    }
    for (int power = degree; power > 0; power--) {
      int term = terms + (numeratorDegree - power) * ROW;
      partialRe = partialRe.add(fromArray(SPECIES, data, term));
      partialIm = partialIm.add(fromArray(SPECIES, data, term + LANES));
      int at = system + (power * (degree + 1) - 1) * ROW;
      DoubleVector coefficientRe = fromArray(SPECIES, data, at);
      DoubleVector coefficientIm = fromArray(SPECIES, data, at + LANES);
      DoubleVector stepRe = coefficientRe.mul(partialRe).sub(coefficientIm.mul(partialIm));
      DoubleVector stepIm = coefficientRe.fma(partialIm, coefficientIm.mul(partialRe));
      topRe = topRe.add(stepRe);
      topIm = topIm.add(stepIm);
      bottomRe = bottomRe.add(coefficientRe);
      bottomIm = bottomIm.add(coefficientIm);
    }
    DoubleVector wholeRe = partialRe.add(fromArray(SPECIES, data, terms + numeratorDegree * ROW));
    DoubleVector wholeIm =
        partialIm.add(fromArray(SPECIES, data, terms + numeratorDegree * ROW + LANES));
    DoubleVector squared = bottomRe.fma(bottomRe, bottomIm.mul(bottomIm));
    DoubleVector scaledRe = topRe.add(wholeRe).div(squared);
    DoubleVector scaledIm = topIm.add(wholeIm).div(squared);
    scaledRe.fma(bottomRe, scaledIm.mul(bottomIm)).intoArray(data, result);
    scaledIm.mul(bottomRe).sub(scaledRe.mul(bottomIm)).intoArray(data, result + LANES);
  }
}
