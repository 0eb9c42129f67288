package org.hopesolver.internal.optics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Keeps what was made for the last few keys. Any thread may ask, and waits while another's value is
 * made.
 */
public final class RecentValues<K, V> {
  private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final int most;
  private final Function<K, V> maker;

  /** Keeps at most so many values. */
  public RecentValues(int most, Function<K, V> maker) {
    this.most = most;
    this.maker = maker;
  }

  /** Returns the value of a key. */
  public synchronized V get(K key) {
    V value = kept.computeIfAbsent(key, maker);
    if (kept.size() > most) {
      kept.remove(kept.keySet().iterator().next());
    }
    return value;
  }
}
