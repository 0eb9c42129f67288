package org.hopesolver;

import org.hopesolver.internal.fields.FastFieldSolver;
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

  private Traces(FastFieldSolver.SolvedTraces solved) {
    upper = new Trace(solved.upper());
    lower = new Trace(solved.lower());
    status = solved.status();
  }

  /**
   * Solves a problem at one frequency, on the calling thread.
   *
   * @throws IllegalArgumentException if the problem has an azimuth, light other than TM or TE, a
   *     tensor, a uniaxial medium, shapes or several patterned sheets, which only {@link NearField}
   *     takes; or if the method cannot take the structure, or a material's response is unknown or
   *     not allowed at this frequency
   */
  public static Traces of(Problem problem, Frequency frequency, SolverSettings settings) {
    return new Traces(new FastFieldSolver(problem, frequency).traces(settings));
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
