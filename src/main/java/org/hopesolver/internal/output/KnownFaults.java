package org.hopesolver.internal.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cases for which a released version wrote wrong rows. Its files still open, with a warning.
 */
public final class KnownFaults {
  private KnownFaults() {}

  /** Says what is wrong with the rows that came about in this way, if anything is known to be. */
  public static Optional<String> of(Provenance provenance) {
    Map<String, ?> resolved = provenance.origin().resolved();
    boolean affected =
        provenance.versions().contains("0.1.0")
            && isSwept(resolved.get("period"))
            && resolved.get("layer") instanceof List<?> layers
            && layers.stream().anyMatch(KnownFaults::hasOnlyFixedValuesAndAWidth);
    return affected
        ? Optional.of(
            "version 0.1.0 let a ribbon's width grow with a swept period, so the rows that it wrote are"
                + " wrong at every period but the first; solve this case again without --resume")
        : Optional.empty();
  }

  private static boolean hasOnlyFixedValuesAndAWidth(@Nullable Object layer) {
    return layer instanceof Map<?, ?> keys
        && keys.containsKey("width")
        && keys.values().stream().noneMatch(KnownFaults::isSwept);
  }

  /** A resolved case holds a swept value as a list or as a range. */
  private static boolean isSwept(@Nullable Object value) {
    return (value instanceof List<?> values && values.size() > 1)
        || (value instanceof Map<?, ?> range && range.containsKey("points"));
  }
}
