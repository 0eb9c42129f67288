package org.hopesolver.internal.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.StringJoiner;
import org.hopesolver.internal.output.FinishedTable;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.output.Provenance;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.StatusCounts;
import org.hopesolver.internal.sweep.ResolutionCheck;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;

/** What a command says when its points are solved. */
final class Summary {

  private Summary() {}

  /** Warns of the points that cannot be trusted, and returns the exit code that they earn. */
  static int judge(StatusCounts tally, boolean fixedResolution, Console console) {
    String ofAll = " of " + points(tally.points());
    if (tally.unconverged() > 0) {
      console.warn(
          "unconverged: " + tally.unconverged() + ofAll + " missed the tolerance; see their error");
    }
    if (tally.unphysical() > 0) {
      console.warn(
          ("unphysical: " + tally.unphysical() + ofAll + " had R, T or A outside [0, 1]")
              + (fixedResolution ? " at this resolution; try --method auto without modes" : ""));
    }
    boolean missed = tally.unconverged() > 0 || (tally.unphysical() > 0 && !fixedResolution);
    return missed ? ExitCode.MISSED_TOLERANCE : ExitCode.DONE;
  }

  /** Returns a run's last line. The tally counts the points of earlier runs too. */
  static String closingLine(Shard shard, StatusCounts tally, RunReport report, double seconds) {
    String line = (shard.count() == 1 ? "" : shard + ": ") + counts(tally);
    if (report.points() == 0) {
      return line + "; nothing to solve";
    }
    if (report.points() < tally.points()) {
      line += "; the last " + report.points();
    }
    line += " by " + methods(report) + " on " + hardware(report);
    if (report.pointsOnCpu() > 0) {
      line += ", " + report.pointsOnCpu() + " of them on the CPU,";
    }
    String rate = rounded(report.points() / seconds, 3);
    return line + " in " + rounded(seconds, 3) + " s, " + rate + " points/s";
  }

  /** Returns what ends the closing line where the default tolerance is the grid's. */
  static String defaultTolerance(CaseFile input) {
    if (input.settings().hasTolerance()) {
      return "";
    }
    String grid = "; the tolerance is " + rounded(SolverSettings.DEFAULT_GRID_TOLERANCE, 1);
    return switch (input.grid()) {
      case NOWHERE -> "";
      case IN_PART ->
          grid
              + " where a pattern needs the grid, and "
              + rounded(input.settings().tolerance(), 1)
              + " elsewhere";
      case EVERYWHERE -> grid + ", the default where a pattern needs the grid";
    };
  }

  /** Describes a table that was solved earlier. */
  static String stored(FinishedTable table) {
    Provenance provenance = table.provenance();
    return counts(table.tally()) + " from " + hardware(provenance.backend(), provenance.device());
  }

  /** Returns a run's back end and device. */
  static String hardware(RunReport report) {
    return hardware(report.backend(), report.device());
  }

  private static String hardware(String backend, String device) {
    return backend + " (" + device.replaceFirst(" \\(([^()]*)\\)$", ", $1") + ")";
  }

  /**
   * Says how far a run at a fixed resolution is from the continuous problem's answer. The results
   * are written by now, so a case that auto cannot take is no reason to fail.
   */
  static void checkResolution(CaseFile input, Shard shard, Console console) {
    if (!input.fixedResolution() || console.quiet()) {
      return;
    }
    if (input.settings().method() == Method.HOPE && input.settings().delta() != 1) {
      console.note(
          "how far off this resolution is stays unknown, since auto solves at delta = 1 alone");
      return;
    }
    long size = input.sweep().size();
    try {
      ResolutionCheck.of(input.sweep(), shard.from(size), shard.to(size), input.settings())
          .ifPresent(check -> console.note(resolution(check)));
    } catch (IllegalArgumentException refused) {
      console.warn("cannot tell how far off this resolution is: " + Failures.describe(refused));
    }
  }

  private static String resolution(ResolutionCheck check) {
    return ("at this fixed resolution R, T or A is off by up to "
            + rounded(check.largestDifference(), 2))
        + (" (at " + rounded(check.terahertz(), 4) + " THz), against auto on a sample of ")
        + points(check.samples());
  }

  static String points(long count) {
    return count + (count == 1 ? " point" : " points");
  }

  private static String counts(StatusCounts tally) {
    StringJoiner counts = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Status status : Status.values()) {
      if (tally.count(status) > 0) {
        counts.add(tally.count(status) + " " + Names.of(status));
      }
    }
    return points(tally.points()) + counts;
  }

  static String methods(RunReport report) {
    Map<String, Long> counts = Names.ofMethods(report);
    StringJoiner methods = new StringJoiner(" and ");
    counts.forEach(
        (name, count) -> methods.add(name + (counts.size() > 1 ? " (" + count + ")" : "")));
    return methods.toString();
  }

  /** Returns a number to a few significant digits, the same in every locale. */
  static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    if (value == 0 || Math.abs(number.doubleValue()) >= 1e-3) {
      return number.toPlainString();
    }
    int exponent = number.precision() - number.scale() - 1;
    return number.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
