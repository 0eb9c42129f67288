package org.hopesolver.internal.output;

import java.util.List;
import org.hopesolver.internal.sweep.Axis;

/**
 * A table's column.
 *
 * @param type as NumPy spells it: {@code <f8}, {@code <i4}, or {@code <U} and the longest text
 */
public record Column(String name, String type) {
  private static final String NUMBER = "<f8";
  private static final String INTEGER = "<i4";
  private static final String TEXT = "<U";

  /** Returns a column of doubles. */
  public static Column number(String name) {
    return new Column(name, NUMBER);
  }

  /** Returns a column of integers of at most eight digits. */
  public static Column integer(String name) {
    return new Column(name, INTEGER);
  }

  /** Returns a column wide enough for each of some texts. */
  public static Column text(String name, List<String> values) {
    int longest = 1;
    for (String value : values) {
      longest = Math.max(longest, value.codePointCount(0, value.length()));
    }
    return new Column(name, TEXT + longest);
  }

  /** Returns the column of a swept value. */
  public static Column of(Axis axis) {
    return axis instanceof Axis.Words words
        ? text(words.column(), words.values())
        : number(axis.column());
  }

  boolean isInteger() {
    return type.equals(INTEGER);
  }

  boolean isText() {
    return type.startsWith(TEXT);
  }

  /** Returns the size of a cell in a {@code .npy} file. */
  int bytes() {
    int size = Integer.parseInt(type.substring(TEXT.length()));
    return isText() ? Integer.BYTES * size : size;
  }
}
