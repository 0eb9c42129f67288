package org.hopesolver;

import java.util.List;
import org.hopesolver.internal.fields.FastFieldSolver;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;

/**
 * The coefficients of HOPE's series U = Σ U_ℓ δ^ℓ and W = Σ W_ℓ δ^ℓ: the {@link Traces} for the
 * envelope X₀ + δ(X - X₀). It is immutable.
 *
 * <p>The terms hold no power of δ. For their Taylor or Padé sum at any δ, ask {@link Traces#of}
 * with the method {@code HOPE}.
 */
public final class EnvelopeSeries {
  private final List<FastFieldSolver.Term> terms;

  private EnvelopeSeries(List<FastFieldSolver.Term> terms) {
    this.terms = terms;
  }

  /**
   * Runs the recursion at one frequency, on the calling thread. Of the settings it takes only the
   * modes, the order and X₀.
   *
   * @throws IllegalArgumentException if the problem has no {@link Traces}, or a material's response
   *     is unknown or not allowed at this frequency
   */
  public static EnvelopeSeries of(Problem problem, Frequency frequency, SolverSettings settings) {
    return new EnvelopeSeries(new FastFieldSolver(problem, frequency).series(settings));
  }

  /** Returns L, the index of the last term. */
  public int order() {
    return terms.size() - 1;
  }

  /**
   * Returns U_ℓ.
   *
   * @throws IndexOutOfBoundsException unless 0 ≤ ℓ ≤ L
   */
  public Trace upper(int term) {
    return new Trace(terms.get(term).upper());
  }

  /**
   * Returns W_ℓ.
   *
   * @throws IndexOutOfBoundsException unless 0 ≤ ℓ ≤ L
   */
  public Trace lower(int term) {
    return new Trace(terms.get(term).lower());
  }
}
