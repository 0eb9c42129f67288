package org.hopesolver.internal.casefile.table;

/** A fault on one line of a table. Whoever opened the file adds its name. */
public final class LineException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int line;

  LineException(int line, String problemAndMend) {
    super(problemAndMend);
    this.line = line;
  }

  /** Returns the line, from 1. */
  public int line() {
    return line;
  }
}
