package org.hopesolver.internal.fields;

import java.util.Optional;
import java.util.function.Supplier;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Status;

/** A field with its estimated error where that is judged. */
record Judged<F>(F field, double error) {
  /**
   * Takes ever finer solves until the error is within a tolerance, or stops falling. It returns the
   * best of them, which may be this one.
   *
   * @param stall it stops once a step changes the error by less than this share
   */
  Judged<F> refine(Supplier<Optional<Judged<F>>> finer, double tolerance, double stall) {
    Judged<F> best = this;
    for (int setbacks = 0; !(best.error <= tolerance) && setbacks < Tuning.Fields.MOST_SETBACKS; ) {
      Cancellation.check();
      Optional<Judged<F>> next = finer.get();
      if (next.isEmpty()) {
        break;
      }
      double estimate = next.get().error;
      boolean stalled = Math.abs(estimate - best.error) < stall * best.error;
      if (estimate < best.error || !Double.isFinite(best.error)) {
        best = next.get();
        setbacks = 0;
      } else if (best.error < Tuning.Fields.WORST_ROUNDING) {
        setbacks++;
      }
      if (stalled) {
        break;
      }
    }
    return best;
  }

  /** Returns the status that its error earns. */
  Status status(double tolerance) {
    return error <= tolerance ? Status.OK : Status.UNCONVERGED;
  }
}
