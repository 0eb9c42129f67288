package org.hopesolver.internal.backend.opencl;

import java.util.stream.IntStream;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.method.grid.KrylovScheme;

/** What a scheme's kernel needs for one point, beyond what every kernel does. */
interface Job {
  /** Returns the job of a scheme. */
  static Job of(Scheme scheme, int orderCount) {
    if (scheme instanceof HopeScheme series) {
      return new HopeJob(series, orderCount);
    }
    if (scheme instanceof KrylovScheme iteration) {
      return new KrylovJob(iteration, orderCount);
    }
    if (scheme instanceof GalerkinScheme basis) {
      return new GalerkinJob(basis, orderCount);
    }
    if (scheme instanceof SystemScheme system) {
      return new SystemJob(system);
    }
    return new CollocationJob((CollocationScheme) scheme);
  }

  /** Returns the scheme. */
  Scheme scheme();

  /** Returns the name of the kernel and of its file. */
  String kernel();

  /** Returns how many work-items a point keeps busy. */
  int parallelism();

  /** Returns how many complex numbers the kernel claims for its own vectors. */
  long memory();

  /** Returns the count of doubles in all its tables, each rounded up to an even count. */
  long tableSize();

  /** Returns the most steps that a point takes. It can stop after each, and go on later. */
  default int steps() {
    return 1;
  }

  /** Returns about how many floating-point operations a step takes. */
  double stepWork();

  /**
   * Returns the members of the kernel's {@code Scheme}, and gives the launch the tables they name.
   */
  IntStream describe(Launch launch);
}
