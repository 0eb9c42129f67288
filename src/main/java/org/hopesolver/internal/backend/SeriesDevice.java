package org.hopesolver.internal.backend;

import org.hopesolver.model.BackendException;

/**
 * A device that finds the terms of HOPE's series, and nothing else. It sees only arrays of numbers,
 * laid out as {@link SeriesLayout} says.
 *
 * <p>This is all that the TornadoVM back end knows of the solver. The default build cannot compile
 * that back end, so {@code TornadoInterfaceTest} checks it against this side.
 */
public interface SeriesDevice extends AutoCloseable {
  /** Returns the size in bytes of the largest array that it can hold. */
  long largestArray();

  /**
   * Fills the answers of a request's points, on a grid of N points. A launch has at most {@link
   * SeriesLayout#MOST_WAVENUMBERS} over N of them. The arrays keep their lengths for as long as
   * they can, since each new length may cost a compilation.
   *
   * @throws org.hopesolver.model.BackendException if the device fails
   */
  void launch(int gridSize, int points, double[] request, double[] answers);

  /** Returns the exception that reports a failure of this device. */
  BackendException failure(String reason);

  /** Returns the time spent so far in planning, in transfers and in kernels. */
  Timings timings();

  @Override
  void close();
}
