package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopesolver.internal.casefile.text.Spelling;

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

  private Node(Kind kind, Origin origin, String path, String text) {
    this.kind = kind;
    this.origin = origin;
    this.path = path;
    this.text = text;
  }

  static Node scalar(Origin origin, String path, String text) {
    return new Node(Kind.SCALAR, origin, path, text);
  }

  /** Returns an empty list or table. */
  static Node container(Kind kind, Origin origin, String path) {
    return new Node(kind, origin, path, "");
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

  /** Returns a table's values by key, or a list's by their count from 1. Overrides change it. */
  Map<String, Node> children() {
    return children;
  }

  boolean has(String key) {
    return children.containsKey(key);
  }

  /** Returns a list's items, or else this node alone. */
  List<Node> items() {
    return kind == Kind.LIST ? new ArrayList<>(children.values()) : List.of(this);
  }

  boolean isRange() {
    return has("from") || has("to") || has("points") || has("step");
  }

  /** Returns the scalars that stand for this value: a range's ends, a list's items, or itself. */
  List<Node> samples() {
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
