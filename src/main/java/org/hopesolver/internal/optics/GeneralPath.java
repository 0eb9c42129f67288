package org.hopesolver.internal.optics;

import java.util.Locale;
import org.hopesolver.internal.optics.general.Profile;
import org.hopesolver.internal.tuning.ProfileTuning;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SampledEnvelope;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;

/**
 * Says which problems need the general path, and which it cannot take. The fast path takes one
 * isotropic sheet with an envelope, between isotropic media, where TE and TM stay apart.
 */
public final class GeneralPath {
  /** What sends a problem there, for the refusals to name. */
  private static final String CAUSES =
      "an azimuth, light other than TM or TE, a tensor, a uniaxial medium, shapes or several"
          + " patterned sheets";

  private GeneralPath() {}

  /** Returns whether the fast path cannot take light of a polarization. */
  public static boolean isNeeded(PolarizationState light) {
    return !light.equals(PolarizationState.TM) && !light.equals(PolarizationState.TE);
  }

  /** Returns whether the fast path cannot take a problem. */
  public static boolean isNeeded(Problem problem) {
    boolean needed = problem.azimuthDegrees() != 0 || isNeeded(problem.polarizationState());
    needed |= problem.structure().lattice() == Lattice.HEXAGONAL;
    int patterned = 0;
    for (Layer layer : problem.structure().layers()) {
      if (layer instanceof Sheet sheet) {
        needed |= sheet.tensor().isPresent() || !sheet.shapes().isEmpty();
        patterned += sheet.isPatterned() ? 1 : 0;
      } else if (layer instanceof Medium medium) {
        needed |= medium.permittivityZ().isPresent();
      }
    }
    return needed || patterned > 1;
  }

  /**
   * Returns whether the general path should solve a problem that the fast path could take. That is
   * so for a sampled envelope whose edges no uniform grid meets, or for which Galerkin's method is
   * asked.
   */
  public static boolean isBetter(Problem problem, SolverSettings settings) {
    boolean asked = settings.method() == Method.GALERKIN;
    if ((!asked && settings.method() != Method.AUTO) || settings.modes().isPresent()) {
      return false;
    }
    for (Layer layer : problem.structure().layers()) {
      if (layer instanceof Sheet sheet
          && sheet.envelope() instanceof SampledEnvelope
          && !sheet.isAbsent()) {
        if (sheet.nonlocality().model() != Nonlocality.Model.NONE
            || Stack.of(problem).layout().sheetsTouch()) {
          return false;
        }
        Profile profile = Profile.of(sheet, problem.structure().period().orElseThrow());
        return asked || (profile.hasEdges() && profile.runs().size() <= ProfileTuning.MOST_RUNS);
      }
    }
    return false;
  }

  /**
   * Refuses settings that the general path does not take.
   *
   * @throws IllegalArgumentException which says what to use instead
   */
  public static void check(SolverSettings settings) {
    if (settings.method() != Method.AUTO && settings.method() != Method.GALERKIN) {
      throw refusal(
          "the method " + settings.method().name().toLowerCase(Locale.ROOT),
          "use the method auto or galerkin");
    }
    if (settings.modes().isPresent()) {
      throw refusal("a fixed count of modes", "leave modes out, and set a tolerance");
    }
  }

  /**
   * Refuses a back end that lacks the general path's kernel.
   *
   * @throws IllegalArgumentException which says what to use instead
   */
  public static void check(BackendChoice backend) {
    if (backend == BackendChoice.TORNADO) {
      throw refusal("the back end tornado", "use the back end opencl, vector or scalar");
    }
  }

  /**
   * Refuses a sheet that the general path does not take.
   *
   * @param layer its index among the layers, from 0
   * @throws IllegalArgumentException which says what to use instead
   */
  public static void check(Sheet sheet, int layer) {
    if (!sheet.isPatterned() || sheet.isAbsent()) {
      return;
    }
    String name = "layer " + (layer + 1) + "'s ";
    if (sheet.nonlocality().model() != Nonlocality.Model.NONE) {
      throw refusal(name + "nonlocal pattern", "make that sheet local, or unpatterned");
    }
    if (sheet.shapes().isEmpty()
        && !(sheet.envelope() instanceof Envelope.Ribbon)
        && !Profile.isNeeded(sheet)) {
      throw refusal(
          name + "envelope, which is a function,", "give its samples to Envelope.sampled");
    }
    if (sheet.envelope() instanceof SampledEnvelope sampled) {
      int runs = Profile.of(sampled).runs().size();
      if (runs > ProfileTuning.MOST_RUNS) {
        throw new IllegalArgumentException(
            name
                + "envelope has "
                + runs
                + " islands between its zeros, but at most "
                + ProfileTuning.MOST_RUNS
                + " can be combined with the method galerkin, "
                + CAUSES
                + "; if they are noise on a baseline, set that to 0");
      }
    }
  }

  private static IllegalArgumentException refusal(String what, String mend) {
    return new IllegalArgumentException(what + " cannot be combined with " + CAUSES + "; " + mend);
  }
}
