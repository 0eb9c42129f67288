package org.hopesolver.internal.casefile;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.ExtraColumn;

/** Reads the {@code [output]} table. */
final class OutputReader {
  private OutputReader() {}

  /**
   * Returns the columns that {@code with} asks for. It is a list of words, or one text with commas
   * between them, as {@code --with} gives it.
   */
  static List<ExtraColumn> read(Section section) {
    Set<ColumnGroup> groups = EnumSet.noneOf(ColumnGroup.class);
    for (Node item : section.optional("with", "").items()) {
      Arrays.stream(item.text().split("[,\\s]+"))
          .filter(word -> !word.isEmpty())
          .map(word -> Node.scalar(item.origin(), item.path(), word))
          .forEach(word -> groups.add(Section.word(word, List.of(ColumnGroup.values())).value()));
    }
    if (!groups.isEmpty()) {
      section.resolved().put("with", groups.stream().map(ColumnGroup::word).toList());
    }
    return ColumnGroup.columnsOf(groups);
  }
}
