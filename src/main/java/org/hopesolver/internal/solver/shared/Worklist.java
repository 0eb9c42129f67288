package org.hopesolver.internal.solver.shared;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hopesolver.internal.optics.PointRuns;
import org.jspecify.annotations.Nullable;

/**
 * Points that wait to be solved, each with a key that says how. Equal keys make one batch. A caller
 * who hands in the same key object for a run of points pays for one look-up.
 */
public final class Worklist<K> {
  private Map<K, PointRuns> groups = new LinkedHashMap<>();
  private @Nullable K lastKey;
  private PointRuns lastGroup = new PointRuns();

  /** Adds a point. */
  public void add(K key, int point) {
    add(key, point, point + 1);
  }

  /** Adds the points from {@code from} up to {@code to}. */
  @SuppressWarnings("ReferenceEquality")
  public void add(K key, int from, int to) {
    if (key != lastKey) {
      lastKey = key;
      lastGroup = groups.computeIfAbsent(key, unused -> new PointRuns());
    }
    lastGroup.add(from, to);
  }

  /** Removes all the points, and returns them by their keys, in the order of the first of each. */
  public Map<K, PointRuns> takeAll() {
    Map<K, PointRuns> taken = groups;
    groups = new LinkedHashMap<>();
    lastKey = null;
    return taken;
  }
}
