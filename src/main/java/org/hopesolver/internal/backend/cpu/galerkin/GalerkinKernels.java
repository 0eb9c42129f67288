package org.hopesolver.internal.backend.cpu.galerkin;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinTables;

/** The kernels of Galerkin's method, and their memory. Every {@code int} place is an offset. */
public record GalerkinKernels(LaneMemory memory, Assembly assembly, Factorization factorization) {
  /** Returns the kernels that take one point at a time. */
  public static GalerkinKernels scalar(LaneMemory memory) {
    return new GalerkinKernels(memory, new ScalarAssembly(memory), new ScalarFactorization(memory));
  }

  /** Returns the kernels that take a point in each SIMD lane. */
  public static GalerkinKernels vector(LaneMemory memory) {
    return new GalerkinKernels(memory, new VectorAssembly(memory), new VectorFactorization(memory));
  }

  /** Builds Galerkin's matrix, as complex rows packed by {@link EdgeBasis#packed}. */
  interface Assembly {
    /** Sets matrix = Gram + Σ_j g_j Tail_j. */
    void combineTables(GalerkinTables tables, int tailSymbol, int matrix);

    /** Writes one order's b as real rows, from real rows of Chebyshev's polynomials. */
    void transforms(GalerkinTables tables, int orderIndex, int polynomials, int target);

    /** Sets matrix += Σ g b bᵀ, over vectors that follow one another. */
    void addOuterProducts(int matrix, int size, int symbol, int vectors, int count);
  }

  /** Solves with Galerkin's matrix. */
  interface Factorization {
    /**
     * Overwrites the matrix with L below its diagonal and 1/d on it, and writes real row scales.
     */
    void factor(GalerkinTables tables, int matrix, int scales);

    /** Sets y = L⁻¹b, from real rows to complex ones. */
    void forward(int matrix, int size, int vector, int y);

    /**
     * Writes two rows: Σ y_k y⁰_k/d_k; then the sizes of its terms from {@code firstTail} on as the
     * real part, and Σ scale_k |c_k|² as the imaginary part, where c = L⁻ᵀD⁻¹y overwrites y.
     */
    void project(int matrix, int size, int scales, int y, int incident, int firstTail, int result);
  }
}
