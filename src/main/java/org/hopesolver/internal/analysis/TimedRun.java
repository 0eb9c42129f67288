package org.hopesolver.internal.analysis;

import java.io.IOException;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.Status;

/** As many of a sweep's points as one method solves in some time, with their results. */
final class TimedRun {
  /** So many points are solved however long they take. */
  static final int FEWEST_POINTS = 64;

  private static final int MOST_POINTS = 1 << 18;

  final ThinnedSweep points;
  final double[] reflectances;
  final double[] transmittances;
  final double[] errors;
  final Status[] statuses;
  final RunReport report;
  final double seconds;

  /** Solves the points once, against the clock. */
  TimedRun(SweepRunner runner, ThinnedSweep points) throws IOException {
    this.points = points;
    int count = (int) points.sweep().size();
    reflectances = new double[count];
    transmittances = new double[count];
    errors = new double[count];
    statuses = new Status[count];
    long start = System.nanoTime();
    report = runner.run(points.sweep(), 0, count, () -> this::keep);
    seconds = 1e-9 * (System.nanoTime() - start);
  }

  /** Solves twice as many points each time, while the next pass should take under this long. */
  static TimedRun largest(SweepRunner runner, Sweep sweep, double seconds) throws IOException {
    int most = FEWEST_POINTS;
    TimedRun pass = new TimedRun(runner, new ThinnedSweep(sweep, most));
    while (most < Math.min(MOST_POINTS, sweep.size()) && 2 * pass.seconds < seconds) {
      most *= 2;
      pass = new TimedRun(runner, new ThinnedSweep(sweep, most));
    }
    return pass;
  }

  int count() {
    return statuses.length;
  }

  /** Returns the largest difference in R, T or A between a point and one of another pass. */
  double distance(int point, TimedRun other, int otherPoint) {
    double reflected = reflectances[point] - other.reflectances[otherPoint];
    double transmitted = transmittances[point] - other.transmittances[otherPoint];
    return Math.max(
        Math.abs(reflected + transmitted), Math.max(Math.abs(reflected), Math.abs(transmitted)));
  }

  private void keep(Rows rows) {
    for (int row = 0; row < rows.count(); row++) {
      int point = (int) rows.firstPoint() + row;
      reflectances[point] = rows.reflectance(row);
      transmittances[point] = rows.transmittance(row);
      errors[point] = rows.error(row);
      statuses[point] = rows.status(row);
    }
  }
}
