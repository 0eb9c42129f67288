package org.hopesolver.internal.method.galerkin;

import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Wavenumbers;

/**
 * Galerkin's method in the edge basis: e_p = δ_p0 - g_p (-1)ᵖ b_pᵀ M⁻¹ b₀.
 *
 * <p>M is complex symmetric, and is factored as L D Lᵀ without pivoting. With y = L⁻¹b, the product
 * b_pᵀ M⁻¹ b₀ is Σ_k y_pk y_0k / d_k, and its partial sums are the answers of every smaller basis.
 * The sizes of the last third of the terms therefore estimate the truncation, which is what a
 * larger basis would add.
 *
 * <p>The noise is what the errors of the tables and of rounding could change. It is the tables'
 * relative error times |g_p| ‖c_p‖ ‖c₀‖, where c = M⁻¹b and the norm weighs each unknown by the
 * diagonal of |Gram| + |L||D||Lᵀ|. That grows near a sharp resonance, a small pivot or a pole of g,
 * and tells the caller to solve again with more care.
 *
 * <p>See "The weak form" and "The factorization and the error" in docs/mathematics.md.
 *
 * @param shift the whole number nearest α₀d/2π
 */
public record GalerkinScheme(GalerkinTables tables, int shift, Wavenumbers wavenumbers)
    implements Scheme {
  /** Returns the scheme for the points whose α₀d/2π rounds to {@code shift}. */
  public static GalerkinScheme of(GalerkinTables tables, int shift) {
    int orders = tables.orderCount();
    double[] offsets = new double[orders + tables.tailCount()];
    for (int index = 0; index < offsets.length; index++) {
      offsets[index] =
          index < orders
              ? tables.firstOrder() + index - shift
              : tables.tailWavenumber(index - orders);
    }
    return new GalerkinScheme(tables, shift, new Wavenumbers(offsets, orders));
  }

  @Override
  public double footprint() {
    return tables.matrices().length + tables.transforms().length;
  }

  /** Returns the index of a diffraction order among the wavenumbers and the transforms. */
  public int indexOf(int order) {
    return evenOnly() ? Math.abs(order) : order + shift - tables.firstOrder();
  }

  /**
   * Returns the factor of g_p in e_p. It is (-1)ᵖ, since the ribbon is centred on d/2. At normal
   * incidence it also divides out the √2 that the tables' b_p carries for p ≠ 0.
   */
  public double amplitudeFactor(int order) {
    return (order % 2 == 0 ? 1 : -1) * (evenOnly() && order != 0 ? Math.sqrt(0.5) : 1);
  }

  /** Returns the first of the terms whose sizes estimate the truncation. */
  public int firstTailTerm() {
    return 2 * tables.size() / 3;
  }

  /** Returns the error of the matrix relative to its diagonal. */
  public double relativeError() {
    return tables.resolution().accuracy().relativeError();
  }

  /** Returns 2κ, the argument of the transforms' Chebyshev series. */
  public double angleArgument(PointTable points, int point) {
    double tangential = points.column(PointTable.TANGENTIAL)[point];
    return 2 * (tangential / points.column(PointTable.ORDER_STEP)[point] - shift);
  }

  private boolean evenOnly() {
    return tables.resolution().basis().evenOnly();
  }
}
