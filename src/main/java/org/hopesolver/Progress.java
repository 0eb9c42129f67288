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

  /**
   * Is told about ten times a second while a pattern's modes are being found on a grid, which may
   * take minutes in which no point is finished. A finer grid may follow, and starts its count anew.
   * The calls come one at a time, on any thread, and never during {@link #advanced}.
   *
   * @param columns the grid's cells along x
   * @param rows its cells along y
   * @param done the steps that are done on this grid, out of those {@code planned}
   * @return whether to go on, as for {@link #advanced}
   */
  default boolean findingModes(int columns, int rows, int done, int planned) {
    return true;
  }
}
