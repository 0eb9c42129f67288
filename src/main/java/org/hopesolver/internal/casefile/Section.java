package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.Node.Kind;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spelling;

/** One table of a case. What is read from it joins the resolved case and, if swept, the columns. */
final class Section {
  private final Node table;
  private final Columns.Scope scope;
  private final Map<String, Object> resolved = new LinkedHashMap<>();

  /** Refuses unknown keys at once, since a misspelt key would otherwise be called missing. */
  Section(Node table, List<String> keys, Columns.Scope scope) {
    requireKnownKeys(table, keys);
    this.table = table;
    this.scope = scope;
  }

  static void requireKnownKeys(Node table, List<String> keys) {
    if (table.kind() != Kind.TABLE) {
      throw table.error("a table belongs here; give it keys such as " + keys.get(0));
    }
    for (Map.Entry<String, Node> entry : table.children().entrySet()) {
      String key = entry.getKey();
      if (!keys.contains(key)) {
        Optional<String> home =
            table.path().matches("\\w*(\\.\\d+)?") && !table.isRange()
                ? Keys.home(key, entry.getValue().origin().override())
                : Optional.empty();
        String mend =
            Keys.meantBy(key, keys)
                .map(near -> "did you mean " + near + "?")
                .orElse("use " + Spelling.either(keys));
        throw entry
            .getValue()
            .error(
                home.map(place -> "this key is misplaced; " + place)
                    .orElse("unknown key; " + mend));
      }
    }
  }

  /** Returns a list's items, of which there must be some, or a lone value. */
  static List<Node> itemsOf(Node node) {
    List<Node> items = node.items();
    if (items.isEmpty()) {
      throw node.error("the list is empty; give at least one value");
    }
    return items;
  }

  /** Returns a whole number, or the nearest long to a huge one. */
  static long wholeNumber(Node node) {
    double value = node.parse(text -> Dimension.NUMBER.parse(text.replace("_", "")));
    if (value != Math.rint(value)) {
      throw node.error(Spelling.quote(node.text()) + " must be a whole number; round it");
    }
    return (long) value;
  }

  /** Returns the word for a constant, such as {@code bgk-paper}. */
  static String wordFor(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the constant that a word names, in any letter case. */
  static <E extends Enum<E>> Choice<E> word(Node node, List<E> constants) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      if (Spelling.fold(constant.name()).equals(Spelling.fold(node.text()))) {
        return new Choice<>(constant, wordFor(constant));
      }
      words.add(wordFor(constant));
    }
    String guess =
        Spelling.nearest(node.text(), words).map(near -> "did you mean " + near + "? ").orElse("");
    throw node.error(
        "%s is unknown; %s%sse %s"
            .formatted(
                Spelling.quote(node.text()),
                guess,
                guess.isEmpty() ? "u" : "U",
                Spelling.either(words)));
  }

  Node table() {
    return table;
  }

  Columns.Scope scope() {
    return scope;
  }

  Map<String, Object> resolved() {
    return resolved;
  }

  boolean has(String key) {
    return table.has(key);
  }

  /** Returns a key's value, or throws with an example of the missing line. */
  Node required(String key, String example) {
    Node node = table.children().get(key);
    if (node == null) {
      throw table.error(key + " is missing; add a line like " + key + " = " + example);
    }
    return node;
  }

  /** Returns a key's value, or a default typed as a user would. */
  Node optional(String key, String fallback) {
    Node node = table.children().get(key);
    return node != null
        ? node
        : table
            .memo()
            .answer(
                List.of(key, fallback),
                () -> Node.scalar(table.origin(), table.pathOf(key), fallback));
  }

  /** Returns which one of some alternative keys is given. The example is of the first. */
  String oneOf(List<String> keys, String example) {
    List<String> given = new ArrayList<>(table.children().keySet());
    given.retainAll(keys);
    if (given.isEmpty()) {
      throw table.error(
          "%s is missing; add a line like %s = %s"
              .formatted(Spelling.either(keys), keys.get(0), example));
    }
    if (given.size() > 1) {
      throw required(given.get(1), example)
          .error(given.get(0) + " is given too; keep only one of them");
    }
    return given.get(0);
  }

  Numbers numbers(String key, Dimension dimension, Limit limit) {
    return numbers(key, required(key, dimension.example()), dimension, limit);
  }

  Numbers numbers(String key, Node node, Dimension dimension, Limit limit) {
    Numbers numbers = Numbers.read(node, dimension, limit);
    resolved.put(key, numbers.resolved());
    scope.add(key, numbers);
    return numbers;
  }

  /** Reads each of a key's values, which may be a list or a range of complex numbers. */
  <T> ListedParameter<T> choices(String key, Node node, Function<Node, Choice<T>> reader) {
    return choices(key, node, valuesOf(key, node), reader);
  }

  /** Reads the items that a key's value stands for. */
  <T> ListedParameter<T> choices(
      String key, Node node, List<Node> items, Function<Node, Choice<T>> reader) {
    List<Choice<T>> all = new ArrayList<>();
    for (Node item : items) {
      all.add(reader.apply(item));
    }
    ListedParameter<T> choices = new ListedParameter<>(node, all);
    resolved.put(key, choices.resolved());
    scope.add(key, choices);
    return choices;
  }

  /** Returns the items of a list, the points of a complex range, or a lone value. */
  static List<Node> valuesOf(String key, Node node) {
    for (Node item : node.items()) {
      if (item.isRange() && (node.kind() == Kind.LIST || !Keys.COMPLEX.contains(key))) {
        throw item.error("a range cannot stand here; list the values");
      }
    }
    return node.isRange() ? ComplexValues.expand(node) : itemsOf(node);
  }

  /** Returns the values of those keys that are given but have not been read. */
  List<Node> unread(List<String> keys) {
    List<Node> unread = new ArrayList<>();
    table
        .children()
        .forEach(
            (key, node) -> {
              if (keys.contains(key) && !resolved.containsKey(key)) {
                unread.add(node);
              }
            });
    return unread;
  }
}
