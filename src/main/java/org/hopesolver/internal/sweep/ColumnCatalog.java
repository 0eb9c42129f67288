package org.hopesolver.internal.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The extra columns that a case can have, and the names by which a user asks for them.
 *
 * @param layerNames each layer's name; empty where it has none
 */
public record ColumnCatalog(Sweep sweep, List<String> layerNames) {
  private static final int MOST_LISTED = 12;
  private static final Pattern SPACES = Pattern.compile("\\s");

  /**
   * Returns the columns of some groups in a table's order, however the groups are listed.
   *
   * @throws IllegalArgumentException if a layer's name would give two columns one name
   */
  public List<ExtraColumn> of(Collection<ColumnGroup> groups) {
    List<ExtraColumn> columns = unchecked(groups);
    Set<String> taken = new HashSet<>();
    sweep.axes().forEach(axis -> taken.add(folded(axis.column())));
    for (ExtraColumn column : columns) {
      if (!taken.add(folded(column.name()))) {
        throw clash(column.name());
      }
    }
    return columns;
  }

  /**
   * Returns the column with this name, in upper or lower case and with underscores for its spaces,
   * if there is one. A layer with a name also answers to its number, as in {@code A_layer3}, unless
   * another is called so.
   *
   * @throws IllegalArgumentException if two columns have that name
   */
  public Optional<ExtraColumn> named(String name) {
    String wanted = folded(name);
    List<ExtraColumn> found =
        all().stream().filter(column -> folded(column.name()).equals(wanted)).toList();
    if (found.size() > 1) {
      throw clash(name);
    }
    return found.stream().findFirst().or(() -> numbered(wanted));
  }

  /** Returns the names of all the columns, for a message. A long stack's are cut short. */
  public String describe() {
    List<String> names = new ArrayList<>();
    for (ColumnGroup group : ColumnGroup.values()) {
      List<String> own = group.columns(sweep, layerNames).stream().map(ExtraColumn::name).toList();
      names.addAll(
          own.size() > MOST_LISTED ? List.of(own.get(0) + " ... " + own.get(own.size() - 1)) : own);
    }
    return String.join(", ", names);
  }

  private Optional<ExtraColumn> numbered(String foldedName) {
    List<ExtraColumn> layers = ColumnGroup.LAYERS.columns(sweep, layerNames);
    // The first sheet or film is layer 2.
    return IntStream.range(0, layers.size())
        .filter(index -> foldedName.equals("a_layer" + (index + 2)))
        .mapToObj(layers::get)
        .findFirst();
  }

  private List<ExtraColumn> all() {
    return unchecked(List.of(ColumnGroup.values()));
  }

  private List<ExtraColumn> unchecked(Collection<ColumnGroup> groups) {
    return groups.stream()
        .distinct()
        .sorted()
        .flatMap(group -> group.columns(sweep, layerNames).stream())
        .toList();
  }

  private static String folded(String name) {
    return SPACES.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("_");
  }

  private static IllegalArgumentException clash(String name) {
    return new IllegalArgumentException(
        "two columns would be called " + name + "; give the layer another name");
  }
}
