package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hopesolver.internal.analysis.FieldAxis;
import org.hopesolver.internal.analysis.FieldMap;
import org.hopesolver.internal.analysis.FieldPoint;
import org.hopesolver.internal.analysis.FieldWindow;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.output.AtomicFile;
import org.hopesolver.internal.plot.DisplayUnit;
import org.hopesolver.internal.plot.Figure;
import org.hopesolver.internal.plot.HeatMap;
import org.hopesolver.internal.plot.ImageFormat;
import org.hopesolver.internal.plot.LinePlot;
import org.hopesolver.internal.plot.LineStyle;
import org.hopesolver.internal.plot.Panel;
import org.hopesolver.internal.plot.PlotAxis;
import org.hopesolver.internal.plot.Style;
import org.hopesolver.model.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The picture of a map. A vertical cut, or a line, has the sheets' currents beneath it. A map over
 * x and y is a {@link FieldTopView}.
 */
final class FieldPicture {
  private static final PlotAxis Z = PlotAxis.linear("z").in(DisplayUnit.MICROMETRES);

  /** A component of the current below this share of the whole is not drawn. */
  private static final double NEGLIGIBLE_CURRENT = 1e-9;

  private final FieldPoint point;
  private final FieldWindow window;
  private final List<FieldQuantity> quantities;
  private final PlotAxis along;
  private final Path name;
  private final ImageFormat format;

  /** Checks that such a picture can be drawn into such a file. */
  FieldPicture(
      FieldPoint point,
      FieldWindow window,
      List<Component> components,
      @Nullable String quantities,
      Path name) {
    this.point = point;
    this.window = window;
    String usual = window.isFromAbove() && !window.sheets().isEmpty() ? "E,J,charge" : "E";
    this.quantities =
        FieldQuantity.parse(
            quantities == null ? usual : quantities,
            components,
            point.problem().polarizationState());
    along = PlotAxis.linear(window.y().isRange() ? "y" : "x").in(DisplayUnit.MICROMETRES);
    this.name = name;
    format = ImageFormat.of(name);
    if (!window.along().isRange() && !window.z().isRange()) {
      throw new IllegalArgumentException(
          "--plot needs more than one point; give --x or --z a range, as in --z -2um:2um");
    }
    if (window.isFromAbove() && window.z().isRange()) {
      throw new IllegalArgumentException(
          "--plot draws a plane or a line, but --x, --y and --z are all ranges; give one of them a single value");
    }
    if (this.quantities.stream().anyMatch(FieldQuantity::isOfSheets)) {
      if (window.sheets().isEmpty()) {
        throw new IllegalArgumentException(
            "--quantities: J and charge need a sheet, and this case has none");
      }
      if (!window.along().isRange()) {
        throw new IllegalArgumentException(
            "--quantities: J and charge lie along the sheets; give --x or --y a range");
      }
    }
  }

  void write(FieldMap map, String caption) throws IOException {
    String title = point.input().title();
    Figure figure = figure(map, title.isEmpty() ? caption : title + ": " + caption);
    AtomicFile.write(name, out -> figure.write(out, format));
  }

  private Figure figure(FieldMap map, String title) {
    if (window.isFromAbove()) {
      return new FieldTopView(point, map).figure(title, quantities);
    }
    List<FieldQuantity> fields = quantities.stream().filter(one -> !one.isOfSheets()).toList();
    List<Panel> panels = new ArrayList<>();
    if (window.along().isRange() && window.z().isRange()) {
      fields.forEach(quantity -> panels.add(heatMap(map, quantity)));
    } else if (!fields.isEmpty()) {
      panels.add(cut(map, fields));
    }
    List<LinePlot> beneath = new ArrayList<>();
    if (!window.sheets().isEmpty()
        && window.along().isRange()
        && (!fields.isEmpty() || quantities.contains(FieldQuantity.CURRENT))) {
      beneath.add(currents(map));
    }
    if (quantities.contains(FieldQuantity.CHARGE)) {
      beneath.add(charges(map));
    }
    if (panels.size() == 1 && beneath.size() == 1) {
      return Figure.stack(title, panels.get(0), beneath.get(0));
    }
    panels.addAll(beneath);
    return Figure.grid(title, 2, panels);
  }

  private HeatMap heatMap(FieldMap map, FieldQuantity quantity) {
    double[][] values = map.rows.stream().map(quantity::of).toArray(double[][]::new);
    HeatMap heatMap = HeatMap.of(where(), along, window.along().positions(), Z, map.z, values);
    new StructureSketch(point, window).drawOn(heatMap.overlays());
    return FieldColours.apply(heatMap, values, quantity.label(), quantity.signed());
  }

  /** Returns the coordinates that have a single value, as in "y = 4 µm". */
  private String where() {
    List<String> fixed = new ArrayList<>();
    List<FieldAxis> axes = List.of(window.x(), window.y(), window.z());
    for (int axis = 0; axis < axes.size(); axis++) {
      if (!axes.get(axis).isRange() && (axis != 1 || window.namesY())) {
        fixed.add(
            "xyz".charAt(axis)
                + " = "
                + DisplayUnit.text(axes.get(axis).from(), DisplayUnit.MICROMETRES));
      }
    }
    return String.join(", ", fixed);
  }

  private LinePlot cut(FieldMap map, List<FieldQuantity> fields) {
    boolean level = map.z.length == 1;
    LinePlot plot =
        new LinePlot(
            where(),
            level ? along : Z,
            PlotAxis.linear(fields.size() == 1 ? fields.get(0).label() : "Field"));
    double least = 0;
    double greatest = 0;
    for (int index = 0; index < fields.size(); index++) {
      FieldQuantity quantity = fields.get(index);
      double[] values =
          map.rows.stream().map(quantity::of).flatMapToDouble(Arrays::stream).toArray();
      plot.add(
          fields.size() == 1 ? "" : quantity.label(),
          level ? window.along().positions() : map.z,
          values,
          Style.of(index, fields.size()));
      least = Arrays.stream(values).reduce(least, Math::min);
      greatest = Arrays.stream(values).reduce(greatest, Math::max);
    }
    if (!level) {
      new StructureSketch(point, window).drawOn(plot, least, greatest);
    }
    return plot;
  }

  /** One sheet's current with its phase, or each of several sheets' magnitudes. */
  private LinePlot currents(FieldMap map) {
    List<Integer> sheets = window.sheets();
    double[] positions = window.along().positions();
    boolean several = sheets.size() > 1;
    LinePlot plot = new LinePlot("", along, PlotAxis.linear(several ? "Z₀|J| / E₀" : "Z₀J / E₀"));
    for (int sheet : sheets) {
      if (several) {
        Style style = Style.of(sheets.indexOf(sheet), sheets.size());
        plot.add(point.labelOf(sheet), positions, map.current(sheet).magnitudes(), style);
      } else {
        addWithPhase(plot, positions, map.current(sheet));
      }
    }
    return plot;
  }

  /** Re and Im of each sheet's charge. */
  private LinePlot charges(FieldMap map) {
    List<Integer> sheets = window.sheets();
    double[] positions = window.along().positions();
    LinePlot plot = new LinePlot("", along, PlotAxis.linear(FieldQuantity.CHARGE.label()));
    for (int sheet : sheets) {
      Complex[] charge = map.charge(sheet).values();
      String symbol = sheets.size() == 1 ? "ρ" : "ρ, " + point.labelOf(sheet);
      int first = 2 * sheets.indexOf(sheet);
      int lines = 2 * sheets.size();
      plot.add("Re " + symbol, positions, part(charge, Complex::real), Style.of(first, lines))
          .add(
              "Im " + symbol,
              positions,
              part(charge, Complex::imaginary),
              Style.of(first + 1, lines).with(LineStyle.DASHED));
    }
    return plot;
  }

  /** Adds |J|, and Re and Im of each component that is more than rounding beside it. */
  private void addWithPhase(LinePlot plot, double[] x, CurrentRow current) {
    double[] magnitudes = current.magnitudes();
    double least = NEGLIGIBLE_CURRENT * Arrays.stream(magnitudes).reduce(0, Math::max);
    boolean across = Arrays.stream(current.x()).anyMatch(value -> value.abs() > least);
    boolean along = Arrays.stream(current.y()).anyMatch(value -> value.abs() > least);
    List<Complex[]> parts =
        across && along
            ? List.of(current.x(), current.y())
            : List.<Complex[]>of(along ? current.y() : current.x());
    int lines = 1 + 2 * parts.size();
    plot.add("|J|", x, magnitudes, Style.of(0, lines));
    for (int axis = 0; axis < parts.size(); axis++) {
      String symbol =
          parts.size() == 1 && !window.namesY()
              ? "J"
              : axis == 0 && (across || !along) ? "Jx" : "Jy";
      plot.add(
              "Re " + symbol,
              x,
              part(parts.get(axis), Complex::real),
              Style.of(1 + 2 * axis, lines).with(LineStyle.DASHED))
          .add(
              "Im " + symbol,
              x,
              part(parts.get(axis), Complex::imaginary),
              Style.of(2 + 2 * axis, lines).with(LineStyle.DOTTED));
    }
  }

  private static double[] part(Complex[] values, ToDoubleFunction<Complex> part) {
    return Arrays.stream(values).mapToDouble(part).toArray();
  }
}
