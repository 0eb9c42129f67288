package org.hopesolver.internal.sweep;

import java.util.Optional;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/**
 * How far a run at a fixed resolution is from the converged answer, on a sample of its points.
 *
 * @param samples the count of points compared
 * @param largestDifference the largest difference in R, T or A
 * @param terahertz the frequency at which it was found
 */
public record ResolutionCheck(int samples, double largestDifference, double terahertz) {
  /** Steps by this fraction do not fall in with the period of any axis. */
  private static final double GOLDEN = 0.6180339887498949;

  /**
   * Solves a sample of the points from {@code from} up to {@code to} both ways, if there are any.
   * HOPE must be summed at δ = 1, since any other δ gives another envelope.
   */
  public static Optional<ResolutionCheck> of(
      Sweep sweep, long from, long to, SolverSettings settings) {
    int count = (int) Math.min(to - from, sampleSize(settings));
    if (count == 0) {
      return Optional.empty();
    }
    // So few points are done before vector code would even be compiled.
    Hardware hardware = Hardware.defaults().withBackend(BackendChoice.SCALAR).withThreads(1);
    SolverSettings converged = SolverSettings.defaults().withTolerance(settings.tolerance());
    ResolutionCheck worst = new ResolutionCheck(count, -1, 0);
    try (SweepRunner fixed = SweepRunner.open(settings, hardware);
        SweepRunner reference = SweepRunner.open(converged, hardware)) {
      for (int sample = 0; sample < count; sample++) {
        long point = from + (long) ((sample + sample * GOLDEN % 1) * (to - from) / count);
        double[] got = powers(fixed, sweep, point);
        double[] wanted = powers(reference, sweep, point);
        for (int power = 0; power < got.length; power++) {
          double difference = Math.abs(got[power] - wanted[power]);
          if (difference > worst.largestDifference()) {
            worst =
                new ResolutionCheck(
                    count,
                    difference,
                    sweep.frequencies().value(point % sweep.frequencies().size()));
          }
        }
      }
    }
    return worst.largestDifference() < 0 ? Optional.empty() : Optional.of(worst);
  }

  private static int sampleSize(SolverSettings settings) {
    int modes = settings.modes().orElse(0);
    if (settings.method() == Method.COLLOCATION) {
      return modes > 256 ? 2 : 48;
    }
    return modes > 4096 ? 16 : 200;
  }

  private static double[] powers(SweepRunner runner, Sweep sweep, long point) {
    double[] powers = new double[3];
    runner.visit(
        sweep,
        point,
        point + 1,
        false,
        rows -> {
          powers[0] = rows.reflectance(0);
          powers[1] = rows.transmittance(0);
          powers[2] = rows.absorbance(0);
        });
    return powers;
  }
}
