package org.hopesolver.internal.solver.general;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;

/**
 * Estimates the error that a grid leaves in each answer, from those on three grids. See "The error
 * of the grid" in docs/mathematics.md.
 */
final class GridError {
  private GridError() {}

  /**
   * Writes the error of each of a slot's answers on the finest grid, by probe and then source.
   *
   * @param grids the batches, from the coarsest
   * @param lineWidth gives a lower estimate of the relative width of the point's resonances
   */
  static void estimate(
      List<SystemBatch> grids, int slot, DoubleSupplier lineWidth, double[] errors) {
    for (int answer = 0; answer < errors.length; answer++) {
      Complex earlier = value(grids.get(1), slot, answer).minus(value(grids.get(0), slot, answer));
      Complex later = value(grids.get(2), slot, answer).minus(value(grids.get(1), slot, answer));
      double last = Math.sqrt(later.absSquared());
      // Changes that keep their direction and fall slowly, as beside a thin film, go on as a
      // geometric series.
      double kept = later.times(earlier.conjugate()).real();
      double ratio =
          kept > 0 ? Math.min(PlaneTuning.SLOWEST_GRID_RATIO, kept / earlier.absSquared()) : 0;
      errors[answer] =
          Math.max(
              last * Math.max(1, PlaneTuning.GRID_SERIES_MARGIN * ratio / (1 - ratio)),
              PlaneTuning.EARLIER_CHANGE * Math.sqrt(earlier.absSquared()));
      double fine = Math.sqrt(number(grids.get(2), slot, answer, SystemScheme.SENSITIVITY));
      double middle = Math.sqrt(number(grids.get(1), slot, answer, SystemScheme.SENSITIVITY));
      if (fine > PlaneTuning.UNSETTLED_LINE * middle
          || middle > PlaneTuning.UNSETTLED_LINE * fine) {
        // The grids see only the flank of a line, which may yet move onto the point.
        double widths =
            last
                / Math.max(fine, middle)
                / Math.max(PlaneTuning.LEAST_DAMPING, lineWidth.getAsDouble());
        errors[answer] += last == 0 ? 0 : Math.min(1, PlaneTuning.LINE_MARGIN * last * widths);
      }
    }
  }

  private static Complex value(SystemBatch batch, int slot, int answer) {
    return new Complex(
        number(batch, slot, answer, SystemScheme.VALUE),
        number(batch, slot, answer, SystemScheme.VALUE + 1));
  }

  private static double number(SystemBatch batch, int slot, int answer, int place) {
    return batch
        .amplitudes()[
        batch.answerOf(slot, answer / SystemScheme.SOURCES, answer % SystemScheme.SOURCES) + place];
  }
}
