package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a case takes the {@link GeneralPath}, and refuses what its path cannot solve.
 *
 * <p>A sweep is the product of its lists, so whatever two keys can hold meets in some combination,
 * and each key can be judged alone. The last layer may still change the path, so the refusals wait
 * until all is read.
 */
final class PathChoice {
  private final Method method;
  private final List<Check> generalChecks = new ArrayList<>();
  private @Nullable Node cause;
  private @Nullable InputException galerkinRefusal;

  /** One of the general path's checks, and the key that is at fault if it throws. */
  private record Check(Node key, Runnable check) {}

  PathChoice(Section solver, SolverSettings settings) {
    method = settings.method();
    checkOnGeneral(
        solver.optional("method", ""),
        () -> GeneralPath.check(SolverSettings.defaults().withMethod(method)));
    checkOnGeneral(solver.optional("modes", ""), () -> GeneralPath.check(settings));
  }

  /** Notes a key that sends some combination, and so the whole sweep, to the general path. */
  void needGeneral(Node key) {
    if (cause == null) {
      cause = key;
    }
  }

  /** Notes a check of a key that holds only on the general path. */
  void checkOnGeneral(Node key, Runnable check) {
    generalChecks.add(new Check(key, check));
  }

  /**
   * Notes a key that the fast path's galerkin refuses, as it solves only what {@code scope} says.
   */
  void refuseGalerkin(Node key, String scope) {
    if (method == Method.GALERKIN && galerkinRefusal == null) {
      galerkinRefusal = key.error("galerkin solves " + scope + "; use the method auto or krylov");
    }
  }

  /** Returns whether the case takes the general path, or throws its path's first refusal. */
  boolean settle() {
    if (cause == null) {
      if (galerkinRefusal != null) {
        throw galerkinRefusal;
      }
      return false;
    }
    for (Check pending : generalChecks) {
      try {
        pending.check().run();
      } catch (IllegalArgumentException refusal) {
        throw pending.key().error(refusal.getMessage() + ". It conflicts with " + cause.place());
      }
    }
    return true;
  }
}
