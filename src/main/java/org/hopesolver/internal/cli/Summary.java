package org.hopesolver.internal.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import org.hopesolver.internal.output.FinishedTable;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.Tally;
import org.hopesolver.internal.sweep.ResolutionCheck;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Method;
import org.hopesolver.model.Status;

/** What a command says when its points are solved. */
final class Summary {
  private Summary() {}

  /** Warns of the points that cannot be trusted, and returns the exit code that they earn. */
  static int judge(Tally tally, boolean fixedResolution, Console console) {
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
  static String closingLine(Shard shard, Tally tally, RunReport report, double seconds) {
    String line = (shard.count() == 1 ? "" : shard + ": ") + counts(tally);
    if (report.points() == 0) {
      return line + "; nothing to solve";
    }
    if (report.points() < tally.points()) {
      line += "; the last " + report.points();
    }
    line += " by " + methods(report) + " on " + report.backend() + " (" + report.device() + ")";
    if (report.pointsOnCpu() > 0) {
      line += ", " + report.pointsOnCpu() + " of them on the CPU,";
    }
    String rate = rounded(report.points() / seconds, 3);
    return line + " in " + rounded(seconds, 3) + " s, " + rate + " points/s";
  }

  /** Describes a table that was solved earlier. */
  static String stored(FinishedTable table) {
    return counts(table.tally())
        + (" from " + table.provenance().backend() + " (" + table.provenance().device() + ")");
  }

  /** Says how far a run at a fixed resolution is from the continuous problem's answer. */
  static String resolution(ResolutionCheck check) {
    return ("at this fixed resolution R, T or A is off by up to "
            + rounded(check.largestDifference(), 2))
        + (" (at " + rounded(check.terahertz(), 4) + " THz), against auto on a sample of ")
        + points(check.samples());
  }

  static String points(long count) {
    return count + (count == 1 ? " point" : " points");
  }

  private static String counts(Tally tally) {
    StringJoiner counts = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Status status : Status.values()) {
      if (tally.count(status) > 0) {
        counts.add(tally.count(status) + " " + Names.of(status));
      }
    }
    return points(tally.points()) + counts;
  }

  private static String methods(RunReport report) {
    StringJoiner methods = new StringJoiner(" and ");
    for (Map.Entry<Method, Long> entry : new EnumMap<>(report.methods()).entrySet()) {
      boolean several = report.methods().size() > 1;
      methods.add(Names.of(entry.getKey()) + (several ? " (" + entry.getValue() + ")" : ""));
    }
    return methods.toString();
  }

  /** Returns a number to a few significant digits, the same in every locale. */
  static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1 ? number.toString().replace('E', 'e') : number.toPlainString();
  }
}
