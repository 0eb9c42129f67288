package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** How a command ended. */
record Outcome(int exitCode, String out, String err) {
  /** Asserts the exit code, and shows standard error if it is another. */
  Outcome expect(int expected) {
    assertThat(exitCode).as(err).isEqualTo(expected);
    return this;
  }

  /** Asserts success, and returns the CSV on standard output. */
  List<CsvRow> rows() {
    return CsvRow.parse(expect(0).out);
  }
}
