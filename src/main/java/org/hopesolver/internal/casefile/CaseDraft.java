package org.hopesolver.internal.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.casefile.text.TextFile;

/**
 * A case that has been parsed, and perhaps changed, but not checked. It never changes: a change
 * gives a new draft, which shares the rest of the keys and the tables that have been read. So a
 * loop pays once for the TOML and for each table.
 *
 * <p>A program's value is text, a {@code List} or a {@code Map} of values, {@link GivenNumbers} or
 * a {@link TableText}. Bad input throws {@link InputException}.
 */
public final class CaseDraft {
  private static final int MAX_MEBIBYTES = 1;
  private static final String TEXT_SOURCE = "case text";
  private static final String GUESSED =
      "not Unicode, so read as Windows-1252; save it as UTF-8 if a name looks wrong";

  private final Node root;
  private final List<String> warnings;
  private final Path folder;
  private final KeptTables tables;

  private CaseDraft(Node root, List<String> warnings, Path folder, KeptTables tables) {
    this.root = root;
    this.warnings = warnings;
    this.folder = folder;
    this.tables = tables;
  }

  /** Parses a case file, whose tables lie relative to it. Messages call it by a name. */
  public static CaseDraft ofFile(Path file, String name) {
    TextFile text;
    try {
      text = TextFile.decode(TextFile.bytesOf(file, MAX_MEBIBYTES));
    } catch (IllegalArgumentException unreadable) {
      throw new InputException(name, unreadable);
    }
    return parse(text, name, file.resolveSibling(""));
  }

  /** Parses a case's text, whose tables lie relative to a folder. */
  public static CaseDraft ofText(String text, Path folder) {
    TextFile tidied;
    try {
      TextFile.requireWithin(text.getBytes(UTF_8).length, MAX_MEBIBYTES);
      tidied = TextFile.of(text, false);
    } catch (IllegalArgumentException unreadable) {
      throw new InputException(TEXT_SOURCE, unreadable);
    }
    return parse(tidied, TEXT_SOURCE, folder);
  }

  /** Takes a program's values by their keys. Its tables lie relative to a folder. */
  public static CaseDraft ofKeys(Map<String, ?> keys, Path folder) {
    Node root = TomlText.convert(keys, new Node.Origin("case", 0, false), "");
    return new CaseDraft(root, List.of(), folder, new KeptTables());
  }

  private static CaseDraft parse(TextFile file, String source, Path folder) {
    boolean doubtful =
        file.guessed() && file.text().chars().anyMatch(c -> c > '~' && "µ°²Å".indexOf(c) < 0);
    Node root;
    try {
      root = TomlText.document(file.text(), source);
    } catch (InputException notToml) {
      // In other code pages, half of a character may read as a backslash.
      throw doubtful
          ? new InputException(notToml.getMessage() + ". The file is " + GUESSED)
          : notToml;
    }
    List<String> warnings = doubtful ? List.of(source + ": " + GUESSED) : List.of();
    return new CaseDraft(root, warnings, folder, new KeptTables());
  }

  /** Returns the case with some overrides, each as {@code key=value}. Later ones win. */
  public CaseDraft overridden(List<String> overrides) {
    Node changed = root.copy();
    overrides.forEach(override -> Overrides.apply(changed, override));
    return new CaseDraft(changed, warnings, folder, tables);
  }

  /** Returns the case with a program's value for a key. Text is read as an override's is. */
  public CaseDraft changed(String key, Object value) {
    if (value instanceof String text) {
      return overridden(List.of(key + "=" + text));
    }
    Node changed = root.copy();
    Overrides.apply(changed, key, value);
    return new CaseDraft(changed, warnings, folder, tables);
  }

  /** Looks at the keys, and checks no value. */
  public CaseOutline outline() {
    return CaseOutline.of(root);
  }

  /** Checks the case, with its tables as they are on disk now. */
  public Case read() {
    return new CaseReader(root, warnings).readCase(new TableFiles(folder, tables));
  }
}
