package org.hopesolver.internal.solver.shared;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** The tables that a run's threads share. The least recently used go once they pass a budget. */
public final class SharedTables {

  /** What an entry costs however small it is, which also bounds their count. */
  private static final double OVERHEAD = 1 << 10;

  /** Computed under its own lock, so that threads wait only for a table that they need. */
  private static final class Entry {
    private final double footprint;
    private @Nullable Object value;

    Entry(double footprint) {
      this.footprint = footprint;
    }

    synchronized Object get(Supplier<?> maker) {
      if (value == null) {
        value = maker.get();
      }
      return value;
    }
  }

  private final Map<Object, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private double held;
  private final ModeStore modes = new ModeStore();

  /** Returns the patterns' modes, which have a budget of their own. */
  public ModeStore modes() {
    return modes;
  }

  /** Returns how far the threads are in finding modes. */
  public ModeProgress progress() {
    return modes.progress();
  }

  /** Returns the table for a key, whose class must always stand for one class of table. */
  public <T> T get(Object key, double footprint, Supplier<T> maker) {
    return get(key, () -> footprint, maker);
  }

  /** Returns the same, and asks for the table's footprint only if the key is new. */
  @SuppressWarnings("unchecked")
  public <T> T get(Object key, DoubleSupplier footprint, Supplier<T> maker) {
    return (T) entry(key, footprint).get(maker);
  }

  private synchronized Entry entry(Object key, DoubleSupplier footprint) {
    Entry entry = entries.get(key);
    if (entry == null) {
      entry = new Entry(footprint.getAsDouble() + OVERHEAD);
      held += entry.footprint;
      for (Iterator<Entry> oldest = entries.values().iterator();
          held > Tuning.Speed.MOST_KEPT_TABLES && oldest.hasNext(); ) {
        held -= oldest.next().footprint;
        oldest.remove();
      }
      entries.put(key, entry);
    }
    return entry;
  }
}
