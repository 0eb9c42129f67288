package org.hopesolver;

/** Follows a solve, and may cancel it. */
@FunctionalInterface
public interface Progress {
  /**
   * Is told of each finished block of points, in order, one call at a time, on any thread.
   *
   * @return whether to go on; false ends the solve with a {@link
   *     java.util.concurrent.CancellationException}
   */
  boolean advanced(long solved, long total);
}
