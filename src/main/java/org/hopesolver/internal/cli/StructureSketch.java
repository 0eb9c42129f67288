package org.hopesolver.internal.cli;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.analysis.FieldAxis;
import org.hopesolver.internal.analysis.FieldPoint;
import org.hopesolver.internal.analysis.FieldWindow;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.fields.LayerHeights;
import org.hopesolver.internal.fields.SheetCover;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.plot.LinePlot;
import org.hopesolver.internal.plot.LineStyle;
import org.hopesolver.internal.plot.Marker;
import org.hopesolver.internal.plot.Overlays;
import org.hopesolver.internal.plot.Style;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/** Draws the structure into a picture of its fields. */
record StructureSketch(FieldPoint point, FieldWindow window) {
  /** A sheet is looked for at this many places across the picture: about one to a pixel. */
  private static final int SAMPLES = 1440;

  /** More labels than this would hide the field. */
  private static final int MOST_LABELS = 10;

  /** More sides of outlines than this would hide it too. */
  private static final int MOST_EDGES = 200_000;

  /** Draws each interface as a line, each sheet as a bar where it conducts, and each name. */
  void drawOn(Overlays map) {
    LayerHeights heights = window.heights();
    int highest = heights.layerAt(window.z().to());
    int lowest = heights.layerAt(window.z().from());
    for (int index = 0; index < point.layers().size(); index++) {
      Layer layer = point.layers().get(index);
      if (layer instanceof Sheet) {
        double z = heights.top(index);
        if (shows(z)) {
          stretches(index, window.y().isRange())
              .forEach(ends -> map.addSegment(ends[0], ends[1], z));
        }
        continue;
      }
      if (index > 0 && shows(heights.top(index))) {
        map.addLevel(heights.top(index));
      }
      double top = Math.min(heights.top(index), window.z().to());
      double bottom = Math.max(heights.bottom(index), window.z().from());
      boolean outermost = index == highest || index == lowest;
      if (top > bottom && (outermost || lowest - highest < MOST_LABELS)) {
        map.addLabel((top + bottom) / 2, labelOf(index));
      }
    }
  }

  /** Draws each interface across a cut along z. */
  void drawOn(LinePlot cut, double least, double greatest) {
    String name = "interface";
    for (int index = 1; index < point.layers().size(); index++) {
      double z = window.heights().top(index);
      if (shows(z) && !(point.layers().get(index) instanceof Sheet)) {
        cut.add(
            name,
            new double[] {z, z},
            new double[] {least, greatest},
            new Style(Color.GRAY, LineStyle.DOTTED, Marker.NONE));
        name = "";
      }
    }
  }

  /** Draws the edges of a sheet's pattern into a view from above. */
  void outline(Overlays map, int sheet) {
    Structure structure = point.problem().structure();
    FieldAxis x = window.x();
    FieldAxis y = window.y();
    if (PatternedStack.variesAlongY(structure)) {
      new SheetCover(structure, sheet)
          .edgesIn(x.from(), x.to(), y.from(), y.to(), MOST_EDGES)
          .forEach(edge -> map.addEdge(edge[0], edge[1], edge[2], edge[3]));
      return;
    }
    double clear = x.length() / SAMPLES / 2;
    stretches(sheet, false).stream()
        .flatMapToDouble(Arrays::stream)
        .filter(end -> end > x.from() + clear && end < x.to() - clear)
        .forEach(end -> map.addEdge(end, y.from(), end, y.to()));
  }

  private boolean shows(double z) {
    return z >= window.z().from() && z <= window.z().to();
  }

  /** Returns both ends of each stretch on which a sheet conducts, along x or along y. */
  private List<double[]> stretches(int sheet, boolean alongY) {
    SheetCover cover = new SheetCover(point.problem().structure(), sheet);
    FieldAxis axis = alongY ? window.y() : window.x();
    double step = axis.length() / SAMPLES;
    List<double[]> stretches = new ArrayList<>();
    int start = 0;
    for (int sample = 0; sample <= SAMPLES; sample++) {
      double middle = axis.from() + (sample + 0.5) * step;
      double x = alongY ? window.x().from() : middle;
      double y = alongY ? middle : window.y().from();
      if (sample == SAMPLES || !cover.conductsNear(x, y, step / 2)) {
        if (sample > start) {
          stretches.add(new double[] {axis.from() + start * step, axis.from() + sample * step});
        }
        start = sample + 1;
      }
    }
    return stretches;
  }

  private String labelOf(int index) {
    if (!point.nameOf(index).isEmpty()) {
      return point.nameOf(index);
    }
    if (!(point.layers().get(index) instanceof Medium medium)) {
      return "mirror";
    }
    return "ε = "
        + valueOf(medium.permittivity())
        + medium.permittivityZ().map(alongZ -> ", εz = " + valueOf(alongZ)).orElse("");
  }

  private String valueOf(Permittivity permittivity) {
    Complex value = permittivity.at(point.frequency().inTerahertz());
    return Numerals.format(new Complex(threeDigits(value.real()), threeDigits(value.imaginary())));
  }

  private static double threeDigits(double value) {
    return Double.parseDouble(Summary.rounded(value, 3));
  }
}
