package org.hopesolver;

import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.fields.FieldSolver;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;

/**
 * Nicholls and Zhu's unknowns U and W: the traces of the scattered transverse field, which is E_y
 * in TE and H_y in TM, for the incident wave exp(iαx - iγz) in that same field. It is immutable.
 *
 * <p>U is the reflected field on the surface of the first medium, and W the transmitted field on
 * the surface of the last. Between two half-spaces, both lie on the sheet. Behind a mirror W is 0.
 *
 * <pre>{@code
 * Traces traces = Traces.of(problem, Frequency.terahertz(3), settings);
 * double specularReflectance = traces.upper().coefficient(0).absSquared();
 * }</pre>
 *
 * <p>At a fixed resolution they are the method's own. Otherwise they are solved as a {@link
 * NearField} is, and where the sheet has edges their highest orders are faded out, so that the sum
 * converges everywhere else.
 */
public final class Traces {
  private final Trace upper;
  private final Trace lower;
  private final Status status;

  private Traces(FieldSolution solution) {
    upper = new Trace(solution.upperTrace());
    lower = new Trace(solution.lowerTrace());
    status = solution.accuracy().status();
  }

  /**
   * Solves a problem at one frequency, on the calling thread.
   *
   * @throws IllegalArgumentException if the method cannot take the structure, or a material's
   *     response is unknown or not allowed at this frequency
   */
  public static Traces of(Problem problem, Frequency frequency, SolverSettings settings) {
    return new Traces(new FieldSolver(problem, frequency).solve(settings));
  }

  /** Returns U. */
  public Trace upper() {
    return upper;
  }

  /** Returns W. */
  public Trace lower() {
    return lower;
  }

  /** Returns how far they can be trusted, as {@link NearField#status} does. */
  public Status status() {
    return status;
  }
}
