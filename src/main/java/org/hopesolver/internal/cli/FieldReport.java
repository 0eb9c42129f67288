package org.hopesolver.internal.cli;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hopesolver.internal.analysis.FieldMap;
import org.hopesolver.internal.analysis.FieldPoint;
import org.hopesolver.internal.fields.Accuracy;
import org.hopesolver.internal.fields.ChargeRow;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.fields.FieldRow;
import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.fields.FieldSolver;
import org.hopesolver.internal.fields.Powers;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.plot.DisplayUnit;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;

/** What is said of a map: which point it shows, and how far it can be trusted. */
record FieldReport(CaseFile input, FieldPoint point, FieldSolution solution, FieldMap map) {
  /** Enough to tell how far off a fixed resolution is. */
  private static final SolverSettings YARDSTICK = SolverSettings.defaults().withTolerance(1e-4);

  /** Returns the line over the picture. */
  String caption() {
    Status status = solution.accuracy().status();
    double azimuth = point.problem().azimuthDegrees();
    String caveat =
        status == Status.FIXED ? Names.of(solution.accuracy().method()) : Names.of(status);
    return "%s, %s, %s°%s, A = %s%s"
        .formatted(
            DisplayUnit.text(point.frequency().inTerahertz(), "THz"),
            point.problem().polarizationState(),
            Summary.rounded(point.problem().angle().inDegrees(), 6),
            azimuth == 0 ? "" : ", azimuth " + Summary.rounded(azimuth, 6) + "°",
            Summary.rounded(Math.rint(solution.powers().absorbance() * 1e9) / 1e9, 4),
            status == Status.OK ? "" : " (" + caveat + ")");
  }

  /** Says how far the map can be trusted, and returns the exit code that it earns. */
  int tell(Console console, FieldSolver solver) {
    Accuracy accuracy = solution.accuracy();
    boolean fixed = input.fixedResolution();
    if (accuracy.status() == Status.UNPHYSICAL) {
      console.warn(
          "unphysical: R, T or A lies outside [0, 1]"
              + (fixed ? " at this resolution; try --method auto without modes" : ""));
    } else if (accuracy.status() == Status.UNCONVERGED) {
      console.warn(
          "unconverged: "
              + (fixed
                  ? "the iteration missed the tolerance"
                  : "the fields missed the tolerance; " + judged(accuracy)));
    }
    if (!console.quiet()) {
      console.note(fixed ? againstAuto(solver) : trust(accuracy));
    }
    Powers powers = solution.powers();
    console.note(
        "%s points (%s) at %s THz by %s on scalar (CPU); R = %s, T = %s, A = %s"
            .formatted(
                map.window.counts(),
                Names.of(accuracy.status()),
                Summary.rounded(point.frequency().inTerahertz(), 6),
                Stack.hasPattern(point.problem().structure())
                    ? Names.of(accuracy.method())
                    : Names.NO_METHOD,
                Summary.rounded(powers.reflectance(), 6),
                Summary.rounded(powers.transmittance(), 6),
                Summary.rounded(powers.absorbance(), 6)));
    boolean missed =
        accuracy.status() == Status.UNCONVERGED
            || (accuracy.status() == Status.UNPHYSICAL && !fixed);
    return missed ? ExitCode.MISSED_TOLERANCE : ExitCode.DONE;
  }

  private String judged(Accuracy accuracy) {
    if (!Double.isFinite(accuracy.error())) {
      return "their error is unknown, since "
          + (GeneralPath.isNeeded(point.problem())
              ? "the limits allow no two bases to compare that resolve the waves on every "
                  + (PatternedStack.variesAlongY(point.problem().structure())
                      ? "shape, and its finest features"
                      : "ribbon")
              : "the finest solve cannot resolve the plasmon");
    }
    String where =
        accuracy.clearance() == 0 ? "on" : Summary.rounded(accuracy.clearance(), 3) + " um from";
    return "%s %s their error is %s of the incident field"
        .formatted(where, sheetsNamed(), Summary.rounded(accuracy.error(), 2));
  }

  private String trust(Accuracy accuracy) {
    double[] errors =
        map.rows.stream().flatMapToDouble(row -> Arrays.stream(row.errors())).sorted().toArray();
    String line =
        "over the incident field, the map's error is typically %s and at most %s"
            .formatted(
                Summary.rounded(errors[errors.length / 2], 2),
                Summary.rounded(errors[errors.length - 1], 2));
    if (!map.window.namesY()) {
      // Along one line the currents cost little, so they are judged even if they were not wanted.
      map.window.sheets().forEach(map::current);
    }
    line += errorOf("current", map.currents.values().stream().map(CurrentRow::errors));
    line += errorOf("charge", map.charges.values().stream().map(ChargeRow::errors));
    return accuracy.status() == Status.OK ? line + whereMissed() : line;
  }

  /** Over a plane the largest error is always that at an edge, so the usual one is told too. */
  private String errorOf(String name, Stream<double[]> rows) {
    double[] errors = rows.flatMapToDouble(Arrays::stream).sorted().toArray();
    if (errors.length == 0) {
      return "";
    }
    double[] conducting = Arrays.stream(errors).filter(error -> error != 0).toArray();
    String usual =
        map.window.namesY() && conducting.length > 0
            ? "typically " + Summary.rounded(conducting[conducting.length / 2], 2) + " and "
            : "";
    return ", and the %s's %sat most %s"
        .formatted(name, usual, Summary.rounded(errors[errors.length - 1], 2));
  }

  private String whereMissed() {
    double tolerance = solution.accuracy().tolerance();
    long missed = 0;
    double furthest = 0;
    for (int j = 0; j < map.z.length; j++) {
      for (double error : map.rows.get(j).errors()) {
        if (!(error <= tolerance)) {
          missed++;
          furthest = Math.max(furthest, distanceFromPatterns(map.z[j]));
        }
      }
    }
    String where = furthest == 0 ? "on" : "within " + Summary.rounded(furthest, 3) + " um of";
    return missed == 0
        ? ""
        : "; the map misses the tolerance at "
            + Summary.points(missed)
            + " "
            + where
            + " "
            + sheetsNamed();
  }

  private String sheetsNamed() {
    return point.patternedSheets().size() > 1 ? "the patterned sheets" : "the sheet";
  }

  private double distanceFromPatterns(double z) {
    return point.patternedSheets().stream()
        .mapToDouble(sheet -> Math.abs(z - map.heightOf(sheet)))
        .reduce(Math.abs(z), Math::min);
  }

  private String againstAuto(FieldSolver solver) {
    FieldSolution converged = solver.solve(YARDSTICK);
    double clearance = solution.accuracy().clearance();
    double largest = 0;
    double doubt = 0;
    double[] line = {0};
    for (double z : new double[] {clearance, -clearance}) {
      FieldRow ours = solution.fields(map.x, line, z).get(0);
      FieldRow theirs = converged.fields(map.x, line, z).get(0);
      for (int i = 0; i < map.x.length; i++) {
        double squared = 0;
        for (Component component : Component.values()) {
          squared += ours.get(component, i).minus(theirs.get(component, i)).absSquared();
        }
        largest = Math.max(largest, Math.sqrt(squared));
        doubt = Math.max(doubt, theirs.errors()[i]);
      }
    }
    return "at this fixed resolution the fields %s um from the sheet are off by up to %s of the"
            .formatted(Summary.rounded(clearance, 3), Summary.rounded(largest, 2))
        + (" incident field, against auto, whose own error is " + Summary.rounded(doubt, 2));
  }
}
