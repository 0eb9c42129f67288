package org.hopesolver.internal.output;

import java.nio.file.Path;

/**
 * One of several runs of consecutive points that together make a sweep. Their sizes differ by at
 * most one point, and some are empty where there are more shards than points.
 *
 * @param index from 0
 */
public record Shard(int index, int count) {
  /** The most shards: times the most points, it still fits a long. */
  public static final int MAX_COUNT = 1_000_000;

  /** The whole of a sweep. */
  public static final Shard WHOLE = new Shard(0, 1);

  /** Checks the numbers. */
  public Shard {
    if (count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException("there must be from 1 to 1000000 shards, not " + count);
    }
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "there is no shard " + index + " of " + count + "; they run from 0 to " + (count - 1));
    }
  }

  /** Returns the first point. */
  public long from(long sweepPoints) {
    return sweepPoints * index / count;
  }

  /** Returns the point after the last. */
  public long to(long sweepPoints) {
    return sweepPoints * (index + 1) / count;
  }

  /** Returns the count of points. */
  public long points(long sweepPoints) {
    return to(sweepPoints) - from(sweepPoints);
  }

  /** Returns this shard's name for an output: out.1-of-3.csv for out.csv. */
  public Path name(Path output) {
    String name = String.valueOf(output.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    return output.resolveSibling(
        name.substring(0, dot) + "." + index + "-of-" + count + name.substring(dot));
  }

  @Override
  public String toString() {
    return "shard " + index + " of " + count;
  }
}
