package org.hopesolver.internal.backend.cpu.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD lanes. The vector kernels hold one point in each, which needs no shuffles.
 *
 * <p>No vector passes from one of their methods to another: where the compiler does not inline such
 * a call it boxes the vector, and the kernel runs several times slower. So complex products are
 * written out, and methods meet through {@link LaneMemory}. A method with many more vector
 * operations than a radix-4 butterfly exhausts the compiler's budget for inlining, and boxes too.
 * On Java 17, so does a sum that a loop updates under a condition.
 */
public final class VectorLanes {
  public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  /** The length of a real row. */
  public static final int LANES = SPECIES.length();

  /** The length of a complex row. */
  public static final int ROW = 2 * LANES;

  private VectorLanes() {}

  /** On x86, 256-bit integer vectors mean AVX2, which comes with fused multiply-add. */
  public static boolean hardwareSuffices() {
    boolean x86 = System.getProperty("os.arch", "").matches("amd64|x86.*|i.86");
    return LongVector.SPECIES_PREFERRED.length() >= (x86 ? 4 : 2);
  }
}
