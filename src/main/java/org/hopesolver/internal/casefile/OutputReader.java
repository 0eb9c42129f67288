package org.hopesolver.internal.casefile;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;

/** Reads the {@code [output]} table. */
final class OutputReader {
  private final Node with;
  private final Set<ColumnGroup> groups = EnumSet.noneOf(ColumnGroup.class);

  /**
   * Reads {@code with}. It is a list of words, or one text with commas between them, as {@code
   * --with} gives it.
   */
  OutputReader(Section section) {
    with = section.optional("with", "");
    for (Node item : with.items()) {
      Arrays.stream(item.text().split("[,\\s]+"))
          .filter(word -> !word.isEmpty())
          .map(word -> Node.scalar(item.origin(), item.path(), word))
          .forEach(word -> groups.add(Section.word(word, List.of(ColumnGroup.values())).value()));
    }
    if (!groups.isEmpty()) {
      section.resolved().put("with", groups.stream().map(ColumnGroup::word).toList());
    }
  }

  /** Returns the columns that were asked for, and warns of those that will say nothing. */
  List<ExtraColumn> columns(Sweep sweep, StackReader stack, List<String> warnings) {
    for (ColumnGroup group : groups) {
      caveat(group, stack.resolved()).ifPresent(text -> warnings.add(with.place() + ": " + text));
    }
    try {
      return new ColumnCatalog(sweep, stack.names()).of(groups);
    } catch (IllegalArgumentException clash) {
      throw new InputException(with.place(), clash);
    }
  }

  /** Says why a group's columns are empty or idle in a resolved stack, if they are. */
  static Optional<String> caveat(ColumnGroup group, List<?> layers) {
    if (group == ColumnGroup.EXTINCTION
        && valuesOf("mirror", layers).anyMatch(Boolean.TRUE::equals)) {
      return Optional.of(
          "extinction = 1 - T/T0 is empty, since the mirror transmits nothing; use A or R instead");
    }
    if (group == ColumnGroup.EXTINCTION
        && valuesOf("shape", layers).findAny().isEmpty()
        && valuesOf("envelope", layers).allMatch("uniform"::equals)) {
      return Optional.of(
          "extinction is 0 throughout, since T0 leaves out only sheets with an envelope or a shape, and there are none; for T0 of a uniform sheet, run the case without it");
    }
    if (group == ColumnGroup.AMPLITUDES
        && valuesOf("coherent", layers).anyMatch(Boolean.FALSE::equals)) {
      return Optional.of(
          "the amplitudes are empty where a film has coherent = false, since the light then has no single phase; use R, T or rotation instead");
    }
    return Optional.empty();
  }

  /** Returns every value that a key takes, in any layer and anywhere in the sweep. */
  private static Stream<?> valuesOf(String key, List<?> layers) {
    return layers.stream()
        .flatMap(layer -> Stream.ofNullable(((Map<?, ?>) layer).get(key)))
        .flatMap(value -> value instanceof List<?> swept ? swept.stream() : Stream.of(value));
  }
}
