package org.hopesolver.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.hopesolver.internal.analysis.MethodTrial;
import org.hopesolver.internal.output.Column;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;

/** The table of {@code hope compare}, for people and for programs. */
final class TrialTable {
  /** One method. Its numbers are NaN where it could not take the case. */
  private record Row(
      String method,
      String resolution,
      int points,
      double microseconds,
      double error,
      double terahertz,
      String note) {}

  private final List<Row> rows = new ArrayList<>();
  private final List<MethodTrial> trials = new ArrayList<>();

  private final double tolerance;

  /** Takes the loosest tolerance of the case's points. */
  TrialTable(double tolerance) {
    this.tolerance = tolerance;
  }

  void add(MethodTrial trial) {
    trials.add(trial);
    rows.add(
        new Row(
            Names.of(trial.settings().method()),
            resolution(trial.settings()),
            (int) trial.report().points(),
            1e6 * trial.secondsEach(),
            trial.largestError(),
            trial.worstTerahertz(),
            note(trial.settings(), trial.report())));
  }

  void addRefusal(Method method, String reason) {
    rows.add(new Row(Names.of(method), "", 0, Double.NaN, Double.NaN, Double.NaN, reason));
  }

  /** Returns the trials of the methods that took the case. */
  List<MethodTrial> trials() {
    return trials;
  }

  /** Returns the heading and the rows, rounded for reading. */
  List<List<String>> words() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of("method", "resolution", "points", "us/point", "largest error", "at THz", "note"));
    for (Row row : rows) {
      lines.add(
          row.points == 0
              ? List.of(row.method, "-", "-", "-", "-", "-", row.note)
              : List.of(
                  row.method,
                  row.resolution,
                  Integer.toString(row.points),
                  Summary.rounded(row.microseconds, 3),
                  Summary.rounded(row.error, 2),
                  Summary.rounded(row.terahertz, 4),
                  row.note));
    }
    return lines;
  }

  Table numbers(TableFormat format) {
    Table table =
        new Table(
            format,
            List.of(
                Column.text("method", rows.stream().map(Row::method).toList()),
                Column.text("resolution", rows.stream().map(Row::resolution).toList()),
                Column.integer("points"),
                Column.number("time_per_point_us"),
                Column.number("largest_error"),
                Column.number("frequency_THz"),
                Column.text("note", rows.stream().map(Row::note).toList())));
    for (Row row : rows) {
      table.add(
          List.of(
              row.method,
              row.resolution,
              row.points,
              row.microseconds,
              row.error,
              row.terahertz,
              row.note));
    }
    return table;
  }

  private String resolution(SolverSettings settings) {
    if (settings.modes().isEmpty()) {
      return "tolerance " + Summary.rounded(tolerance, 3);
    }
    String order = settings.method() == Method.HOPE ? " L=" + settings.order() : "";
    return "N=" + settings.modes().getAsInt() + order;
  }

  private static String note(SolverSettings settings, RunReport report) {
    StringJoiner note = new StringJoiner("; ");
    if (!report.methods().keySet().equals(Set.of(settings.method()))) {
      note.add("by " + Summary.methods(report));
    }
    for (Status status : List.of(Status.UNCONVERGED, Status.UNPHYSICAL)) {
      if (report.count(status) > 0) {
        note.add(report.count(status) + " " + Names.of(status));
      }
    }
    if (report.pointsOnCpu() > 0) {
      note.add(report.pointsOnCpu() + " on the CPU");
    }
    if (settings.method() == Method.HOPE && settings.delta() != 1) {
      note.add("delta is not 1, so it solves another envelope");
    }
    return note.toString();
  }
}
