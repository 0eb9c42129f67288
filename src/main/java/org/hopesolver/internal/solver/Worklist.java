package org.hopesolver.internal.solver;

import java.util.Arrays;
import org.hopesolver.internal.optics.OrderRange;

/** Points that wait to be solved, each with a key that says how. Equal keys make one batch. */
final class Worklist {
  /** A batch holds at most this many records of orders, which bounds its memory. */
  private static final int MOST_RECORDS = 1 << 17;

  private int[] points = new int[64];
  private long[] keys = new long[64];
  private int size;
  private int[] taken = new int[64];
  private int takenCount;

  /** Adds a point. The low 32 bits of the key are its {@link OrderRange#packedOpen} orders. */
  void add(int point, long key) {
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    points[size] = point;
    keys[size++] = key;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  /** Removes a batch of the points with the smallest key, and returns that key. */
  long take() {
    long smallest = Long.MAX_VALUE;
    for (int index = 0; index < size; index++) {
      smallest = Math.min(smallest, keys[index]);
    }
    int limit = Math.max(1, MOST_RECORDS / OrderRange.unpack(smallest).count());
    taken = taken.length < size ? new int[points.length] : taken;
    takenCount = 0;
    int kept = 0;
    for (int index = 0; index < size; index++) {
      if (keys[index] == smallest && takenCount < limit) {
        taken[takenCount++] = points[index];
      } else {
        points[kept] = points[index];
        keys[kept++] = keys[index];
      }
    }
    size = kept;
    return smallest;
  }

  /** Returns the points last taken, in an array that may be longer. */
  int[] taken() {
    return taken;
  }

  int takenCount() {
    return takenCount;
  }
}
