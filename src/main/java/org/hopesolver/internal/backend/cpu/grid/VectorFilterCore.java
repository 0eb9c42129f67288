package org.hopesolver.internal.backend.cpu.grid;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.LANES;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.ROW;
import static org.hopesolver.internal.backend.cpu.lanes.VectorLanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hopesolver.internal.method.grid.FourierGrid;

/**
 * The middle of the filter: the last pass of the transform, the factor for each order, and the
 * first pass of the inverse, without leaving the registers. x is the input, f its transform, m the
 * multiplier and g their product.
 */
final class VectorFilterCore {
  private VectorFilterCore() {}

  static void apply(double[] data, int input, int output, int rows, int multiplier) {
    for (int row = 0; row < rows; row += 4) {
      int at = input + row * ROW;
      int factors = multiplier + row * ROW;
      DoubleVector x0Re = fromArray(SPECIES, data, at);
      DoubleVector x0Im = fromArray(SPECIES, data, at + LANES);
      DoubleVector x1Re = fromArray(SPECIES, data, at + ROW);
      DoubleVector x1Im = fromArray(SPECIES, data, at + ROW + LANES);
      DoubleVector x2Re = fromArray(SPECIES, data, at + 2 * ROW);
      DoubleVector x2Im = fromArray(SPECIES, data, at + 2 * ROW + LANES);
      DoubleVector x3Re = fromArray(SPECIES, data, at + 3 * ROW);
      DoubleVector x3Im = fromArray(SPECIES, data, at + 3 * ROW + LANES);
      DoubleVector p0Re = x0Re.add(x2Re);
      DoubleVector p0Im = x0Im.add(x2Im);
      DoubleVector p1Re = x0Re.sub(x2Re);
      DoubleVector p1Im = x0Im.sub(x2Im);
      DoubleVector p2Re = x1Re.add(x3Re);
      DoubleVector p2Im = x1Im.add(x3Im);
      DoubleVector p3Re = x1Re.sub(x3Re);
      DoubleVector p3Im = x1Im.sub(x3Im);
      DoubleVector f0Re = p0Re.add(p2Re);
      DoubleVector f0Im = p0Im.add(p2Im);
      DoubleVector m0Re = fromArray(SPECIES, data, factors);
      DoubleVector m0Im = fromArray(SPECIES, data, factors + LANES);
      DoubleVector g0Re = f0Re.mul(m0Re).sub(f0Im.mul(m0Im));
      DoubleVector g0Im = f0Re.fma(m0Im, f0Im.mul(m0Re));
      DoubleVector f1Re = p0Re.sub(p2Re);
      DoubleVector f1Im = p0Im.sub(p2Im);
      DoubleVector m1Re = fromArray(SPECIES, data, factors + ROW);
      DoubleVector m1Im = fromArray(SPECIES, data, factors + ROW + LANES);
      DoubleVector g1Re = f1Re.mul(m1Re).sub(f1Im.mul(m1Im));
      DoubleVector g1Im = f1Re.fma(m1Im, f1Im.mul(m1Re));
      DoubleVector f2Re = p1Re.add(p3Im);
      DoubleVector f2Im = p1Im.sub(p3Re);
      DoubleVector m2Re = fromArray(SPECIES, data, factors + 2 * ROW);
      DoubleVector m2Im = fromArray(SPECIES, data, factors + 2 * ROW + LANES);
      DoubleVector g2Re = f2Re.mul(m2Re).sub(f2Im.mul(m2Im));
      DoubleVector g2Im = f2Re.fma(m2Im, f2Im.mul(m2Re));
      DoubleVector f3Re = p1Re.sub(p3Im);
      DoubleVector f3Im = p1Im.add(p3Re);
      DoubleVector m3Re = fromArray(SPECIES, data, factors + 3 * ROW);
      DoubleVector m3Im = fromArray(SPECIES, data, factors + 3 * ROW + LANES);
      DoubleVector g3Re = f3Re.mul(m3Re).sub(f3Im.mul(m3Im));
      DoubleVector g3Im = f3Re.fma(m3Im, f3Im.mul(m3Re));
      DoubleVector q0Re = g0Re.add(g1Re);
      DoubleVector q0Im = g0Im.add(g1Im);
      DoubleVector q1Re = g0Re.sub(g1Re);
      DoubleVector q1Im = g0Im.sub(g1Im);
      DoubleVector q2Re = g2Re.add(g3Re);
      DoubleVector q2Im = g2Im.add(g3Im);
      DoubleVector q3Re = g2Re.sub(g3Re);
      DoubleVector q3Im = g2Im.sub(g3Im);
      int to = output + row * ROW;
      q0Re.add(q2Re).intoArray(data, to);
      q0Im.add(q2Im).intoArray(data, to + LANES);
      q1Re.sub(q3Im).intoArray(data, to + ROW);
      q1Im.add(q3Re).intoArray(data, to + ROW + LANES);
      q0Re.sub(q2Re).intoArray(data, to + 2 * ROW);
      q0Im.sub(q2Im).intoArray(data, to + 2 * ROW + LANES);
      q1Re.add(q3Im).intoArray(data, to + 3 * ROW);
      q1Im.sub(q3Re).intoArray(data, to + 3 * ROW + LANES);
    }
  }

  /**
   * Writes one row's g. Storing it from {@link #apply} would take that past the inlining budget.
   */
  static void tap(double[] data, int input, int row, int multiplier, int spectrum) {
    DoubleVector fRe = broadcast(SPECIES, 0.0);
    DoubleVector fIm = broadcast(SPECIES, 0.0);
    for (int index = 0; index < 4; index++) {
      int from = input + (row - row % 4 + index) * ROW;
      int turn = FourierGrid.FOUR.twiddleOf(row % 4, index);
      DoubleVector cosine = broadcast(SPECIES, FourierGrid.FOUR.twiddles()[turn]);
      DoubleVector sine = broadcast(SPECIES, FourierGrid.FOUR.twiddles()[turn + 1]);
      DoubleVector xRe = fromArray(SPECIES, data, from);
      DoubleVector xIm = fromArray(SPECIES, data, from + LANES);
      fRe = fRe.add(xRe.mul(cosine).sub(xIm.mul(sine)));
      fIm = fIm.add(xRe.fma(sine, xIm.mul(cosine)));
    }
    DoubleVector mRe = fromArray(SPECIES, data, multiplier + row * ROW);
    DoubleVector mIm = fromArray(SPECIES, data, multiplier + row * ROW + LANES);
    fRe.mul(mRe).sub(fIm.mul(mIm)).intoArray(data, spectrum + row * ROW);
    fRe.fma(mIm, fIm.mul(mRe)).intoArray(data, spectrum + row * ROW + LANES);
  }
}
