package org.hopesolver.internal.casefile;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends the slips in a line of TOML that have only one reading: a word processor's quotes and
 * spaces, a Windows path, and values without quotes, such as {@code 8um} or {@code 0,5}.
 */
final class TomlRepair {
  private static final Pattern BARE_VALUE =
      Pattern.compile("([^=#]++=\\s*+)([^\"'\\[{#=][^\"#=\\\\]*+)(#.*)?");

  /** A string, a comment, or a bare run that is not a key. */
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|#.*|(?<=[\\[,=])\\s*+([^\\[\\]{},=\"'#]++)(?=[\\]},])");

  private TomlRepair() {}

  static String line(String typed) {
    String line = typed.replaceAll("[\\p{Zs}]", " ").replaceAll("\\p{Cf}", "");
    if (!line.contains("\"")) {
      line = line.replaceAll("[“”„«»]", "\"").replaceAll("[‘’]", "'");
    }
    if (line.matches("(?i).*\\bfile *=.*")) {
      line = line.replace('\\', '/');
    }
    Matcher bare = BARE_VALUE.matcher(line);
    if (bare.matches()) {
      return bare.group(1) + '"' + bare.group(2).strip() + '"';
    }
    // A line without a key may still hold some of a polygon's points.
    boolean holdsValues = line.contains("=") || line.matches("\\s*\\[\\s*[-+.\\d].*");
    // A comma between digits may be a decimal comma, which must not split a number in two.
    boolean splittable = holdsValues && !line.matches("[^\"]*[\\[ ,]\\d+,\\d.*");
    return splittable ? TOKEN.matcher(line).replaceAll(TomlRepair::quoted) : line;
  }

  private static String quoted(MatchResult token) {
    String bare = token.group(1);
    return Matcher.quoteReplacement(bare == null ? token.group() : '"' + bare.strip() + '"');
  }
}
