package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopesolver.internal.casefile.Node.Kind;
import org.hopesolver.internal.casefile.Node.Origin;
import org.hopesolver.internal.casefile.text.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses TOML into nodes, whose keys are in lower case. */
final class TomlText {
  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withMaxNestingDepth(16);

  /** A list such as [3,9, 11,7], whose spacing says that some commas are decimal ones. */
  private static final Pattern MIXED_COMMAS =
      Pattern.compile(
          "\\[(?=[^\\[\\]]*\\d,\\d) *+-?\\d++(?:,\\d++)?+(?: *+, ++-?\\d++(?:,\\d++)?+)++ *+]");

  /** Strings and comments, in which anything may stand. */
  private static final Pattern FREE_TEXT = Pattern.compile("\"[^\"]*+\"|'[^']*+'|#.*");

  private static final Pattern POLYGON_POINTS =
      Pattern.compile(".*\\.shape(\\.\\d+)?\\.points(\\.\\d+)?");

  private TomlText() {}

  /** Parses a whole case. Valid TOML is taken as it is, and only lines that fail are repaired. */
  static Node document(String text, String source) {
    Origin origin = new Origin(source, 0, false);
    String[] lines = text.split("\n", -1);
    for (int index = 0; index < lines.length; index++) {
      refuseMixedCommas(lines[index], origin.atLine(index + 1));
    }
    TomlParseResult parsed = Toml.parse(text, OPTIONS);
    if (parsed.hasErrors()) {
      String[] repaired = lines.clone();
      parsed.errors().stream()
          .mapToInt(error -> lineOf(error, lines) - 1)
          .distinct()
          .forEach(index -> repaired[index] = TomlRepair.line(lines[index]));
      parsed = Toml.parse(String.join("\n", repaired), OPTIONS);
      if (parsed.hasErrors()) {
        TomlParseError error = parsed.errors().get(0);
        int line = lineOf(error, lines);
        throw new InputException(
            "%s: %s: %s"
                .formatted(
                    origin.atLine(line), Spelling.quote(lines[line - 1].strip()), explain(error)));
      }
    }
    return convert(parsed, origin, "");
  }

  /** Parses an override's value: TOML, or a bare string. */
  static Node value(String typed, Origin origin, String path) {
    String text = typed.strip();
    if (text.isEmpty() || "\"'[{".indexOf(text.charAt(0)) < 0) {
      Node bare = Node.scalar(origin, path, text);
      if (text.contains(",")
          && text.matches("[+-]?\\d+,\\d.*")
          && !path.matches("title|.*\\.(name|file)")) {
        throw bare.error("the comma may mark decimals or a list; write 0.5, or [0, 5] in brackets");
      }
      return bare;
    }
    refuseMixedCommas(text, origin);
    TomlParseResult parsed = Toml.parse("value = " + text, OPTIONS);
    if (parsed.hasErrors()) {
      // A shell strips the quotes inside a list.
      parsed = Toml.parse(TomlRepair.line("value = " + text), OPTIONS);
    }
    if (parsed.hasErrors() || parsed.size() > 1) {
      throw Node.scalar(origin, path, text)
          .error(
              "the value is not TOML; close every quote, bracket and brace, and write a list like [15 deg, 30 deg]");
    }
    return convert(Objects.requireNonNull(parsed.get("value")), origin, path);
  }

  private static void refuseMixedCommas(String line, Origin origin) {
    Matcher list = MIXED_COMMAS.matcher(FREE_TEXT.matcher(line).replaceAll(""));
    if (list.find()) {
      throw new InputException(
          "%s: %s: a comma with no space after it may mark decimals or a list; write decimal points, or put a space after every comma"
              .formatted(origin, Spelling.quote(line.strip())));
    }
  }

  private static int lineOf(TomlParseError error, String[] lines) {
    return Math.min(error.position().line(), lines.length);
  }

  private static String explain(TomlParseError error) {
    String complaint = String.valueOf(error.getMessage());
    if (complaint.contains("previously defined")) {
      return complaint + "; give each key once, and start each layer with [[layer]]";
    }
    return "this is not TOML ("
        + complaint
        + "); write key = value, with a decimal point and a unit beside each number, and close every quote and bracket";
  }

  /**
   * A sweep's values go by their key's path. Tables, a polygon's points and their x and y count.
   */
  private static boolean isNumbered(Object item, String listPath) {
    return item instanceof TomlTable
        || item instanceof Map
        || POLYGON_POINTS.matcher(listPath).matches();
  }

  /** Converts what TOML's parser gives, or {@linkplain CaseDraft a program's value}. */
  static Node convert(Object value, Origin origin, String path) {
    if (value instanceof TomlTable table) {
      return tableOf(
          table.entrySet(),
          key -> origin.atLine(Objects.requireNonNull(table.inputPositionOf(List.of(key))).line()),
          Node.container(Kind.TABLE, origin, path));
    }
    if (value instanceof Map<?, ?> table) {
      return tableOf(table.entrySet(), key -> origin, Node.container(Kind.TABLE, origin, path));
    }
    if (value instanceof TomlArray array) {
      return listOf(
          array.toList(),
          index -> origin.atLine(array.inputPositionOf(index).line()),
          Node.container(Kind.LIST, origin, path));
    }
    if (value instanceof List<?> items) {
      return listOf(items, index -> origin, Node.container(Kind.LIST, origin, path));
    }
    if (value instanceof GivenNumbers numbers) {
      return Node.ofNumbers(origin, path, numbers);
    }
    return value instanceof TableText table
        ? Node.naming(origin, path, table)
        : Node.scalar(origin, path, value.toString());
  }

  private static Node tableOf(
      Set<? extends Map.Entry<?, ?>> entries, Function<String, Origin> originOf, Node table) {
    for (Map.Entry<?, ?> entry : entries) {
      String typed = entry.getKey().toString();
      String key = Spelling.fold(typed);
      Node child = convert(entry.getValue(), originOf.apply(typed), table.pathOf(key));
      if (table.children().put(key, child) != null) {
        throw child.error("this key is given twice, in different letter case; keep one spelling");
      }
    }
    return table;
  }

  private static Node listOf(List<?> items, IntFunction<Origin> originOf, Node list) {
    for (int index = 0; index < items.size(); index++) {
      String key = Integer.toString(index + 1);
      Object item = items.get(index);
      String path = isNumbered(item, list.path()) ? list.pathOf(key) : list.path();
      list.children().put(key, convert(item, originOf.apply(index), path));
    }
    return list;
  }
}
