package org.hopesolver.internal.backend.cpu;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hopesolver.internal.backend.cpu.VectorKernels.LANES;
import static org.hopesolver.internal.backend.cpu.VectorKernels.ROW;
import static org.hopesolver.internal.backend.cpu.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The middle of the filter: the last pass of the transform, the factor for each order, and the
 * first pass of the inverse, without leaving the registers. x is the input, f its transform, m the
 * multiplier and g their product.
 */
final class VectorFilterCore {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private VectorFilterCore() {}

  static void ofFour(
      double[] data, int start, int size, int multiplier, int spectrum, boolean[] tapped) {
    for (int row = 0; row < size; row += 4) {
      int at = start + row * ROW;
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
      if (tapped[row / Kernels.Filter.TAP_ROWS]) {
        int to = spectrum + row * ROW;
        g0Re.intoArray(data, to);
        g0Im.intoArray(data, to + LANES);
        g1Re.intoArray(data, to + ROW);
        g1Im.intoArray(data, to + ROW + LANES);
        g2Re.intoArray(data, to + 2 * ROW);
        g2Im.intoArray(data, to + 2 * ROW + LANES);
        g3Re.intoArray(data, to + 3 * ROW);
        g3Im.intoArray(data, to + 3 * ROW + LANES);
      }
      DoubleVector q0Re = g0Re.add(g1Re);
      DoubleVector q0Im = g0Im.add(g1Im);
      DoubleVector q1Re = g0Re.sub(g1Re);
      DoubleVector q1Im = g0Im.sub(g1Im);
      DoubleVector q2Re = g2Re.add(g3Re);
      DoubleVector q2Im = g2Im.add(g3Im);
      DoubleVector q3Re = g2Re.sub(g3Re);
      DoubleVector q3Im = g2Im.sub(g3Im);
      q0Re.add(q2Re).intoArray(data, at);
      q0Im.add(q2Im).intoArray(data, at + LANES);
      q1Re.sub(q3Im).intoArray(data, at + ROW);
      q1Im.add(q3Re).intoArray(data, at + ROW + LANES);
      q0Re.sub(q2Re).intoArray(data, at + 2 * ROW);
      q0Im.sub(q2Im).intoArray(data, at + 2 * ROW + LANES);
      q1Re.add(q3Im).intoArray(data, at + 3 * ROW);
      q1Im.sub(q3Re).intoArray(data, at + 3 * ROW + LANES);
    }
  }

  /** A radix-2 step with the eighth roots of unity, around two transforms of four. */
  @SuppressWarnings("checkstyle:MethodLength") // Split in two, it would box its vectors.
  static void ofEight(
      double[] data, int start, int size, int multiplier, int spectrum, boolean[] tapped) {
    for (int row = 0; row < size; row += 8) {
      int at = start + row * ROW;
      int factors = multiplier + row * ROW;
      DoubleVector x0Re = fromArray(SPECIES, data, at);
      DoubleVector x0Im = fromArray(SPECIES, data, at + LANES);
      DoubleVector x1Re = fromArray(SPECIES, data, at + ROW);
      DoubleVector x1Im = fromArray(SPECIES, data, at + ROW + LANES);
      DoubleVector x2Re = fromArray(SPECIES, data, at + 2 * ROW);
      DoubleVector x2Im = fromArray(SPECIES, data, at + 2 * ROW + LANES);
      DoubleVector x3Re = fromArray(SPECIES, data, at + 3 * ROW);
      DoubleVector x3Im = fromArray(SPECIES, data, at + 3 * ROW + LANES);
      DoubleVector x4Re = fromArray(SPECIES, data, at + 4 * ROW);
      DoubleVector x4Im = fromArray(SPECIES, data, at + 4 * ROW + LANES);
      DoubleVector x5Re = fromArray(SPECIES, data, at + 5 * ROW);
      DoubleVector x5Im = fromArray(SPECIES, data, at + 5 * ROW + LANES);
      DoubleVector x6Re = fromArray(SPECIES, data, at + 6 * ROW);
      DoubleVector x6Im = fromArray(SPECIES, data, at + 6 * ROW + LANES);
      DoubleVector x7Re = fromArray(SPECIES, data, at + 7 * ROW);
      DoubleVector x7Im = fromArray(SPECIES, data, at + 7 * ROW + LANES);
      DoubleVector sum0Re = x0Re.add(x4Re);
      DoubleVector sum0Im = x0Im.add(x4Im);
      DoubleVector gap0Re = x0Re.sub(x4Re);
      DoubleVector gap0Im = x0Im.sub(x4Im);
      DoubleVector sum1Re = x1Re.add(x5Re);
      DoubleVector sum1Im = x1Im.add(x5Im);
      DoubleVector gap1Re = x1Re.sub(x5Re);
      DoubleVector gap1Im = x1Im.sub(x5Im);
      DoubleVector sum2Re = x2Re.add(x6Re);
      DoubleVector sum2Im = x2Im.add(x6Im);
      DoubleVector gap2Re = x2Re.sub(x6Re);
      DoubleVector gap2Im = x2Im.sub(x6Im);
      DoubleVector sum3Re = x3Re.add(x7Re);
      DoubleVector sum3Im = x3Im.add(x7Im);
      DoubleVector gap3Re = x3Re.sub(x7Re);
      DoubleVector gap3Im = x3Im.sub(x7Im);
      // Even orders come from the sums.
      DoubleVector p0Re = sum0Re.add(sum2Re);
      DoubleVector p0Im = sum0Im.add(sum2Im);
      DoubleVector p1Re = sum0Re.sub(sum2Re);
      DoubleVector p1Im = sum0Im.sub(sum2Im);
      DoubleVector p2Re = sum1Re.add(sum3Re);
      DoubleVector p2Im = sum1Im.add(sum3Im);
      DoubleVector p3Re = sum1Re.sub(sum3Re);
      DoubleVector p3Im = sum1Im.sub(sum3Im);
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
      // Odd orders come from the gaps, turned by exp(-iπk/4).
      DoubleVector turned1Re = gap1Re.add(gap1Im).mul(ROOT_HALF);
      DoubleVector turned1Im = gap1Im.sub(gap1Re).mul(ROOT_HALF);
      DoubleVector turned3Re = gap3Im.sub(gap3Re).mul(ROOT_HALF);
      DoubleVector turned3Im = gap3Re.add(gap3Im).mul(-ROOT_HALF);
      DoubleVector r0Re = gap0Re.add(gap2Im);
      DoubleVector r0Im = gap0Im.sub(gap2Re);
      DoubleVector r1Re = gap0Re.sub(gap2Im);
      DoubleVector r1Im = gap0Im.add(gap2Re);
      DoubleVector r2Re = turned1Re.add(turned3Re);
      DoubleVector r2Im = turned1Im.add(turned3Im);
      DoubleVector r3Re = turned1Re.sub(turned3Re);
      DoubleVector r3Im = turned1Im.sub(turned3Im);
      DoubleVector f4Re = r0Re.add(r2Re);
      DoubleVector f4Im = r0Im.add(r2Im);
      DoubleVector m4Re = fromArray(SPECIES, data, factors + 4 * ROW);
      DoubleVector m4Im = fromArray(SPECIES, data, factors + 4 * ROW + LANES);
      DoubleVector g4Re = f4Re.mul(m4Re).sub(f4Im.mul(m4Im));
      DoubleVector g4Im = f4Re.fma(m4Im, f4Im.mul(m4Re));
      DoubleVector f5Re = r0Re.sub(r2Re);
      DoubleVector f5Im = r0Im.sub(r2Im);
      DoubleVector m5Re = fromArray(SPECIES, data, factors + 5 * ROW);
      DoubleVector m5Im = fromArray(SPECIES, data, factors + 5 * ROW + LANES);
      DoubleVector g5Re = f5Re.mul(m5Re).sub(f5Im.mul(m5Im));
      DoubleVector g5Im = f5Re.fma(m5Im, f5Im.mul(m5Re));
      DoubleVector f6Re = r1Re.add(r3Im);
      DoubleVector f6Im = r1Im.sub(r3Re);
      DoubleVector m6Re = fromArray(SPECIES, data, factors + 6 * ROW);
      DoubleVector m6Im = fromArray(SPECIES, data, factors + 6 * ROW + LANES);
      DoubleVector g6Re = f6Re.mul(m6Re).sub(f6Im.mul(m6Im));
      DoubleVector g6Im = f6Re.fma(m6Im, f6Im.mul(m6Re));
      DoubleVector f7Re = r1Re.sub(r3Im);
      DoubleVector f7Im = r1Im.add(r3Re);
      DoubleVector m7Re = fromArray(SPECIES, data, factors + 7 * ROW);
      DoubleVector m7Im = fromArray(SPECIES, data, factors + 7 * ROW + LANES);
      DoubleVector g7Re = f7Re.mul(m7Re).sub(f7Im.mul(m7Im));
      DoubleVector g7Im = f7Re.fma(m7Im, f7Im.mul(m7Re));
      if (tapped[row / Kernels.Filter.TAP_ROWS]) {
        int to = spectrum + row * ROW;
        g0Re.intoArray(data, to);
        g0Im.intoArray(data, to + LANES);
        g1Re.intoArray(data, to + ROW);
        g1Im.intoArray(data, to + ROW + LANES);
        g2Re.intoArray(data, to + 2 * ROW);
        g2Im.intoArray(data, to + 2 * ROW + LANES);
        g3Re.intoArray(data, to + 3 * ROW);
        g3Im.intoArray(data, to + 3 * ROW + LANES);
        g4Re.intoArray(data, to + 4 * ROW);
        g4Im.intoArray(data, to + 4 * ROW + LANES);
        g5Re.intoArray(data, to + 5 * ROW);
        g5Im.intoArray(data, to + 5 * ROW + LANES);
        g6Re.intoArray(data, to + 6 * ROW);
        g6Im.intoArray(data, to + 6 * ROW + LANES);
        g7Re.intoArray(data, to + 7 * ROW);
        g7Im.intoArray(data, to + 7 * ROW + LANES);
      }
      DoubleVector q0Re = g0Re.add(g1Re);
      DoubleVector q0Im = g0Im.add(g1Im);
      DoubleVector q1Re = g0Re.sub(g1Re);
      DoubleVector q1Im = g0Im.sub(g1Im);
      DoubleVector q2Re = g2Re.add(g3Re);
      DoubleVector q2Im = g2Im.add(g3Im);
      DoubleVector q3Re = g2Re.sub(g3Re);
      DoubleVector q3Im = g2Im.sub(g3Im);
      DoubleVector s0Re = g4Re.add(g5Re);
      DoubleVector s0Im = g4Im.add(g5Im);
      DoubleVector s1Re = g4Re.sub(g5Re);
      DoubleVector s1Im = g4Im.sub(g5Im);
      DoubleVector s2Re = g6Re.add(g7Re);
      DoubleVector s2Im = g6Im.add(g7Im);
      DoubleVector s3Re = g6Re.sub(g7Re);
      DoubleVector s3Im = g6Im.sub(g7Im);
      DoubleVector even0Re = q0Re.add(q2Re);
      DoubleVector even0Im = q0Im.add(q2Im);
      DoubleVector even1Re = q1Re.sub(q3Im);
      DoubleVector even1Im = q1Im.add(q3Re);
      DoubleVector even2Re = q0Re.sub(q2Re);
      DoubleVector even2Im = q0Im.sub(q2Im);
      DoubleVector even3Re = q1Re.add(q3Im);
      DoubleVector even3Im = q1Im.sub(q3Re);
      DoubleVector odd0Re = s0Re.add(s2Re);
      DoubleVector odd0Im = s0Im.add(s2Im);
      DoubleVector odd1Re = s1Re.sub(s3Im);
      DoubleVector odd1Im = s1Im.add(s3Re);
      DoubleVector odd2Re = s0Re.sub(s2Re);
      DoubleVector odd2Im = s0Im.sub(s2Im);
      DoubleVector odd3Re = s1Re.add(s3Im);
      DoubleVector odd3Im = s1Im.sub(s3Re);
      DoubleVector back1Re = odd1Re.sub(odd1Im).mul(ROOT_HALF);
      DoubleVector back1Im = odd1Re.add(odd1Im).mul(ROOT_HALF);
      DoubleVector back3Re = odd3Re.add(odd3Im).mul(-ROOT_HALF);
      DoubleVector back3Im = odd3Re.sub(odd3Im).mul(ROOT_HALF);
      even0Re.add(odd0Re).intoArray(data, at);
      even0Im.add(odd0Im).intoArray(data, at + LANES);
      even0Re.sub(odd0Re).intoArray(data, at + 4 * ROW);
      even0Im.sub(odd0Im).intoArray(data, at + 4 * ROW + LANES);
      even1Re.add(back1Re).intoArray(data, at + ROW);
      even1Im.add(back1Im).intoArray(data, at + ROW + LANES);
      even1Re.sub(back1Re).intoArray(data, at + 5 * ROW);
      even1Im.sub(back1Im).intoArray(data, at + 5 * ROW + LANES);
      even2Re.sub(odd2Im).intoArray(data, at + 2 * ROW);
      even2Im.add(odd2Re).intoArray(data, at + 2 * ROW + LANES);
      even2Re.add(odd2Im).intoArray(data, at + 6 * ROW);
      even2Im.sub(odd2Re).intoArray(data, at + 6 * ROW + LANES);
      even3Re.add(back3Re).intoArray(data, at + 3 * ROW);
      even3Im.add(back3Im).intoArray(data, at + 3 * ROW + LANES);
      even3Re.sub(back3Re).intoArray(data, at + 7 * ROW);
      even3Im.sub(back3Im).intoArray(data, at + 7 * ROW + LANES);
    }
  }
}
