package org.hopesolver.internal.casefile.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Compares words as people type them, and quotes them in messages. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 120;

  private Spelling() {}

  /** Returns text with plain spaces, digits and minus signs, u for either mu, and no padding. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        // "Âµ" is what a µ becomes when UTF-8 has been opened as a code page and saved again. So is
        // "Ã…" for Å.
        String folded = text.replace("Â", "").replace("Ã…", "Å").replace('º', '°');
        return Normalizer.normalize(folded, Normalizer.Form.NFKC)
            .replaceAll("[μΜ]", "u")
            .replaceAll("[−–‐]", "-")
            .replaceAll("\\p{Cf}", "")
            .strip();
      }
    }
    return text.strip();
  }

  /** Returns a key or a word in lower case, with underscores between its parts. */
  public static String fold(String word) {
    return plain(word).toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
  }

  /** Returns the known word that a misspelt one most likely means. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = fold(typed);
    String best = null;
    int fewest = Math.min(3, Math.max(1, word.length() / 3)) + 1;
    for (String candidate : word.length() > LONGEST_QUOTE ? List.<String>of() : known) {
      String folded = fold(candidate);
      boolean contained = word.length() > 3 && (folded.contains(word) || word.startsWith(folded));
      int edits = Math.min(edits(word, folded), contained ? fewest - 1 : fewest);
      if (edits < fewest) {
        best = candidate;
        fewest = edits;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns text in quotes, on one line and cut short where it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Returns "a, b or c". */
  public static String either(List<String> words) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
