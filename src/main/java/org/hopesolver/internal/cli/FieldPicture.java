package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.output.AtomicFile;
import org.hopesolver.internal.plot.ColourMap;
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

/** The picture of a map or of a cut through it, with the sheets' currents beneath. */
final class FieldPicture {
  private static final PlotAxis X = PlotAxis.linear("x (µm)");
  private static final PlotAxis Z = PlotAxis.linear("z (µm)");

  /** The share of a map that sets its colours, where the rest is far brighter, as at an edge. */
  private static final double COLOURED_SHARE = 0.995;

  /** A component of the current below this share of the whole is not drawn. */
  private static final double NEGLIGIBLE_CURRENT = 1e-9;

  private final FieldPoint point;
  private final FieldWindow window;
  private final List<FieldQuantity> quantities;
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
    this.quantities =
        FieldQuantity.parse(
            quantities == null ? "E" : quantities, components, point.problem().polarizationState());
    this.name = name;
    format = ImageFormat.of(name);
    if (window.x().count() == 1 && window.z().count() == 1) {
      throw new IllegalArgumentException(
          "--plot needs more than one point; give --x or --z a range, as in --z -2um:2um");
    }
  }

  void write(FieldMap map, String caption) throws IOException {
    String title = point.input().content().title();
    Figure figure = figure(map, title.isEmpty() ? caption : title + ": " + caption);
    AtomicFile.write(name, out -> figure.write(out, format));
  }

  private Figure figure(FieldMap map, String title) {
    List<Panel> panels = new ArrayList<>();
    if (map.x.length == 1 || map.z.length == 1) {
      panels.add(cut(map));
    } else {
      quantities.forEach(quantity -> panels.add(heatMap(map, quantity)));
    }
    if (!map.currents.isEmpty() && map.x.length > 1) {
      if (panels.size() == 1) {
        return Figure.stack(title, panels.get(0), currents(map));
      }
      panels.add(currents(map));
    }
    return Figure.grid(title, 2, panels);
  }

  private HeatMap heatMap(FieldMap map, FieldQuantity quantity) {
    double[][] values = map.rows.stream().map(quantity::of).toArray(double[][]::new);
    double[] sizes =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    PlotAxis colours = PlotAxis.linear(quantity.label());
    double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
    if (largest > 0) {
      double usual = sizes[(int) (COLOURED_SHARE * sizes.length)];
      double end = usual > 0 && largest > 1.5 * usual ? usual : largest;
      String clipped = end < largest ? " (clipped; peak " + Summary.rounded(largest, 3) + ")" : "";
      colours =
          PlotAxis.linear(quantity.label() + clipped).between(quantity.signed() ? -end : 0, end);
    }
    HeatMap heatMap =
        HeatMap.of("", X, map.x, Z, map.z, values)
            .colours(colours, quantity.signed() ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL);
    new StructureSketch(point, window).drawOn(heatMap.overlays());
    return heatMap;
  }

  private LinePlot cut(FieldMap map) {
    boolean level = map.z.length == 1;
    String where =
        (level ? "z = " : "x = ") + Summary.rounded(level ? map.z[0] : map.x[0], 6) + " µm";
    LinePlot plot =
        new LinePlot(
            where,
            level ? X : Z,
            PlotAxis.linear(quantities.size() == 1 ? quantities.get(0).label() : "Field"));
    double least = 0;
    double greatest = 0;
    for (int index = 0; index < quantities.size(); index++) {
      FieldQuantity quantity = quantities.get(index);
      double[] values =
          map.rows.stream().map(quantity::of).flatMapToDouble(Arrays::stream).toArray();
      plot.add(
          quantities.size() == 1 ? "" : quantity.label(),
          level ? map.x : map.z,
          values,
          Style.of(index, quantities.size()));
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
    boolean several = map.currents.size() > 1;
    LinePlot plot = new LinePlot("", X, PlotAxis.linear(several ? "Z₀|J| / E₀" : "Z₀J / E₀"));
    int index = 0;
    for (Map.Entry<Integer, CurrentRow> entry : map.currents.entrySet()) {
      CurrentRow current = entry.getValue();
      if (several) {
        String given = point.nameOf(entry.getKey());
        plot.add(
            given.isEmpty() ? "layer " + (entry.getKey() + 1) : given,
            map.x,
            magnitudes(current),
            Style.of(index++, map.currents.size()));
      } else {
        addWithPhase(plot, map.x, current);
      }
    }
    return plot;
  }

  /** Adds |J|, and Re and Im of each component that is more than rounding beside it. */
  private static void addWithPhase(LinePlot plot, double[] x, CurrentRow current) {
    double[] magnitudes = magnitudes(current);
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
      String symbol = parts.size() == 1 ? "J" : "J" + "xy".charAt(axis);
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

  private static double[] magnitudes(CurrentRow current) {
    return IntStream.range(0, current.x().length)
        .mapToDouble(i -> Math.hypot(current.x()[i].abs(), current.y()[i].abs()))
        .toArray();
  }

  private static double[] part(Complex[] values, ToDoubleFunction<Complex> part) {
    return Arrays.stream(values).mapToDouble(part).toArray();
  }
}
