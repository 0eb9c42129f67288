package org.hopesolver.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys that the first release's resolved cases lack, each with the value that means "as before
 * this key existed". Leaving those out makes one case look the same from every version.
 */
final class LaterDefaults {
  /**
   * By the key's path without the numbers of list items, as the JSON file spells the value. An
   * entry describes files that users have stored, so it must never change, even if the reader's
   * default does. A key may be listed before the reader knows it.
   */
  private static final Map<String, Object> VALUES =
      Map.ofEntries(
          Map.entry("lattice", "rectangular"),
          Map.entry("light.azimuth", "0 deg"),
          Map.entry("layer.coherent", true),
          Map.entry("layer.magnetic_field", "0 T"),
          Map.entry("layer.rotation", "0 deg"),
          Map.entry("output.with", List.of()));

  private LaterDefaults() {}

  /** Returns a resolved case without those values, and without the tables that held only them. */
  static Object removeFrom(Map<String, ?> resolved) {
    return removeFrom(resolved, "");
  }

  private static Object removeFrom(Object value, String prefix) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> removeFrom(item, prefix)).toList();
    }
    if (!(value instanceof Map<?, ?> table)) {
      return value;
    }
    Map<Object, Object> kept = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : table.entrySet()) {
      String path = prefix + entry.getKey();
      Object rest = removeFrom(entry.getValue(), path + ".");
      if (!rest.equals(VALUES.get(path)) && !rest.equals(Map.of())) {
        kept.put(entry.getKey(), rest);
      }
    }
    return kept;
  }
}
