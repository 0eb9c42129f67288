package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hopesolver.internal.casefile.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A value of a case, and where it was typed. Every scalar is held as text, so that {@code 0.5},
 * {@code "0.5"} and an override's bare 0.5 are read by the same code.
 */
final class Node {
  /** What a node holds. */
  enum Kind {
    SCALAR,
    LIST,
    TABLE
  }

  /**
   * Where a value was typed.
   *
   * @param source a file's name, or the whole of an override
   * @param line from 1; 0 where there is none
   */
  record Origin(String source, int line, boolean override) {
    Origin atLine(int number) {
      return override ? this : new Origin(source, number, false);
    }

    @Override
    public String toString() {
      return line == 0 ? source : source + ", line " + line;
    }
  }

  private final Kind kind;
  private final Origin origin;
  private final String path;
  private final String text;
  private final Map<String, Node> children = new LinkedHashMap<>();

  /** The {@link GivenNumbers} of a list, or the {@link TableText} that a name stands for. */
  private final @Nullable Object given;

  private final Memo memo = new Memo();

  private Node(Kind kind, Origin origin, String path, String text, @Nullable Object given) {
    this.kind = kind;
    this.origin = origin;
    this.path = path;
    this.text = text;
    this.given = given;
  }

  static Node scalar(Origin origin, String path, String text) {
    return new Node(Kind.SCALAR, origin, path, text, null);
  }

  /** Returns an empty list or table. */
  static Node container(Kind kind, Origin origin, String path) {
    return new Node(kind, origin, path, "", null);
  }

  /** Returns a list whose items are made only if they are asked for. */
  static Node ofNumbers(Origin origin, String path, GivenNumbers numbers) {
    return new Node(Kind.LIST, origin, path, "", numbers);
  }

  /** Returns a name, made of its digest, for a table in memory. */
  static Node naming(Origin origin, String path, TableText table) {
    return new Node(Kind.SCALAR, origin, path, "table-" + table.digest().substring(0, 8), table);
  }

  /** Returns a list or a table that may be changed. It shares its values with this one. */
  Node copy() {
    Node copy = container(kind, origin, path);
    copy.children.putAll(children());
    return copy;
  }

  /** Returns what a program gave in place of text, if it is of this type. */
  <T> Optional<T> given(Class<T> type) {
    return Optional.ofNullable(given).filter(type::isInstance).map(type::cast);
  }

  /** Returns what has been worked out from this value, which the drafts of a case may share. */
  Memo memo() {
    return memo;
  }

  Kind kind() {
    return kind;
  }

  Origin origin() {
    return origin;
  }

  /** Returns the key as an override would name it, such as {@code layer.2.fill}. */
  String path() {
    return path;
  }

  String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  /** Returns a table's values by key, or a list's by their count from 1. */
  Map<String, Node> children() {
    return given instanceof GivenNumbers numbers
        ? memo.answer("items", () -> itemsOf(numbers))
        : children;
  }

  private Map<String, Node> itemsOf(GivenNumbers numbers) {
    Map<String, Node> items = new LinkedHashMap<>();
    for (int index = 0; index < numbers.size(); index++) {
      items.put(Integer.toString(index + 1), scalar(origin, path, numbers.text(index)));
    }
    return items;
  }

  boolean has(String key) {
    return children.containsKey(key);
  }

  /** Returns a list's items, or else this node alone. */
  List<Node> items() {
    return kind == Kind.LIST ? new ArrayList<>(children().values()) : List.of(this);
  }

  boolean isRange() {
    return has("from") || has("to") || has("points") || has("step");
  }

  /**
   * Returns the scalars that stand for this value: the ends of a range or of an array, a list's
   * items, or itself.
   */
  List<Node> samples() {
    if (given instanceof GivenNumbers numbers) {
      return memo.answer(
          "ends", () -> numbers.ends().stream().map(end -> scalar(origin, path, end)).toList());
    }
    if (!isRange()) {
      return items();
    }
    List<Node> ends = new ArrayList<>();
    children.forEach(
        (key, child) -> {
          if (key.equals("from") || key.equals("to")) {
            ends.add(child);
          }
        });
    return ends;
  }

  String text() {
    if (kind != Kind.SCALAR) {
      throw error("a single value belongs here; remove the brackets or braces around it");
    }
    return text;
  }

  /** Reads the text with a parser, whose complaint then gets this place. */
  <T> T parse(Function<String, T> parser) {
    String typed = text();
    try {
      return parser.apply(typed);
    } catch (IllegalArgumentException wrong) {
      throw new InputException(place(), wrong);
    }
  }

  boolean flag() {
    return switch (Spelling.fold(text())) {
      case "true" -> true;
      case "false" -> false;
      default -> throw error(Spelling.quote(text) + " is not a truth value; write true or false");
    };
  }

  /** Returns the file, line and key. */
  String place() {
    return path.isEmpty() ? origin.toString() : origin + ": " + path;
  }

  InputException error(String problemAndMend) {
    return new InputException(place() + ": " + problemAndMend);
  }
}
