package org.hopesolver.internal.casefile.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Spelling;

/** Splits a table into rows and cells, at whichever separator its numbers show. */
final class RowSplitter {
  /** In order of preference; a space stands for any run of white space. */
  private static final String SEPARATORS = ";\t,| ";

  private static final int SAMPLED_LINES = 200;
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\"';,|]*+[-+−]?[.,]?\\d");

  /** A spreadsheet's #N/A or #DIV/0! is a spoilt cell, not a comment. */
  private static final Pattern COMMENT_MARK =
      Pattern.compile("(?!#N/?[AV]\\b|#[A-Z/0]++[!?])(?:#|%|!|//)++\\s*+");

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]++");

  private final String text;
  private final char separator;

  RowSplitter(String text) {
    this.text = text;
    List<String> sample =
        text.lines()
            .filter(line -> STARTS_WITH_NUMBER.matcher(line).lookingAt())
            .limit(SAMPLED_LINES)
            .toList();
    char best = ',';
    int bestScore = 0;
    for (int index = 0; index < SEPARATORS.length(); index++) {
      int score = score(sample, SEPARATORS.charAt(index));
      if (score > bestScore) {
        best = SEPARATORS.charAt(index);
        bestScore = score;
      }
    }
    separator = best;
  }

  /** Returns a reader for this table's numbers. */
  Decimals decimals() {
    return new Decimals(separator == ';');
  }

  void forEach(Consumer<Row> action) {
    if (separator == ' ') {
      Iterator<String> lines = text.lines().iterator();
      for (int line = 1; lines.hasNext(); line++) {
        emit(line, words(lines.next()), action);
      }
      return;
    }
    CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(text);
    try {
      for (CsvRecord record : records) {
        emit((int) record.getStartingLineNumber(), record.getFields(), action);
      }
    } catch (CsvParseException broken) {
      throw new IllegalArgumentException(
          "it is not a table (" + broken.getMessage() + "); close every quote", broken);
    }
  }

  /** Splits at white space. A comment's mark stays with the next word, a unit with the last. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (String word : SPACES.split(line.strip(), -1)) {
      int last = words.size() - 1;
      if (last >= 0 && (COMMENT_MARK.matcher(words.get(last)).matches() || isUnit(word))) {
        words.set(last, words.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  private static boolean isUnit(String word) {
    return !word.isEmpty()
        && !Numerals.isReal(word)
        && ("([".indexOf(word.charAt(0)) >= 0
            || word.equals("in")
            || Spectral.ofUnit(Spelling.plain(word)).isPresent());
  }

  private static void emit(int line, List<String> fields, Consumer<Row> action) {
    List<String> cells = new ArrayList<>();
    fields.forEach(field -> cells.add(tidy(field)));
    boolean comment = !cells.isEmpty() && COMMENT_MARK.matcher(cells.get(0)).lookingAt();
    if (comment) {
      cells.set(0, COMMENT_MARK.matcher(cells.get(0)).replaceFirst(""));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      action.accept(new Row(line, cells, comment));
    }
  }

  /** Drops padding, and the quotes or the apostrophe that keep a cell as text. */
  private static String tidy(String field) {
    String cell = Spelling.plain(field);
    if (cell.length() > 1 && "\"'".indexOf(cell.charAt(0)) >= 0) {
      boolean closed = cell.charAt(cell.length() - 1) == cell.charAt(0);
      return cell.substring(1, cell.length() - (closed ? 1 : 0)).strip();
    }
    return cell;
  }

  /**
   * Counts the cells that a separator makes into numbers, less those with digits that it spoils.
   */
  private static int score(List<String> lines, char separator) {
    Pattern split = separator == ' ' ? SPACES : Pattern.compile(Pattern.quote("" + separator));
    int score = 0;
    for (String line : lines) {
      // A quoted cell is one cell, whatever it holds.
      for (String field : split.split(line.replaceAll("\"[^\"]*+\"", "0"), -1)) {
        String cell = tidy(field);
        if (Numerals.isReal(cell)) {
          score++;
        } else if (STARTS_WITH_NUMBER.matcher(cell).lookingAt()) {
          score--;
        }
      }
    }
    return score;
  }
}
