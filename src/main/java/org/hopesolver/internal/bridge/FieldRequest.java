package org.hopesolver.internal.bridge;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopesolver.internal.analysis.FieldMap;
import org.hopesolver.internal.analysis.FieldPoint;
import org.hopesolver.internal.analysis.FieldWindow;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.GivenNumbers;
import org.hopesolver.internal.casefile.Quantities;
import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.fields.FieldSolver;
import org.hopesolver.internal.output.TableFormat;

/** A map that Python has asked for. Its axes are those of {@code hope fields}, or any positions. */
final class FieldRequest {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final FieldPoint point;
  private final FieldSolver solver;
  private final FieldWindow window;
  private final boolean current;
  private final boolean charge;

  /** The positions in µm of each axis that was given as a list. */
  private final Map<String, double[]> listed = new HashMap<>();

  /** Checks everything that was asked for, and solves nothing. */
  FieldRequest(Case input, Map<String, ?> options, boolean current, boolean charge) {
    this.current = current;
    this.charge = charge;
    Map<String, String> texts = new HashMap<>();
    options.forEach((name, value) -> texts.put(name, textOf(name, value)));
    point = FieldPoint.of(input, "case", texts.get("frequency"));
    solver = FieldSolver.of(point.problem(), point.frequency());
    window =
        FieldWindow.of(
            point,
            solver,
            new FieldWindow.Asked(
                texts.get("x"), texts.get("y"), texts.get("z"), texts.get("sheet")));
    if ((current || charge) && point.sheets().isEmpty()) {
      throw new IllegalArgumentException(
          (current ? "current" : "charge") + " needs a sheet, and this case has none");
    }
  }

  void answer(PythonJob job) throws IOException {
    solver.modeProgress().ifPresent(job::watch);
    FieldSolution solution = solver.solve(point.input().settings());
    FieldMap map =
        new FieldMap(
            window,
            solution,
            listed.getOrDefault("x", window.x().positions()),
            listed.getOrDefault("y", window.y().positions()),
            listed.getOrDefault("z", window.z().positions()));
    job.keep("fields", map.fieldTable(TableFormat.NPY));
    if (current) {
      job.keep("current", map.currentTable(TableFormat.NPY));
    }
    if (charge) {
      job.keep("charge", map.chargeTable(TableFormat.NPY));
    }
    job.note(map.facts(point.frequency()));
    job.advance(1);
  }

  /** Returns an option as it would be typed. For a list, that is a range of its extent and size. */
  private String textOf(String name, Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (!AXES.contains(name)) {
      throw new IllegalArgumentException(name + ": a single value belongs here");
    }
    List<?> items = List.of();
    if (value instanceof GivenNumbers numbers) {
      items = IntStream.range(0, numbers.size()).mapToObj(numbers::text).toList();
    } else if (value instanceof List<?> list) {
      items = list;
    }
    if (items.isEmpty()) {
      throw new IllegalArgumentException(
          name + ": give one position, a range like \"0um:8um:200\", or a list of positions");
    }
    double[] positions =
        items.stream()
            .mapToDouble(item -> Quantities.micrometres(name, item.toString()))
            .distinct()
            .toArray();
    listed.put(name, positions);
    DoubleSummaryStatistics extent = Arrays.stream(positions).summaryStatistics();
    return positions.length == 1
        ? positions[0] + "um"
        : extent.getMin() + "um:" + extent.getMax() + "um:" + positions.length;
  }
}
