package org.hopesolver.internal.method.grid;

import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.internal.tuning.Tuning;

/**
 * Preconditioned biconjugate gradients for (1/X + P g P) φ = 1. The unknown φ = X e lives on the
 * grid points with X > 0, and P sets a function to zero at the others. Then e_p = δ_p0 - g_p φ_p.
 *
 * <p>The method needs the operator's transpose. Under the unconjugated form Σ a_j b_(-j), that is
 * the same operator for the mirrored envelope, called the twin. An even envelope is its own twin,
 * and the method is then conjugate gradients at half the work. The preconditioner is w (1 + c g)⁻¹
 * w, the solve for a uniform sheet, which is also HOPE's term of order zero.
 *
 * <p>See "Krylov's iteration" in docs/mathematics.md.
 *
 * @param side the envelope's tables
 * @param twin the mirrored envelope's; the same object where the envelope is even
 * @param uniformEnvelope c, the envelope of the uniform sheet that preconditions
 * @param tolerance the uncertainty of each wanted e_p at which a point stops
 * @param maxIterations where a point that has not converged gives up
 */
public record KrylovScheme(
    FourierGrid grid,
    Side side,
    Side twin,
    double uniformEnvelope,
    double tolerance,
    int maxIterations)
    implements Scheme {

  /** An envelope below this share of its largest value is a gap. */
  private static final double NEGLIGIBLE = 1e-14;

  /** The two ways to precondition. */
  public enum Preconditioner {
    /** w = P and c = max X, where the sheet dominates. */
    STRONG_SHEET,
    /** w = √X and c = mean X, where |g| is at most about 1 at every order. */
    WEAK_SHEET
  }

  /**
   * One envelope's tables on the grid.
   *
   * @param support P: 1 where X > 0, and 0 elsewhere
   * @param resistance 1/X there, and 0 elsewhere
   * @param weight the preconditioner's w
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Side(double[] support, double[] resistance, double[] weight) {}

  /** Returns the scheme for X at the points of a grid. */
  public static KrylovScheme of(double[] envelope, Preconditioner kind, double tolerance) {
    int size = envelope.length;
    double[] mirrored = new double[size];
    double largest = 0;
    double mean = 0;
    for (int index = 0; index < size; index++) {
      mirrored[index] = envelope[(size - index) % size];
      largest = Math.max(largest, envelope[index]);
      mean += envelope[index] / size;
    }
    Side side = side(envelope, kind, largest);
    Side twin = FourierGrid.isEven(envelope) ? side : side(mirrored, kind, largest);
    double uniform = kind == Preconditioner.STRONG_SHEET ? largest : mean;
    int iterations =
        Math.min(Tuning.Krylov.MOST_ITERATIONS, Tuning.Krylov.SPARE_ITERATIONS + 4 * size);
    return new KrylovScheme(FourierGrid.of(size), side, twin, uniform, tolerance, iterations);
  }

  /** Returns whether the envelope is its own twin. */
  @SuppressWarnings("ReferenceEquality")
  public boolean even() {
    return side == twin;
  }

  @Override
  public Wavenumbers wavenumbers() {
    return grid.wavenumbers();
  }

  @Override
  public double footprint() {
    return 6.0 * grid.size();
  }

  private static Side side(double[] envelope, Preconditioner kind, double largest) {
    int size = envelope.length;
    Side side = new Side(new double[size], new double[size], new double[size]);
    for (int index = 0; index < size; index++) {
      if (envelope[index] > NEGLIGIBLE * largest) {
        side.support()[index] = 1;
        side.resistance()[index] = 1 / envelope[index];
        side.weight()[index] = kind == Preconditioner.WEAK_SHEET ? Math.sqrt(envelope[index]) : 1;
      }
    }
    return side;
  }
}
