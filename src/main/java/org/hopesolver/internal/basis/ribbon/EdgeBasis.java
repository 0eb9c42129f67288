package org.hopesolver.internal.basis.ribbon;

import java.util.function.DoubleBinaryOperator;
import org.hopesolver.internal.basis.Bessel;
import org.hopesolver.internal.basis.Quadrature;
import org.hopesolver.internal.basis.TailQuadrature;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.model.Envelope;

/**
 * The functions (1 - u²)^ν C_n(u) across a ribbon, with C_n the orthonormal Gegenbauer polynomials
 * of index λ = ν + 1/2. Each is taken times iⁿ, which makes its transform real.
 *
 * <p>The current behaves as the power ν of the distance from an edge, so with that factor built in
 * a few functions suffice. See "The edge basis" and "The Gram matrix" in docs/mathematics.md.
 *
 * @param edgeExponent ν: 0, 1/2 or 3/2
 * @param evenOnly whether only even n take part, as at normal incidence
 * @param size the count of functions, an even number
 */
public record EdgeBasis(Envelope.Ribbon ribbon, double edgeExponent, boolean evenOnly, int size)
    implements TailQuadrature.Transforms {
  /** Returns the step in t = αw/2 from one diffraction order to the next. */
  public double orderSpacing() {
    return Math.PI * ribbon.fill();
  }

  /**
   * Returns the share of the orders on both sides for which a stretch of the integral stands, from
   * its t and its width.
   */
  public DoubleBinaryOperator measure(Taper handover) {
    return (t, width) -> 2 * width / orderSpacing() * handover.risen(t);
  }

  /** Returns one more than the highest n. */
  @Override
  public int degrees() {
    return degree(size - 1) + 1;
  }

  /** Returns a function's n. */
  public int degree(int function) {
    return evenOnly ? 2 * function : function;
  }

  /** Returns the index of an entry on or below the diagonal of a matrix packed by rows. */
  public static int packed(int row, int column) {
    return row * (row + 1) / 2 + column;
  }

  /** Returns each function's transform b_n(t), scaled so that the matrix holds Σ_p g_p b bᵀ. */
  @Override
  public double[] transforms(double t) {
    double[] values = scaled(Bessel.scaledRun(lambda(), Math.abs(t), degrees()));
    for (int function = 0; function < size; function++) {
      values[function] *= t < 0 && degree(function) % 2 == 1 ? -1 : 1;
    }
    return values;
  }

  /**
   * Returns Re and Im of the slowly varying amplitudes A_n(t), for which b_n(t) = Re(A_n(t)
   * exp(it)). It takes only t well beyond the highest n.
   */
  @Override
  public double[][] transformAmplitudes(double t) {
    double[][] parts = Bessel.hankelAmplitudes(lambda(), t, degrees());
    return new double[][] {scaled(parts[0]), scaled(parts[1])};
  }

  /**
   * Returns C_n(u) for each function, times (-1)^⌊n/2⌋. That sign is iⁿ for an even n, and iⁿ/i for
   * an odd one.
   */
  public double[] polynomials(double u) {
    double lambda = lambda();
    // ∫ (1 - u²)^ν du, for ν = 0, 1/2 and 3/2.
    double mass = edgeExponent == 0 ? 2 : Math.PI * (edgeExponent == 0.5 ? 0.5 : 0.375);
    double[] values = new double[size];
    double previous = 0;
    double current = 1 / Math.sqrt(mass);
    double coupling = 0;
    for (int n = 0; n < degrees(); n++) {
      if (!evenOnly || n % 2 == 0) {
        values[evenOnly ? n / 2 : n] = n % 4 < 2 ? current : -current;
      }
      double next = Math.sqrt((n + 1) * (n + 2 * lambda) / (4 * (n + lambda) * (n + 1 + lambda)));
      double following = (u * current - coupling * previous) / next;
      previous = current;
      current = following;
      coupling = next;
    }
    return values;
  }

  /** Returns the Gram matrix with the weight 1/X, packed. */
  public double[] gram() {
    boolean elliptical = ribbon.profile() == Envelope.Ribbon.Profile.ELLIPTICAL;
    // With u = cos θ the integrand is a trigonometric polynomial.
    double sinePower = 4 * edgeExponent + (elliptical ? 0 : 1);
    int panels = (int) (Math.PI * (degrees() + 4) / Quadrature.RADIANS_PER_PANEL) + 1;
    OuterProductSum sum = new OuterProductSum(this, 1);
    Quadrature.visit(
        0,
        Math.PI / 2,
        panels,
        (angle, weight) ->
            sum.add(
                polynomials(Math.cos(angle)),
                0,
                new double[] {2 * weight * Math.pow(Math.sin(angle), sinePower)}));
    return sum.packed()[0];
  }

  private double lambda() {
    return edgeExponent + 0.5;
  }

  /** Picks the functions from a run over n, times √(π fill (n + λ) Γ(n + 2λ)/n!). */
  private double[] scaled(double[] run) {
    double[] values = new double[size];
    for (int function = 0; function < size; function++) {
      int n = degree(function);
      double squared = orderSpacing() * (n + lambda());
      for (int factor = 1; factor < 2 * lambda(); factor++) {
        squared *= n + factor;
      }
      values[function] = Math.sqrt(squared) * run[n];
    }
    return values;
  }
}
