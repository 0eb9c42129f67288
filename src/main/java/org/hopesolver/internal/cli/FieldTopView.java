package org.hopesolver.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.hopesolver.internal.analysis.FieldAxis;
import org.hopesolver.internal.analysis.FieldMap;
import org.hopesolver.internal.analysis.FieldPoint;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.plot.DisplayUnit;
import org.hopesolver.internal.plot.Figure;
import org.hopesolver.internal.plot.HeatMap;
import org.hopesolver.internal.plot.Overlays;
import org.hopesolver.internal.plot.PlotAxis;
import org.hopesolver.model.Complex;

/** The picture of a map over x and y, to scale, with the patterns' outlines drawn over it. */
record FieldTopView(FieldPoint point, FieldMap map) {
  /** A longer window is drawn in a box of this shape, with room to spare beside it. */
  private static final double LARGEST_ASPECT = 2.5;

  /** The arrows along the box's longer side. */
  private static final int ARROWS = 24;

  /** An arrow shorter than this share of the longest is left out. */
  private static final double SHORTEST_ARROW = 0.08;

  /** Returns a panel for each quantity. Those of a sheet come once for each sheet. */
  Figure figure(String title, List<FieldQuantity> quantities) {
    List<HeatMap> panels = new ArrayList<>();
    for (FieldQuantity quantity : quantities) {
      if (quantity.equals(FieldQuantity.CURRENT)) {
        map.window.sheets().forEach(sheet -> panels.add(current(sheet)));
      } else if (quantity.equals(FieldQuantity.CHARGE)) {
        map.window.sheets().forEach(sheet -> panels.add(charge(sheet)));
      } else {
        String heading = "Field at z = " + DisplayUnit.text(map.z[0], DisplayUnit.MICROMETRES);
        panels.add(panel(heading, quantity, quantity.of(map.rows.get(0)), nearestPatterns()));
      }
    }
    int columns = panels.size() <= 3 ? panels.size() : (int) Math.ceil(Math.sqrt(panels.size()));
    return Figure.toScale(title, columns, panels, aspect());
  }

  /** The colours give the current's size, and arrows its direction when it is strongest. */
  private HeatMap current(int sheet) {
    CurrentRow current = map.current(sheet);
    int phase = strongestPhase(0, current.x(), current.y());
    HeatMap panel =
        panel(
            "Current in %s; arrows at ωt = %s°".formatted(point.labelOf(sheet), phase),
            FieldQuantity.CURRENT,
            current.magnitudes(),
            List.of(sheet));
    addArrows(panel.overlays(), valuesAt(phase, current.x()), valuesAt(phase, current.y()));
    return panel;
  }

  /** The charge is strongest about a quarter of a period after the current that brings it. */
  private HeatMap charge(int sheet) {
    CurrentRow current = map.current(sheet);
    Complex[] charge = map.charge(sheet).values();
    int phase = strongestPhase(strongestPhase(0, current.x(), current.y()) + 90, charge);
    return panel(
        "Charge in %s at ωt = %s°".formatted(point.labelOf(sheet), phase),
        FieldQuantity.CHARGE,
        valuesAt(phase, charge),
        List.of(sheet));
  }

  private HeatMap panel(
      String heading, FieldQuantity quantity, double[] flat, List<Integer> outlined) {
    int columns = map.x.length;
    double[][] values = new double[map.y.length][];
    Arrays.setAll(values, row -> Arrays.copyOfRange(flat, row * columns, (row + 1) * columns));
    PlotAxis across = axis("x", map.window.x(), boxWidth());
    PlotAxis up = axis("y", map.window.y(), boxWidth() * aspect());
    HeatMap panel = HeatMap.of(heading, across, map.x, up, map.y, values);
    outlined.forEach(
        sheet -> new StructureSketch(point, map.window).outline(panel.overlays(), sheet));
    return FieldColours.apply(panel, values, quantity.label(), quantity.signed());
  }

  private void addArrows(Overlays overlays, double[] alongX, double[] alongY) {
    double spacing = boxWidth() * Math.max(1, aspect()) / ARROWS;
    int[] columns = evenly(map.window.x(), spacing);
    int[] places =
        Arrays.stream(evenly(map.window.y(), spacing))
            .flatMap(row -> Arrays.stream(columns).map(column -> row * map.x.length + column))
            .toArray();
    double[] sizes =
        Arrays.stream(places)
            .mapToDouble(at -> Math.hypot(alongX[at], alongY[at]))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    // The current crowds round a corner, and the few arrows there must not dwarf the others.
    double full = sizes.length == 0 ? Double.NaN : sizes[(int) (0.9 * sizes.length)];
    for (int at : places) {
      double size = Math.hypot(alongX[at], alongY[at]);
      if (size > SHORTEST_ARROW * full) {
        double scale = 0.9 * spacing / Math.max(size, full);
        overlays.addArrow(
            map.x[at % map.x.length],
            map.y[at / map.x.length],
            scale * alongX[at],
            scale * alongY[at]);
      }
    }
  }

  /** Returns the patterned sheets that lie nearest to the map's height. */
  private List<Integer> nearestPatterns() {
    ToDoubleFunction<Integer> distance = sheet -> Math.abs(map.heightOf(sheet) - map.z[0]);
    double least = point.patternedSheets().stream().mapToDouble(distance).min().orElse(0);
    return point.patternedSheets().stream()
        .filter(sheet -> distance.applyAsDouble(sheet) <= least)
        .toList();
  }

  /** Returns the box's height over its width. */
  private double aspect() {
    double own = map.window.y().length() / map.window.x().length();
    return Math.max(1 / LARGEST_ASPECT, Math.min(LARGEST_ASPECT, own));
  }

  /** Returns the box's width in µm. */
  private double boxWidth() {
    return Math.max(map.window.x().length(), map.window.y().length() / aspect());
  }

  private static PlotAxis axis(String label, FieldAxis positions, double length) {
    double spare = (length - positions.length()) / 2;
    return PlotAxis.linear(label)
        .in(DisplayUnit.MICROMETRES)
        .between(positions.from() - spare, positions.to() + spare);
  }

  /** Returns the indices of positions that lie about a spacing apart, clear of both ends. */
  private static int[] evenly(FieldAxis axis, double spacing) {
    long count = Math.max(1, Math.round(axis.length() / spacing));
    return LongStream.range(0, count)
        .mapToInt(index -> (int) Math.round((index + 0.5) / count * (axis.count() - 1)))
        .distinct()
        .toArray();
  }

  /**
   * Returns the ωt in whole degrees at which the sum of the squares of Re(v exp(-iωt)) is largest.
   * That is half the phase of Σv². It comes twice in a period, and this is the one near a phase.
   */
  private static int strongestPhase(int near, Complex[]... values) {
    Complex sum =
        Arrays.stream(values)
            .flatMap(Arrays::stream)
            .map(value -> value.times(value))
            .reduce(Complex.ZERO, Complex::plus);
    double phase = Math.toDegrees(Math.atan2(sum.imaginary(), sum.real())) / 2;
    return (int) Math.round(near + Math.IEEEremainder(phase - near, 180));
  }

  private static double[] valuesAt(int phase, Complex[] values) {
    Complex turn = Complex.unitAtDegrees(-phase);
    return Arrays.stream(values).mapToDouble(value -> value.times(turn).real()).toArray();
  }
}
