package org.hopesolver.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How constants are spelt in files and messages. */
public final class Names {
  private Names() {}

  /** Returns a constant's name in lower case. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the names of several constants, in order. */
  public static List<String> ofAll(Enum<?>[] constants) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : constants) {
      names.add(of(constant));
    }
    return List.copyOf(names);
  }
}
